from decimal import Decimal
from types import SimpleNamespace

import pytest

from generator.judging.standing.model import Party
from generator.judging.verdicts.model import QsoFacts
from generator.problems import VettaError
from generator.rules import facts
from generator.rules.arithmetic import Explainer
from generator.rules.formulas import Formula, Slot, Vocabulary
from generator.scoring.model import ScoredLine
from generator.scoring.standings import ResultFacts

WORDS = Vocabulary({}, {"factor": Decimal("2.5")}, {"mode": ["CW"]}).plus(
    {"km": "number", "mode": "text", "worked.high": "flag"}
)
FACTS = SimpleNamespace(km=275, mode="CW", worked=SimpleNamespace(high=True))


def formula(source):
    return Formula("contest.toml", "scoring.points", source, WORDS, "number")


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("km * 2 if worked.high else km", 550),
        ("km * factor", Decimal("687.5")),
        ('number("42") + number(mode) + 2 / 3', Decimal("42.666667")),
        ("0.1 + 0.2", Decimal("0.3")),
        ("floor(km / 100) + round(2.5) + min(1, 2) + abs(-1)", 7),
        ('1 if mode in ["CW"] and not 0 < km <= 100 else 0', 1),
    ],
)
def test_values_are_exact(source, value):
    assert formula(source).evaluate(FACTS) == value


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("kms", "Did you mean “km”?"),
        ("km / 0", "divides by zero"),
        ("km * worked.high", "not a number"),
        ("mode", "Make it give a number"),
        ('1 if mode == "cw" else 0', "Did you mean “CW”?"),
        ("km *", "is not a formula"),
        ("km.__class__", "not a known name"),
        ("worked.high.__class__.__mro__", "not a known name"),
        ("__import__('os')", "not allowed"),
        ("9 ** 9 ** 9", "not allowed"),
        ("'x' * 1000000000000", "not a number"),
        ("[km for km in mode]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("1e999", "not allowed"),
        ("-" * 400 + "1", "too deeply"),
        ("1+" * 300 + "1", "longer than"),
    ],
)
def test_a_mistake_is_caught_when_loading(source, said):
    with pytest.raises(VettaError) as caught:
        formula(source)
    assert str(caught.value).startswith("contest.toml: error: scoring.points: ")
    assert said in str(caught.value)


@pytest.mark.parametrize(
    ("source", "said"), [("1 / (km - 275)", "divides by zero"), (" * ".join(["km"] * 12), "24 digits")]
)
def test_a_mistake_that_only_a_value_shows(source, said):
    with pytest.raises(VettaError, match=said):
        formula(source).evaluate(FACTS)


def test_the_arithmetic_shows_the_branch_taken():
    terms = Explainer(formula("(km + 1) * factor if worked.high else km"))(FACTS)
    assert " ".join(term if isinstance(term, str) else str(term.value) for term in terms) == "( 275 + 1 ) × 2.5"


@pytest.mark.parametrize(
    "wrapper", ['number("1" if {} else "0")', "(1 if 0 < {} < 9 else 0)", "(1 if {} in [3, 2, 1] else 0)"]
)
def test_a_nested_operand_is_worked_out_once(wrapper):
    class CountedName(dict):
        checked = 0

        def __getitem__(self, name):
            self.checked += 1
            return super().__getitem__(name)

    class CountedFact:
        read = 0

        @property
        def km(self):
            self.read += 1
            return 1

    source, names, facts = "km", CountedName(km=Slot("number", "km")), CountedFact()
    for _ in range(5):
        source = wrapper.format(source)
    nested = Formula("contest.toml", "scoring.points", source, Vocabulary(names, {}, {}), "number")
    assert nested.evaluate(facts) == 1
    assert (names.checked, facts.read) == (1, 1)


@pytest.mark.parametrize(
    ("holder", "names"),
    [
        (Party, facts.STATION_FACTS),
        (QsoFacts, facts.QSO_FACTS),
        (ScoredLine, facts.SCORED_QSO_FACTS),
        (ResultFacts, facts.RESULT_FACTS | facts.SCORE_FACTS | facts.AWARD_FACTS),
    ],
)
def test_every_documented_name_is_a_typed_attribute(holder, names):
    assert [name for name in names if not hasattr(holder, name)] == []
