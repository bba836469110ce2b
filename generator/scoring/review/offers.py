"""Decisions that are ready to paste. Their reasons are published, so each comes in every language of the site."""

import json
from datetime import date

from generator.radio.minutes import clock_time, to_datetime
from generator.scoring.model import ScoredEntry, ScoredLine

Reason = dict[str, str]

PARTNERS_AGREE = {
    "it": "I log dei corrispondenti concordano su {value}.",
    "fr": "Les logs des correspondants concordent sur {value}.",
    "de": "Die Logs der Gegenstationen nennen übereinstimmend {value}.",
    "en": "The partners’ logs agree on {value}.",
}
WRONG_CLOCK = {
    "it": "Gli orari del log sono sfasati di {value} min.",
    "fr": "Les heures du log sont décalées de {value} min.",
    "de": "Die Zeiten im Log sind um {value} min verschoben.",
    "en": "The log’s times are off by {value} min.",
}
MISCOPY = {
    "it": "Probabile errore di ricezione per {value}.",
    "fr": "Probablement une erreur de réception pour {value}.",
    "de": "Wahrscheinlich ein Hörfehler für {value}.",
    "en": "Probably a miscopy of {value}.",
}


def correction(entry: ScoredEntry, reason: Reason, shown: object = "", **keys: object) -> str:
    return _decision({"call": entry.call, "action": "correct", **keys}, reason, shown)


def striking(line: ScoredLine, entry: ScoredEntry, reason: Reason, shown: object) -> str:
    keys: dict[str, object] = {"call": entry.call, "action": "strike", "worked": line.qso.call}
    minute = line.qso.minute
    keys["time"] = None if minute is None else clock_time(minute)
    if sum(other.base == line.base for other in entry.lines) > 1:
        keys |= {"date": minute and to_datetime(minute).date(), "band": line.band or None, "line": line.qso.line}
    return _decision(keys, reason, shown)


def _decision(keys: dict[str, object], reason: Reason, shown: object) -> str:
    rows = [f"{key} = {_toml(value)}" for key, value in keys.items() if value is not None]
    reasons = (f"reason.{language} = {_toml(text.format(value=shown))}" for language, text in reason.items())
    return "\n".join(["[[decision]]", *rows, *reasons])


def _toml(value: object) -> str:
    return str(value) if isinstance(value, date) else json.dumps(value, ensure_ascii=False)
