"""Storing with a frozen edition all that it takes from its contest's folder."""

from generator.radio.references import parse_reference
from generator.readers.lists.model import SummitIndex
from generator.repository.editions import Repository
from generator.repository.layout import COUNTRY_FILE, KEPT_RULES
from generator.scoring.documents import Cell, to_csv
from generator.scoring.results import Results

_COPIED = ("contest.toml", "translations.toml", "rules.*.md")


def keep_rules(repository: Repository, results: Results) -> None:
    """Rules that are already kept stay as they are."""
    folder, source = repository.folder(results.edition), repository.rules_folder(results.edition.id)
    if source == folder / KEPT_RULES:
        return
    files = {path.name: repository.files.read_needed(path) for name in _COPIED for path in sorted(source.glob(name))}
    if results.material.summits is not None and not repository.list_in(folder, "summits"):
        files["summits.csv"] = _summits_named(results).encode()
    if results.material.countries:
        files[COUNTRY_FILE] = repository.country_file(results.edition.id)
    for name in sorted(files, key=lambda name: name == "contest.toml"):  # last, since it puts the folder in force
        repository.files.write(folder / KEPT_RULES / name, files[name])


def _summits_named(results: Results) -> str:
    """Only the associations that the logs and decisions name, since SOTA's whole list has tens of megabytes."""
    logs = [log for reading in results.material.readings for log in reading.logs]
    texts = {side.get("reference") for log in logs for qso in log.qsos for side in (qso.sent, qso.received)}
    texts |= {log.station.reference for log in logs} | {decision.reference for decision in results.material.decisions}
    codes = {reference.code for text in texts if text and (reference := parse_reference(text))}
    index = results.material.summits or {}
    named = [summit for code in codes & index.keys() for summit in index[code]]
    associations = {summit.reference.association for summit in named}
    return summits_csv(index, associations)


def summits_csv(index: SummitIndex, associations: set[str] | None) -> str:
    """Of these associations, or of all."""
    summits = [summit for found in index.values() for summit in found]
    kept = [summit for summit in summits if associations is None or summit.reference.association in associations]
    rows: list[list[Cell]] = [["reference", "name", "altitude_m", "valid_from", "valid_to"]]
    for summit in kept or summits[:1]:  # an empty list could not be read
        days = (day.isoformat() if day else None for day in (summit.valid_from, summit.valid_to))
        rows.append([str(summit.reference), summit.name, summit.altitude, *days])
    return to_csv(rows)
