"""The name under which a log is filed. It keeps whatever the old name told the scoring, and nothing else."""

from generator.judging.entries.gathering import is_listener
from generator.judging.standing.categories import category_in_name, category_named, declared_category
from generator.radio.calls import base_call, is_portable
from generator.radio.minutes import to_datetime
from generator.readers.log import Log, Reading
from generator.readers.values.folding import words
from generator.readers.values.station import value_in_name
from generator.rules.compiled import Rules
from generator.rules.loading import Edition


def _category_in_subject(log: Log, rules: Rules) -> str | None:
    """While it is being filed, a log has its message's subject for a folder. A lone letter there could be anything."""
    subject = " ".join(
        word for word in words(log.file.rpartition("/")[0]) if len(word) > 1 and word not in ("fm", "qrp")
    )
    wanted = rules.contest.entries.category_from_file_name and not declared_category(log, rules)
    return category_named(subject, rules) if wanted else None


def filed_stem(reading: Reading, edition: Edition, earlier: list[Reading]) -> str:
    """Like QP_IK2XYZ-P_2m. A correction that names no category keeps that of its earlier version's name."""
    rules, log = edition.rules, reading.logs[0]
    qsos = [qso for each in reading.logs for qso in each.qsos]
    call = log.station.call
    parts = [base_call(call) + ("-P" if is_portable(call) else "-M" if call.endswith("/M") else "")]
    named_by = [log] if declared_category(log, rules) else [log, *(old.logs[0] for old in earlier)]
    category = next(
        (found for each in named_by if (found := category_in_name(each, rules) or _category_in_subject(each, rules))),
        None,
    )
    if is_listener(log):
        parts.insert(0, "SWL")
    elif category:
        parts.insert(0, "".join(character if character.isalnum() else "-" for character in category))
    named = (value_in_name(log.file, part) for part in ("locator", "reference"))
    parts += [value for value in named if value and value in (log.station.locator, log.station.reference)]
    bands = {qso.band for qso in qsos}
    if len(rules.bands) > 1 and len(bands) == 1 and None not in bands:
        parts.append(str(bands.pop()))
    first = min((qso.minute for qso in qsos if qso.minute is not None), default=None)
    if first is not None and (edition.dates.end - edition.dates.start).days > 2:
        parts.append(f"{to_datetime(first):%Y-%m-%d}")
    return "_".join(parts if qsos else [*parts, "station"])
