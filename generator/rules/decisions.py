"""The keys of `decisions.toml`."""

import datetime
from typing import Literal, Self

from pydantic import Field, model_validator

from generator.problems import say
from generator.radio.calls import base_call, clean_call, is_call
from generator.radio.locators import clean_locator, is_place
from generator.radio.references import parse_reference
from generator.rules.settings import Settings, Text
from generator.rules.values import Band, Clock, Count, Mode, Number

CORRECTABLE = (
    "locator",
    "reference",
    "power",
    "weight",
    "altitude",
    "clock",
    "section",
    "club",
    "new_call",
    "new_band",
    "new_mode",
)
_NEEDS = {"reclassify": ("category",), "strike": ("worked",), "accept": ("worked",)}
_MAY_HAVE = {
    "reclassify": ("band",),
    "strike": ("time", "date", "band", "line"),
    "accept": ("time", "date", "band", "line"),
    "inside": ("area", "locator"),
    "outside": ("area", "locator"),
    "correct": ("band", "date", *CORRECTABLE),
}


class Decision(Settings):
    """One ruling of the manager. It is published with its reason; one that matches nothing is an error."""

    call: str = Field(description="The station.")
    action: Literal[
        "reclassify", "disqualify", "checklog", "admit", "strike", "accept", "inside", "outside", "correct"
    ] = Field(
        description="`reclassify`, `disqualify`, `checklog` or `admit` a station; `strike` or `accept` a QSO; place a "
        "station `inside` or `outside` an area; `correct` its own data, as if its log had said so."
    )
    reason: Text = Field(description="Published.")
    category: str | None = Field(None, description="For `reclassify`: the new category.")
    worked: str | None = Field(None, description="For `strike` and `accept`: the call as logged.")
    time: Clock | None = Field(None, description="The QSO's time as logged.")
    date: datetime.date | None = Field(
        None, description="The QSO's date as logged, where the time is ambiguous; or the one day to `correct`."
    )
    band: Band | None = Field(None, description="The QSO's band, or the one band to `reclassify` or `correct`.")
    line: int | None = Field(None, description="The QSO's line, where nothing else tells two apart.")
    area: str | None = Field(None, description="For `inside` and `outside`, where the contest has several areas.")
    locator: str | None = Field(
        None, description="For `correct`: the right locator. It also limits `inside` or `outside` to one site."
    )
    reference: str | None = Field(None, description='For `correct`: the right reference, or `""` for none.')
    power: Number | None = Field(None, description="For `correct`: watts.")
    weight: Count | None = Field(None, description="For `correct`: the whole station's grams.")
    altitude: Count | None = Field(None, description="For `correct`: metres.")
    clock: int | None = Field(
        None, strict=True, ge=-600_000, le=600_000, description="For `correct`: minutes added to every logged time."
    )
    section: str | None = Field(None, description="For `correct`: what the log declares, such as an overlay.")
    club: str | None = Field(None, description="For `correct`: the club.")
    new_call: str | None = Field(None, description="For `correct`: the station's right call.")
    new_band: Band | None = Field(None, description="For `correct`: the right band.")
    new_mode: Mode | None = Field(None, description="For `correct`: the right mode.")

    @property
    def station(self) -> str:
        """The base call of the entry that it is about, once it has been applied."""
        return base_call(clean_call(self.new_call or self.call))

    @property
    def corrections(self) -> dict[str, object]:
        given = (key for key in CORRECTABLE if key in self.model_fields_set and self.action == "correct")
        return {key: getattr(self, key) for key in given}

    @model_validator(mode="after")
    def _keys_fit_action(self) -> Self:
        needed = _NEEDS.get(self.action, ())
        for key in needed:
            if key not in self.model_fields_set:
                raise ValueError(say("{action} needs the key “{key}”. Add it.", action=self.action, key=key))
        for key in sorted(self.model_fields_set - {"call", "action", "reason", *needed}):
            if key not in _MAY_HAVE.get(self.action, ()):
                raise ValueError(say("{action} does not use the key “{key}”. Remove it.", action=self.action, key=key))
        if self.action == "correct":
            self._check_corrections()
        if not self.reason:
            raise ValueError(say("The reason is empty. Give one; it is published."))
        return self

    def _check_corrections(self) -> None:
        if not self.corrections:
            raise ValueError(say("correct needs one of the keys {names}. Add it.", names=", ".join(CORRECTABLE)))
        if self.locator is not None and not is_place(clean_locator(self.locator)):
            raise ValueError(say("“{locator}” is not a locator. Write it like JN45GL.", locator=self.locator))
        if self.reference and not parse_reference(self.reference):
            raise ValueError(say("“{reference}” is not a reference. Write it like TO-313.", reference=self.reference))
        if self.new_call is not None and not is_call(clean_call(self.new_call)):
            raise ValueError(
                say("“{new_call}” is not a call sign. Check it for a typing mistake.", new_call=self.new_call)
            )


class Decisions(Settings):
    """The manager's rulings on one edition."""

    format: Literal[1] = Field(1, description="The version of this file's format.")
    decision: list[Decision] = Field([])
