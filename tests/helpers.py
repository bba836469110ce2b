"""Small repositories and logs, written the way a user's files read."""

import shutil
import textwrap
from pathlib import Path

from generator.radio.minutes import iso_time
from generator.readers.read import read_log
from generator.repository.editions import Repository
from simulator.editions import copy_contest

PROJECT = Path(__file__).parent.parent
EDITIONS = {
    "iaru-r1": "start = 2026-09-05T08:00:00Z\nend = 2026-09-05T14:00:00Z\n",
    "vkv-pa": "start = 2026-09-05T08:00:00Z\nend = 2026-09-05T14:00:00Z\n",
    "qrp-day": "start = 2026-09-05T08:00:00Z\nend = 2026-09-05T13:00:00Z\n",
    "nrau-baltic": "start = 2026-01-11T09:00:00Z\nend = 2026-01-11T11:00:00Z\n",
}


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())


def lay_out(root, contest, files, edition=""):
    """`edition` adds to the edition.toml that the contest needs."""
    copy_contest(root, contest)
    shutil.rmtree(root / "logs" / contest / "2026", ignore_errors=True)
    settings = EDITIONS.get(contest, "") + textwrap.dedent(edition)
    write(root / "logs" / contest / "2026", {"edition.toml": settings, **files})
    return root


def scored(root, contest, files, edition=""):
    return Repository(lay_out(root, contest, files, edition)).results(f"{contest}/2026")


def edi(call, locator, rows, day="260905", band="144 MHz", **header):
    """Each row is `time call serial-sent serial-received locator [reference]`, or a whole EDI line."""
    keys = {"PCall": call, "PWWLo": locator, "PBand": band, **header}
    lines = []
    for row in textwrap.dedent(rows).strip().splitlines():
        if ";" in row:
            lines.append(row)
        else:
            time, worked, sent, received, far, *reference = row.split()
            lines.append(f"{day};{time};{worked};1;59;{sent};59;{received};{''.join(reference)};{far};0;;;;")
    head = [f"{key}={value}" for key, value in keys.items()]
    return "\n".join(["[REG1TEST;1]", *head, "[Remarks]", f"[QSORecords;{len(lines)}]", *lines, ""])


def nmd(rows, grams=3000, altitude=1500):
    station = f"#;QAH=;{altitude}\n#;STA01BEZ=;Rig\n#;STA01GRAMM=;{grams}\n"
    return station + textwrap.dedent(rows).lstrip("\n")


def adif(*records, **shared):
    fields = ({**shared, **record} for record in records)
    return "<EOH>\n" + "".join("".join(f"<{k}:{len(v)}>{v} " for k, v in each.items()) + "<EOR>\n" for each in fields)


def decision(call, action, **keys):
    further = "".join(f'{key} = "{value}"\n' for key, value in keys.items())
    return f'[[decision]]\ncall = "{call}"\naction = "{action}"\nreason = "Because."\n{further}'


def verdicts(results, base):
    return [line.verdict for line in results.entries[base].lines]


def points(results, base):
    return [line.points for line in results.entries[base].lines]


def table(results):
    return {r.id: [(s.rank, s.entry.base, s.score) for s in r.standings] for r in results.rankings}


def codes(found):
    return [problem.code for problem in found.problems]


def read(text, name="log", hints=None):
    return read_log(name, text if isinstance(text, bytes) else textwrap.dedent(text).lstrip("\n").encode(), hints)


def brief(reading):
    return [(iso_time(q.minute), q.call, q.band, q.mode) for log in reading.logs for q in log.qsos]
