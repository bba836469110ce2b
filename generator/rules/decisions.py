"""The keys of `decisions.toml`."""

import datetime
from typing import Literal, Self

from pydantic import Field, model_validator

from generator.rules.settings import Settings, Text
from generator.rules.values import Band, Clock

_NEEDS = {"reclassify": ("category",), "strike": ("worked",), "accept": ("worked",)}
_MAY_HAVE = {
    "reclassify": ("band",),
    "strike": ("time", "date", "band", "line"),
    "accept": ("time", "date", "band", "line"),
    "inside": ("area", "locator"),
    "outside": ("area", "locator"),
}


class Decision(Settings):
    """One ruling of the manager. It is published with its reason; one that matches nothing is an error."""

    call: str = Field(description="The station.")
    action: Literal["reclassify", "disqualify", "checklog", "admit", "strike", "accept", "inside", "outside"] = Field(
        description="`reclassify`, `disqualify`, `checklog` or `admit` a station; `strike` or `accept` a QSO; place a "
        "station `inside` or `outside` an area."
    )
    reason: Text = Field(description="Published.")
    category: str | None = Field(None, description="For `reclassify`: the new category.")
    worked: str | None = Field(None, description="For `strike` and `accept`: the call as logged.")
    time: Clock | None = Field(None, description="The QSO's time as logged.")
    date: datetime.date | None = Field(None, description="The QSO's date as logged, where the time is ambiguous.")
    band: Band | None = Field(None, description="The QSO's band, or the one band to `reclassify`.")
    line: int | None = Field(None, description="The QSO's line, where nothing else tells two apart.")
    area: str | None = Field(None, description="For `inside` and `outside`, where the contest has several areas.")
    locator: str | None = Field(None, description="Limits `inside` or `outside` to one site.")

    @model_validator(mode="after")
    def _keys_fit_action(self) -> Self:
        needed = _NEEDS.get(self.action, ())
        for key in needed:
            if key not in self.model_fields_set:
                raise ValueError(f"{self.action} needs the key “{key}”. Add it.")
        for key in sorted(self.model_fields_set - {"call", "action", "reason", *needed}):
            if key not in _MAY_HAVE.get(self.action, ()):
                raise ValueError(f"{self.action} does not use the key “{key}”. Remove it.")
        if not self.reason:
            raise ValueError("The reason is empty. Give one; it is published.")
        return self


class Decisions(Settings):
    """The manager's rulings on one edition."""

    format: Literal[1] = Field(1, description="The version of this file's format.")
    decision: list[Decision] = Field([])
