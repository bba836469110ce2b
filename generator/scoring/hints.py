"""Hints for the manager. None changes a score; each comes with a decision to paste, where one applies."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from generator.judging.crosscheck.evidence import IDENTIFYING, plain
from generator.judging.verdicts.part_names import part_name
from generator.problems import Problem, note
from generator.radio.calls import is_call
from generator.radio.minutes import DAY, clock_time, to_datetime
from generator.radio.references import parse_reference
from generator.scoring.model import ScoredEntry, ScoredLine

NEAR_KNOWN_CALL = note(
    "hint_near_call", "{call} is in no other log, and one character from {known}, which is in {count} logs."
)
ODD_ONE_OUT = note(
    "hint_odd_value", "{call} sent no log. Its {part} is “{value}” here, and “{usual}” in {count} other logs."
)
WRONG_HEADER = note(
    "hint_wrong_header",
    "{count} partners of {call} logged its {part} as “{usual}”, and its own log says “{value}”. That log may be wrong.",
)
MISSING_LOG = note("hint_missing_log", "{call} is in {count} logs and sent none. It may be worth asking for it.")

WELL_KNOWN = 3  # logs
FREQUENT = 5  # logs, and at least a tenth of them


def find_hints(entries: Mapping[str, ScoredEntry], parts: Iterable[str]) -> list[Problem]:
    lines = [line for entry in entries.values() for line in entry.lines if line.log not in entry.void_logs]
    naming = Counter(base for base, _ in {(line.base, line.line.owner) for line in lines if is_call(line.qso.call)})
    lines = [line for line in lines if not line.judged.verdict.ruled]
    fixed_parts = [part for part in parts if part != "rst" and part not in IDENTIFYING]
    return [
        *_near_known_calls(lines, entries, naming),
        *(hint for part in fixed_parts for hint in _odd_values(lines, entries, part)),
        *(hint for part in ("call", *fixed_parts) for hint in _wrong_headers(lines, entries, part)),
        *(
            MISSING_LOG.at(None, call=base, count=count)
            for base, count in sorted(naming.items(), key=lambda item: (-item[1], item[0]))
            if base not in entries and count >= max(FREQUENT, len(entries) / 10)
        ),
    ]


def decision_text(line: ScoredLine, entries: Mapping[str, ScoredEntry], action: str, reason: str) -> str:
    entry = entries[line.line.owner]
    keys = {"call": entry.call, "action": action, "worked": line.qso.call}
    rows = ["[[decision]]", *(f"{key} = {json.dumps(value)}" for key, value in keys.items())]
    if line.qso.minute is not None:
        rows.append(f'time = "{clock_time(line.qso.minute)}"')
    if sum(other.base == line.base for other in entry.lines) > 1:
        rows += [f"date = {to_datetime(line.qso.minute).date()}"] if line.qso.minute is not None else []
        rows += [f'band = "{line.band}"'] if line.band else []
        rows.append(f"line = {line.qso.line}")
    return "\n".join([*rows, f"reason = {json.dumps(reason, ensure_ascii=False)}"])


def _with_a_gap(call: str) -> set[str]:
    """Two calls one character apart share one of these, so no call is compared with every other."""
    return {f"{call[:at]}?{call[at + skip :]}" for at in range(len(call) + 1) for skip in (0, 1)}


def _near_known_calls(
    lines: list[ScoredLine], entries: Mapping[str, ScoredEntry], naming: Counter[str]
) -> Iterator[Problem]:
    known = {}
    for count, base in sorted((count, base) for base, count in naming.items() if count >= WELL_KNOWN):
        known.update(dict.fromkeys(_with_a_gap(base), (count, base)))
    for line in lines:
        if line.verdict == "unique" and (near := [known[key] for key in _with_a_gap(line.base) if key in known]):
            count, base = max(near)
            hint = NEAR_KNOWN_CALL.at(line.log.file, line.qso.line, call=line.qso.call, known=base, count=count)
            yield hint._replace(decision=decision_text(line, entries, "strike", f"Probably a miscopy of {base}."))


def _spelling(part: str, value: str) -> str:
    reference = parse_reference(value) if part == "reference" else None
    return reference.code if reference else plain(part, value)


def _odd_values(lines: list[ScoredLine], entries: Mapping[str, ScoredEntry], part: str) -> Iterator[Problem]:
    # By day as well, since a station may move during a season.
    seen: defaultdict[tuple[str, int], list[tuple[ScoredLine, str]]] = defaultdict(list)
    for line in lines:
        if line.verdict == "no_log" and line.base not in entries and part in line.qso.received:
            seen[line.base, (line.minute or 0) // DAY].append((line, _spelling(part, line.qso.received[part])))
    for found in seen.values():
        votes = Counter(value for _, value in sorted({(line.line.owner, value) for line, value in found}))
        usual, count = votes.most_common(1)[0]
        for line, value in found:
            if value != usual and count >= 2 and count * 2 > votes.total():
                facts = {"call": line.qso.call, "part": part_name(part), "value": value, "usual": usual, "count": count}
                reason = f"Logged {value}; {count} other logs have {usual}."
                hint = ODD_ONE_OUT.at(line.log.file, line.qso.line, **facts)
                yield hint._replace(decision=decision_text(line, entries, "strike", reason))


def _wrong_headers(lines: list[ScoredLine], entries: Mapping[str, ScoredEntry], part: str) -> Iterator[Problem]:
    copies: defaultdict[tuple[ScoredEntry, str], list[tuple[ScoredLine, str]]] = defaultdict(list)
    for line in lines:
        if partner := line.partner:
            if part == "call":
                copies[entries[partner.owner], partner.owner].append((line, line.base))
            elif part in line.qso.received and part in partner.sent:
                sent, logged = _spelling(part, partner.sent[part]), _spelling(part, line.qso.received[part])
                copies[entries[partner.owner], sent].append((line, logged))
    for (entry, sent), found in copies.items():
        votes = Counter(value for _, value in sorted({(line.line.owner, value) for line, value in found}))
        usual, count = votes.most_common(1)[0]
        if usual != sent and count >= WELL_KNOWN and count * 2 > votes.total():
            losers = [line for line, value in found if value == usual]
            name = part_name(part)
            reason = f"The log of {entry.call} gives {sent}, and its partners agree on {usual}."
            accepted = (
                decision_text(line, entries, "accept", reason) for line in losers if line.verdict.startswith("busted")
            )
            file = min(line.partner.log.file for line in losers if line.partner)
            hint = WRONG_HEADER.at(file, count=count, call=entry.call, part=name, usual=usual, value=sent)
            yield hint._replace(decision="\n\n".join(accepted) or None)
