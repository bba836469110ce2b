"""A small expression language over named facts, checked when loaded and compiled once.

The syntax is a subset of Python's. Only the nodes below are ever compiled, and a name becomes an attribute of the
one argument, so a formula can reach nothing else. It has no loop and no power, and products are bounded.
"""

import ast
import keyword
import re
from collections.abc import Callable, Mapping
from decimal import Context, Decimal
from typing import Any, NamedTuple

from generator.problems import Message, VettaError, say
from generator.rules.facts import Type
from generator.rules.settings import at_key, suggestion

Amount = int | Decimal
Value = Amount | str | bool
_Operands = dict[ast.expr, tuple[str, Type]]  # the variable that holds each, and its type
LONGEST = 500
LARGEST = 10**24
_QUOTIENT, _WIDE = Decimal("0.000001"), Context(prec=40)
FUNCTIONS = {
    "min": "The smallest of its arguments.",
    "max": "The largest of its arguments.",
    "abs": "A number without its sign.",
    "floor": "A number rounded down.",
    "round": "A number rounded to a whole one, halves up.",
    "number": "A text of digits, such as a received age, as a number; 0 for any other text.",
}
_COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_UPPER_CASE = ("call", "base", "prefix", "area_prefix", "locator", "square", "reference")
_KEYWORD_AS_PART = re.compile(rf"(?<=sent\.|ived\.)({'|'.join(keyword.kwlist)})\b")
_NO_KEYWORD = "__"  # lets a part be called “class”
_TYPE_NAMES = {"number": say("a number"), "text": say("a text"), "flag": say("true or false")}


class _Mistake(Exception):
    pass


def exact(number: Amount) -> Amount:
    """Whole numbers as int, which is also much faster to compute with."""
    return int(number) if number == int(number) else number


def list_key(text: str) -> str:
    """One spelling for each value: 05 is 5."""
    return text.lstrip("0") or "0" if text.isdigit() else text.upper()


def name_of(node: ast.expr) -> str | None:
    if isinstance(node, ast.Attribute) and (owner := name_of(node.value)):
        return f"{owner}.{node.attr.removesuffix(_NO_KEYWORD)}"
    return node.id if isinstance(node, ast.Name) else None


class Slot(NamedTuple):
    type: Type
    path: str  # from a formula's argument to the value, like `own.named['swiss']`


class Vocabulary(NamedTuple):
    """What one kind of formula may name: facts, constants, and the values that some text facts can have."""

    facts: Mapping[str, Slot]
    constants: Mapping[str, Amount]
    choices: Mapping[str, list[str]]
    lists: Mapping[str, Mapping[str, Amount]] = {}

    def plus(self, types: Mapping[str, Type], path: str = "{}", prefix: str = "") -> "Vocabulary":
        """`path` leads to each further fact, with its name in the gap."""
        added = {prefix + name: Slot(kind, path.format(name)) for name, kind in types.items()}
        return self._replace(facts={**self.facts, **added})

    def behind(self, attribute: str, prefix: str = "") -> "Vocabulary":
        """The same facts, for an argument that holds them in an attribute."""
        moved = {prefix + name: Slot(kind, f"{attribute}.{path}") for name, (kind, path) in self.facts.items()}
        return self._replace(facts=moved)

    def joined(self, other: "Vocabulary") -> "Vocabulary":
        return self._replace(facts={**self.facts, **other.facts})


