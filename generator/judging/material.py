"""What judging starts from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generator.problems import Problem
from generator.radio.countries import Countries
from generator.readers.lists.model import Published, Registration, SummitIndex
from generator.readers.log import Reading
from generator.rules.decisions import Decision


@dataclass
class Material:
    """All that an edition's folder holds."""

    readings: list[Reading]
    registrations: Mapping[str, Registration] | None = None
    summits: SummitIndex | None = None
    decisions: Sequence[Decision] = ()
    decisions_file: str = "decisions.toml"
    problems: Sequence[Problem] = ()  # those of the lists
    countries: Countries | None = None  # only where a formula needs them
    published: Sequence[Published] = ()  # in place of logs

    def registration(self, base: str) -> Registration | None:
        return self.registrations.get(base) if self.registrations else None
