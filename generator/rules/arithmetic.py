"""A formula as the sum that it came to for one QSO or one result: `259 × 2`."""

import ast
from collections.abc import Callable
from typing import Any, NamedTuple

from generator.rules.formulas import Amount, Formula, name_of

_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "÷"}
_BINDING = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2}


class Figure(NamedTuple):
    value: Amount
    name: str | None


Terms = tuple[Figure | str, ...]  # figures, and the signs and brackets between them


class Explainer:
    def __init__(self, formula: Formula) -> None:
        self._formula = formula
        self._parts: dict[ast.expr, Callable[[Any], Any]] = {}

    def __call__(self, facts: object) -> Terms:
        return self._terms(self._formula.tree, facts, 0)

    def _value(self, node: ast.expr, facts: object) -> Any:
        if node not in self._parts:
            self._parts[node] = self._formula.part(node)
        return self._parts[node](facts)

    def _terms(self, node: ast.expr, facts: object, outer_binding: int) -> Terms:
        if isinstance(node, ast.IfExp):
            return self._terms(node.body if self._value(node.test, facts) else node.orelse, facts, outer_binding)
        if not isinstance(node, ast.BinOp):
            return (Figure(self._value(node, facts), name_of(node)),)
        binding = _BINDING[type(node.op)]
        right_binding = binding + isinstance(node.op, ast.Sub | ast.Div)
        left, right = self._terms(node.left, facts, binding), self._terms(node.right, facts, right_binding)
        terms = (*left, _SIGNS[type(node.op)], *right)
        return ("(", *terms, ")") if binding < outer_binding else terms
