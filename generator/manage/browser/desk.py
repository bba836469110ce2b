"""The two things that the page asks for: checking a log, and filing an inbox."""

import json
import shutil
from collections.abc import Callable
from contextlib import chdir
from dataclasses import replace
from datetime import date
from pathlib import Path

from generator.manage.browser.answers import station_answer
from generator.manage.browser.editions import edition_for, usual_day
from generator.manage.browser.voice import Voice
from generator.problems import VettaError
from generator.publish.language.display_names import division_name
from generator.publish.logcheck.archives import zipped
from generator.publish.maps.markers import map_data
from generator.readers.log import Hints
from generator.readers.read import read_log
from generator.readers.refusals import LOG_LIMITS
from generator.repository.editions import Repository, hints_for
from generator.repository.files import walk
from generator.repository.private import PRIVATE_FOLDER
from generator.rules.loading import Edition
from generator.scoring.results import score

Answer = dict[str, object]


class Desk:
    """The page puts the files into `inbox` before each question, and finds those to download in `outbox`."""

    def __init__(self, root: str, catalogues: str, language: str, number: Callable[[float], str]) -> None:
        self._repository = Repository(Path(root))
        self._inbox, self._outbox = self._repository.root / "inbox", self._repository.root / "outbox"
        (self._contest_id,) = self._repository.contest_ids()
        self._voice = Voice(
            language, Path(catalogues), self._repository.content(self._contest_id) / "labels.json", number
        )
        self._repository.contest(self._contest_id)
        self._shipped = {path: path.read_bytes() for path in walk(self._repository.root / "logs")}

    def ask(self, question: str, today: str) -> str:
        """As JSON. Nothing of one question's files is left for the next."""
        root = self._repository.root
        shutil.rmtree(self._outbox, ignore_errors=True)
        try:
            answer = (self._file_inbox if question == "inbox" else self._check)(date.fromisoformat(today))
        except VettaError as failure:
            answer = {"stations": [], "problems": [self._voice.problem(failure.problem)]}
        finally:
            for folder in (self._inbox, root / "logs", root / PRIVATE_FOLDER):
                shutil.rmtree(folder, ignore_errors=True)
            for path, data in self._shipped.items():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
        return json.dumps(answer)

    def _head(self, edition: Edition) -> Answer:
        days = edition.dates.start.date().isoformat(), edition.dates.last_day.isoformat()
        return {"edition": edition.id, "days": days, "simulated": edition.settings.simulated}

    def _check(self, today: date) -> Answer:
        repository, paths = self._repository, sorted(self._inbox.iterdir())
        small = (path for path in paths if path.stat().st_size <= LOG_LIMITS.file_bytes)
        day = usual_day(read_log(path.name, path.read_bytes(), Hints()) for path in small)
        edition = edition_for(repository, self._contest_id, day, today)
        folder = repository.folder(edition)
        material = repository.material(edition, folder)
        # In a folder of their own, no file can pass for the manager's settings or lists.
        (logs := folder / "dropped").parent.mkdir(parents=True, exist_ok=True)
        self._inbox.rename(logs)
        readings = [repository.read(path, logs, hints_for(edition)) for path in sorted(logs.iterdir())]
        results = score(edition, replace(material, readings=readings, problems=()))
        return self._head(edition) | {
            "stations": [station_answer(results, entry, self._voice) for entry in results.entries.values()],
            "problems": [*map(self._voice.problem, results.problems)],
            "map": map_data(results, with_qsos=True),
        }

    def _file_inbox(self, today: date) -> Answer:
        from generator.manage.add.clerk import Clerk, Options  # their libraries are loaded only for the manager
        from generator.manage.add.parcels import Parcel
        from generator.manage.add.unpacking import unpack

        repository, inbox = self._repository, [Path(self._inbox.name)]
        with chdir(repository.root):  # so that the files are named as `vetta add … inbox` names them
            parcels = (parcel for parcel in unpack(inbox) if isinstance(parcel, Parcel))
            day = usual_day(read_log(parcel.label, parcel.data, Hints()) for parcel in parcels)
            edition = edition_for(repository, self._contest_id, day, today)
            filing = Clerk(repository, edition, Options()).file_all(inbox)
        folder = repository.folder(edition)
        results = score(edition, repository.material(edition, folder))
        filed = {
            path.relative_to(folder).as_posix(): data
            for path in walk(folder)
            if (data := path.read_bytes()) != self._shipped.get(path)
        }
        self._outbox.mkdir()
        (self._outbox / "filed.zip").write_bytes(zipped(filed))
        problems = [
            *filing.refused,
            *filing.doubts,
            *(problem for problem in results.problems if problem.file in filed),
        ]
        return self._head(edition) | {
            "account": [[self._voice(heading), [*map(self._voice, lines)]] for heading, lines in filing.account()],
            "scores": [
                [
                    standing.call,
                    self._voice(division_name(standing.division, edition.rules)),
                    *map(self._voice, (len(standing.lines), standing.claimed, standing.score)),
                ]
                for standings in results.standings.values()
                for standing in standings
            ],
            "problems": [*map(self._voice.problem, problems)],
            "filed": sorted(filed),
        }