class Formula:
    def __init__(self, file: str, key: str, source: str, vocabulary: Vocabulary, wanted: Type | None = None) -> None:
        self.file, self.key, self.source, self.vocabulary = file, key, " ".join(source.split()), vocabulary
        self.names: list[str] = []
        self.compared: list[tuple[str, str]] = []  # each fact that is held against a text, and that text
        self._globals: dict[str, Any] = {
            "__builtins__": {},
            "min": min,
            "max": max,
            "abs": abs,
            "floor": lambda number: int(Decimal(number).to_integral_value("ROUND_FLOOR")),
            "round": lambda number: int(Decimal(number).to_integral_value("ROUND_HALF_UP")),
            "number": lambda text: int(text) if text.isascii() and text.isdigit() and len(text) < 13 else 0,
            "times": self._times,
            "over": self._over,
            "bool": bool,
            "str": str,
            "key": list_key,
            "lists": vocabulary.lists,
        }
        try:
            self.tree = self._parse()
            code, self.type = self._check(self.tree)
            if wanted not in (None, "flag", self.type):
                raise _Mistake(
                    say(
                        "The formula gives {kind}. Make it give {other_kind}.",
                        kind=_TYPE_NAMES[self.type],
                        other_kind=_TYPE_NAMES[wanted],
                    )
                )
        except _Mistake as mistake:
            raise self.failure(mistake.args[0]) from None
        self.evaluate: Callable[[Any], Any] = eval(f"lambda facts: {code}", self._globals)

    def failure(self, text: Message) -> VettaError:
        return VettaError(self.file, at_key(self.key, text))

    def part(self, node: ast.expr) -> Callable[[Any], Any]:
        """A piece of this formula, compiled on its own."""
        compiled: Callable[[Any], Any] = eval(f"lambda facts: {self._check(node)[0]}", self._globals)
        return compiled

    def _times(self, left: Amount, right: Amount) -> Amount:
        return self._bounded(left * right)

    def _over(self, left: Amount, right: Amount) -> Amount:
        if not right:
            raise self.failure(
                say("“{source}” divides by zero. Guard the division, like a / b if b else 0.", source=self.source)
            )
        return exact(Decimal(self._bounded(Decimal(left) / right)).quantize(_QUOTIENT, context=_WIDE))

    def _bounded(self, number: Amount) -> Amount:
        if not -LARGEST < number < LARGEST:
            raise self.failure(
                say("“{source}” gives a number of more than 24 digits. Check its factors.", source=self.source)
            )
        return number

    def _parse(self) -> ast.expr:
        if len(self.source) > LONGEST:
            raise _Mistake(
                say(
                    "The formula is longer than {longest} characters. Move a part into [facts] or [totals].",
                    longest=LONGEST,
                )
            )
        try:
            tree = ast.parse(_KEYWORD_AS_PART.sub(rf"\1{_NO_KEYWORD}", self.source), mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise _Mistake(
                say(
                    "“{source}” is not a formula. Check the brackets, compare with ==, and write a if b else c.",
                    source=self.source,
                )
            ) from None
        if _depth(tree) > 40:
            raise _Mistake(say("The formula is nested too deeply. Move a part into [facts] or [totals]."))
        return tree

    def _check(self, node: ast.expr) -> tuple[str, Type]:
        """Python code for a node, and its type."""
        if name := name_of(node):
            return self._name(name)
        match node:
            case ast.Constant(value=str() as text):
                return repr(text), "text"
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool) and number < LARGEST:
                return self._constant(Decimal(repr(number))), "number"
            case ast.UnaryOp(op=ast.Not()):
                return f"(not {self._check(node.operand)[0]})", "flag"
            case ast.UnaryOp(op=ast.USub()):
                return f"(-{self._number(node.operand)})", "number"
            case ast.BoolOp():
                joint = " and " if isinstance(node.op, ast.And) else " or "
                return f"bool({joint.join(self._check(value)[0] for value in node.values)})", "flag"
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div()):
                return self._arithmetic(node), "number"
            case ast.IfExp():
                (then, kind), (other, other_kind) = self._check(node.body), self._check(node.orelse)
                if kind != other_kind:
                    raise _Mistake(
                        say(
                            "“{part}” mixes types. Make both branches {kind}.",
                            part=ast.unparse(node),
                            kind=_TYPE_NAMES[kind],
                        )
                    )
                return f"({then} if {self._check(node.test)[0]} else {other})", kind
            case ast.Compare():
                steps = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
                operands: _Operands = {}
                return f"({' and '.join(self._comparison(*step, operands) for step in steps)})", "flag"
            case ast.Subscript(value=ast.Name(id=name)):
                return f"lists[{name!r}].get({self._key_in(name, node.slice, self._check(node.slice))}, 0)", "number"
            case ast.Call(func=ast.Name(id="number"), args=[argument], keywords=[]):
                code, kind = self._check(argument)
                if kind == "text":
                    return f"number({code})", "number"
            case ast.Call(func=ast.Name(id=function), keywords=[]) if function != "number" and function in FUNCTIONS:
                if (len(node.args) < 2) if function in ("min", "max") else (len(node.args) != 1):
                    raise _Mistake(
                        say("“{part}” has the wrong number of arguments. See the reference.", part=ast.unparse(node))
                    )
                return f"{function}({', '.join(map(self._number, node.args))})", "number"
        raise _Mistake(
            say(
                "“{part}” is not allowed in a formula. Use + - * /, comparisons, and, or, not, in, a if b else "
                "c, and {names}.",
                part=ast.unparse(node),
                names=", ".join(FUNCTIONS),
            )
        )

    def _name(self, name: str) -> tuple[str, Type]:
        if name in ("true", "false"):
            return name.title(), "flag"
        if name in self.vocabulary.constants:
            return self._constant(self.vocabulary.constants[name]), "number"
        if name not in self.vocabulary.facts:
            known = [*self.vocabulary.facts, *self.vocabulary.constants]
            raise _Mistake(say("“{name}” is not a known name here. {fix}", name=name, fix=suggestion(name, known)))
        if name not in self.names:
            self.names.append(name)
        kind, path = self.vocabulary.facts[name]
        return f"facts.{path}", kind

    def _key_in(self, name: str, node: ast.expr, checked: tuple[str, Type]) -> str:
        if name not in self.vocabulary.lists:
            raise _Mistake(
                say("“{name}” is not one of [lists]. {fix}", name=name, fix=suggestion(name, self.vocabulary.lists))
            )
        self.compared += ((name_of(node) or "", value) for value in self.vocabulary.lists[name])
        return f"key({checked[0]})" if checked[1] == "text" else f"str({checked[0]})"

    def _constant(self, number: Amount) -> str:
        name = f"constant{len(self._globals)}"
        self._globals[name] = exact(number)
        return name

    def _number(self, node: ast.expr) -> str:
        code, kind = self._check(node)
        if kind != "number":
            text = ast.unparse(node)
            raise _Mistake(
                say(
                    "“{text}” is {kind}, not a number. Write (1 if {text} else 0) to count it.",
                    text=text,
                    kind=_TYPE_NAMES[kind],
                )
            )
        return code

    def _arithmetic(self, node: ast.BinOp) -> str:
        left, right = self._number(node.left), self._number(node.right)
        if isinstance(node.op, ast.Div) and isinstance(node.right, ast.Constant) and not node.right.value:
            raise _Mistake(say("“{part}” divides by zero. Change the divisor.", part=ast.unparse(node)))
        patterns = {ast.Add: "({} + {})", ast.Sub: "({} - {})", ast.Mult: "times({}, {})", ast.Div: "over({}, {})"}
        return patterns[type(node.op)].format(left, right)

    def _operand(self, node: ast.expr, operands: _Operands) -> tuple[str, Type]:
        """`a < b < c` and `b in [a, c]` use b twice. Working it out twice would double at each level of nesting."""
        if node in operands:
            return operands[node]
        code, kind = self._check(node)
        name = f"operand_{node.lineno}_{node.col_offset}_{node.end_lineno}_{node.end_col_offset}"
        operands[node] = name, kind
        return f"({name} := {code})", kind

    def _comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr, operands: _Operands) -> str:
        if isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.List | ast.Tuple) and right.elts:
            any_equal = " or ".join(self._comparison(left, ast.Eq(), choice, operands) for choice in right.elts)
            return f"({any_equal})" if isinstance(operator, ast.In) else f"not ({any_equal})"
        if isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.Name):
            key = self._key_in(right.id, left, self._operand(left, operands))
            return f"({key} {'in' if isinstance(operator, ast.In) else 'not in'} lists[{right.id!r}])"
        if type(operator) not in _COMPARISONS:
            raise _Mistake(say('This comparison is not allowed. Use ==, !=, <, <=, >, >= or in ["a", "b"].'))
        (one, kind), (other, other_kind) = self._operand(left, operands), self._operand(right, operands)
        if kind != other_kind or (kind != "number" and not isinstance(operator, ast.Eq | ast.NotEq)):
            raise _Mistake(
                say(
                    "“{left}” and “{right}” cannot be compared so. Compare numbers with numbers, and texts with "
                    "texts by == or !=.",
                    left=ast.unparse(left),
                    right=ast.unparse(right),
                )
            )
        fact = (name_of(left) or "").rpartition(".")[2]
        # A contest's own fact can have the name of a built-in one.
        slot = self.vocabulary.facts.get(name_of(left) or "")
        choices = self.vocabulary.choices.get(fact) if slot and slot.path.endswith(fact) else None
        self.compared += [(name_of(left) or "", str(right.value))] if isinstance(right, ast.Constant) else []
        if choices is not None and isinstance(right, ast.Constant) and right.value not in ("", *choices):
            raise _Mistake(
                say(
                    "{name} is never “{value}”. {fix}",
                    name=name_of(left),
                    value=right.value,
                    fix=suggestion(str(right.value), choices),
                )
            )
        in_capitals = fact in _UPPER_CASE or (name_of(left) or "").startswith("sent.")
        if in_capitals and isinstance(right, ast.Constant) and str(right.value) != str(right.value).upper():
            raise _Mistake(
                say("{name} is in capitals. Write “{value}”.", name=name_of(left), value=str(right.value).upper())
            )
        return f"{one} {_COMPARISONS[type(operator)]} {other}"


def _depth(tree: ast.AST) -> int:
    depth, level = 0, [tree]
    while level:
        depth, level = depth + 1, [child for node in level for child in ast.iter_child_nodes(node)]
    return depth
