"""Logs as they would read if they had said what the manager's `correct` decisions say."""

from dataclasses import replace
from typing import Any

from generator.judging.material import Material
from generator.problems import VettaError, say
from generator.radio.bands import tune
from generator.radio.calls import base_call, clean_call
from generator.radio.locators import clean_locator
from generator.radio.minutes import DAY, start_of
from generator.readers.log import Log, Qso
from generator.rules.decisions import Decision
from generator.rules.settings import at_key, suggestion


def corrected_logs(material: Material) -> list[Log]:
    logs = [log for reading in material.readings for log in reading.logs if log.station.call]
    for number, decision in enumerate(material.decisions, 1):
        if decision.action != "correct":
            continue
        base = base_call(clean_call(decision.call))
        theirs = [log for log in logs if base_call(log.station.call) == base]
        meant = [log for log in theirs if _is_meant(log, decision)]
        if not meant:
            known = {base_call(log.station.call) for log in logs}
            fault = say("{call} has no QSO on that band or day. Correct or remove that key.", call=decision.call)
            if not theirs:
                fault = say("{call} sent no log. {fix}", call=decision.call, fix=suggestion(base, known))
            raise VettaError(material.decisions_file, at_key(f"decision[{number}]", fault), code="bad_decision")
        logs = [_corrected(log, decision) if log in meant else log for log in logs]
    return logs


def _is_meant(log: Log, decision: Decision) -> bool:
    return not (decision.band or decision.date) or any(_applies(qso, decision) for qso in log.qsos)


def _applies(qso: Qso, decision: Decision) -> bool:
    on_band = decision.band is None or qso.band in (None, tune(decision.band).band)
    return on_band and (decision.date is None or (qso.minute or 0) // DAY * DAY == start_of(decision.date))


def _corrected(log: Log, decision: Decision) -> Log:
    own = {"locator": decision.locator and clean_locator(decision.locator), "reference": decision.reference}
    exchanged = {part: value.strip().upper() for part, value in own.items() if value is not None}
    figures: dict[str, Any] = {"power": decision.power, "ruled_weight": decision.weight, "altitude": decision.altitude}
    figures |= {"section": decision.section, "club": decision.club and decision.club.upper()}
    station: dict[str, Any] = {name: value for name, value in figures.items() if value is not None}
    whole = all(_applies(qso, decision) for qso in log.qsos)
    station |= exchanged if whole else {}
    station |= {"call": clean_call(decision.new_call)} if decision.new_call else {}
    band = tune(decision.new_band).band if decision.new_band else None
    return replace(
        log,
        station=replace(log.station, **station),
        qsos=[_corrected_qso(qso, decision, exchanged, band) if _applies(qso, decision) else qso for qso in log.qsos],
        bands=(band,) if band and whole else log.bands,
        call_guessed=log.call_guessed and not decision.new_call,
    )


def _corrected_qso(qso: Qso, decision: Decision, exchanged: dict[str, str], band: str | None) -> Qso:
    return replace(
        qso,
        sent={part: value for part, value in (qso.sent | exchanged).items() if value},
        shift=qso.shift if decision.clock is None else decision.clock,
        own_call="" if decision.new_call else qso.own_call,
        band=band or qso.band,
        khz=None if band else qso.khz,
        mode=decision.new_mode or qso.mode,
    )
