"""A station's log in each format. Every file says that it is simulated."""

from collections.abc import Callable, Iterator
from datetime import datetime

from generator.radio.bands import BANDS
from generator.radio.calls import base_call
from generator.radio.minutes import to_datetime
from simulator.model import Logged, Station

MARK = "SIMULATED: an invented log"
_EDI_MODES = {"SSB": 1, "CW": 2, "AM": 5, "FM": 6}
_NMD_KEYS = {
    "site": "ORT",
    "canton": "KANTON",
    "east": "KOORD_X",
    "north": "KOORD_Y",
    "altitude": "QAH",
    "power": "WATT",
}


def _time(station: Station, line: Logged) -> datetime:
    return to_datetime(line.minute + station.clock_ahead)


def edi(station: Station, lines: list[Logged]) -> str:
    data, band = station.data, lines[0].band
    header = {
        "TName": MARK,
        "TDate": f"{_time(station, lines[0]):%Y%m%d};{_time(station, lines[-1]):%Y%m%d}",
        "PCall": station.call,
        "PWWLo": station.fixed.get("locator", ""),
        "PExch": station.fixed.get("reference", ""),
        "PSect": station.section,
        "PBand": BANDS[band].label.replace(".", ","),
        "STXEq": data.get("transceiver", ""),
        "SPowe": data.get("power", ""),
        "SAnte": data.get("antenna", ""),
        "SAntH": f"3;{data.get('altitude', '')}",
        "CToSc": station.claimed.get(band, ""),
    }
    rows = [
        "[REG1TEST;1]",
        *(f"{key}={value}" for key, value in header.items()),
        "[Remarks]",
        f"[QSORecords;{len(lines)}]",
    ]
    for line in lines:
        sent = (line.sent.get(part, "") for part in ("rst", "serial"))
        received = (line.received.get(part, "") for part in ("rst", "serial", "reference", "locator"))
        rows.append(
            ";".join(
                [
                    f"{_time(station, line):%y%m%d;%H%M}",
                    line.call,
                    str(_EDI_MODES[line.mode]),
                    *sent,
                    *received,
                    "0;;;;",
                ]
            )
        )
    return "\n".join([*rows, ""])


def cabrillo(station: Station, lines: list[Logged]) -> str:
    rows = ["START-OF-LOG: 3.0", f"CREATED-BY: {MARK}", f"CALLSIGN: {station.call}", f"CATEGORY: {station.section}"]
    for line in lines:
        khz = BANDS[line.band].low_khz
        frequency = khz + 20 if khz < 30_000 and line.mode == "CW" else khz
        mode = {"SSB": "PH"}.get(line.mode, line.mode)
        sent, received = " ".join(line.sent.values()), " ".join(line.received.values())
        rows.append(
            f"QSO: {frequency:>6} {mode} {_time(station, line):%Y-%m-%d %H%M} "
            f"{station.call:<12} {sent} {line.call:<12} {received}"
        )
    return "\n".join([*rows, "END-OF-LOG:", ""])


def adif_fields(station: Station, line: Logged) -> dict[str, str]:
    time = _time(station, line)
    fields = {
        "CALL": line.call,
        "QSO_DATE": f"{time:%Y%m%d}",
        "TIME_ON": f"{time:%H%M}",
        "BAND": line.band,
        "MODE": line.mode,
    }
    for part, own, other in (
        ("rst", "RST_SENT", "RST_RCVD"),
        ("serial", "STX", "SRX"),
        ("locator", "MY_GRIDSQUARE", "GRIDSQUARE"),
        ("reference", "MY_SOTA_REF", "SOTA_REF"),
        ("text", "STX_STRING", "SRX_STRING"),
    ):
        fields |= {own: line.sent.get(part, ""), other: line.received.get(part, "")}
    fields |= {"STATION_CALLSIGN": station.call, "TX_PWR": station.data.get("power", "")}
    return {key: value for key, value in fields.items() if value}


def adif(station: Station, lines: list[Logged]) -> str:
    records = (
        "".join(f"<{key}:{len(value)}>{value} " for key, value in adif_fields(station, line).items()) for line in lines
    )
    return "\n".join([f"{MARK} <EOH>", *(f"{record}<EOR>" for record in records), ""])


def nmd(station: Station, lines: list[Logged]) -> str:
    rows = [f"# {MARK}", f"#;QRA=;{station.call}"]
    rows += [f"#;{key}=;{station.data[name]}" for name, key in _NMD_KEYS.items() if name in station.data]
    for slot, description, grams in station.components:
        rows += [f"#;STA{slot:02}BEZ=;{description}", f"#;STA{slot:02}GRAMM=;{grams}"]
    for line in lines:
        exchange = (side.get(part, "") for side in (line.sent, line.received) for part in ("rst", "text"))
        rows.append(";".join([f"{_time(station, line):%H%M}", line.call, *exchange]))
    return "\n".join([*rows, ""])


def sheet_rows(station: Station, lines: list[Logged]) -> list[list[str]]:
    labels = {
        "Nominativo": station.call,
        "Locatore": station.fixed.get("locator", ""),
        "Categoria": station.section,
        "Referenza": station.fixed.get("reference", ""),
        "Potenza": station.data.get("power", ""),
    }
    rows = [[MARK], *([f"{label}:", value] for label, value in labels.items()), []]
    rows.append(
        ["Data", "Ora UTC", "Nominativo", "Banda", "Modo", "RST inviato", "RST ricevuto", "Locatore", "Referenza"]
    )
    for line in lines:
        time, received = _time(station, line), (line.received.get(part, "") for part in ("rst", "locator", "reference"))
        rows.append([f"{time:%Y-%m-%d}", f"{time:%H:%M}", line.call, line.band, line.mode, line.sent["rst"], *received])
    return rows


def sheet(station: Station, lines: list[Logged]) -> str:
    return "".join(";".join(row) + "\n" for row in sheet_rows(station, lines))


WRITERS: dict[str, tuple[Callable[[Station, list[Logged]], str], str]] = {
    "edi": (edi, ".edi"),
    "cabrillo": (cabrillo, ".log"),
    "adif": (adif, ".adi"),
    "nmd": (nmd, ".csv"),
    "sheet": (sheet, ".csv"),
}


def files_of(station: Station) -> Iterator[tuple[str, str, list[Logged]]]:
    """Each file's name, its text, and its lines in order."""
    if not station.format or not station.log:
        return
    write, suffix = WRITERS[station.format]
    lines, stem = sorted(station.log, key=lambda line: line.minute), station.file_prefix + base_call(station.call)
    if station.format != "edi":
        yield stem + suffix, write(station, lines), lines
        return
    for band in dict.fromkeys(line.band for line in lines):
        on_band = [line for line in lines if line.band == band]
        yield f"{stem}_{band}{suffix}", write(station, on_band), on_band
