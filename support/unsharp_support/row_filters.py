"""The expressions of a table's filters and computed columns: `Age > 30 AND Name LIKE 'A%'`."""

import operator
import re
import statistics
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from functools import partial
from typing import Any

from unsharp_support.area_errors import DataError
from unsharp_support.collation import culture_key
from unsharp_support.date_parsing import parse_date
from unsharp_support.db_null import DB_NULL
from unsharp_support.integers import div, rem

_FILTER_TOKEN = re.compile(r"\s*('(?:[^']|'')*'|#[^#]*#|\[[^\]]*\]|\d*\.\d+|\w+|<>|[<>]=|\S)")
_FILTER_LEVELS = (
    ["OR"],
    ["AND"],
    ["=", "<>", "<", "<=", ">", ">=", "LIKE"],
    ["+", "-"],
    ["*", "/", "%"],
)
_FILTER_SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": lambda a, b: rem(a, b) if isinstance(a, int) else a % b,
}
_FILTER_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "IIF": lambda test, yes, no: yes if test else no,
    "ISNULL": lambda value, other: other if value is None else value,
    "LEN": lambda text: None if text is None else len(text),
    "TRIM": lambda text: text and text.strip(),
    "SUBSTRING": lambda text, start, count: text and text[start - 1 : start - 1 + count],
}
_FILTER_TOTALS: dict[str, Callable[[list[Any]], Any]] = {
    "SUM": sum,
    "AVG": lambda v: div(sum(v), len(v)) if isinstance(v[0], int) else sum(v) / len(v),
    "MIN": lambda values: min(values, key=cell_key),
    "MAX": lambda values: max(values, key=cell_key),
    "STDEV": lambda values: statistics.stdev(map(float, values)),
    "COUNT": len,
}

# It takes a row, or for a total a list of rows. None is a missing value.
RowFormula = Callable[[Any], Any]


def cell_key(value: Any) -> Any:
    """Text is compared without its case, and a missing value comes first."""
    if value is None or value is DB_NULL:
        return (0,)
    return 1, culture_key(value.rstrip(" ").lower()) if isinstance(value, str) else value


def _alike(value: Any, other: Any) -> Any:
    if isinstance(value, str) and not isinstance(other, str):
        return parse_date(value) if isinstance(other, datetime) else Decimal(value)
    return float(value) if isinstance(value, Decimal) and isinstance(other, float) else value


def _apply_sign(sign: str, left: RowFormula, right: RowFormula, row: Any) -> Any:
    a, b = left(row), right(row)
    if sign in ("AND", "OR"):
        deciding = sign == "OR"
        return deciding if deciding in (a, b) else None if None in (a, b) else not deciding
    if a is None or b is None:
        return None
    if sign == "LIKE":
        return bool(re.fullmatch(".*".join(map(re.escape, re.split("[%*]", b))), a, re.IGNORECASE))
    if sign == "+" and str in (type(a), type(b)):
        return f"{a}{b}"
    a, b = _alike(a, b), _alike(b, a)
    is_comparison = sign in _FILTER_LEVELS[2]
    return _FILTER_SIGNS[sign](*(map(cell_key, (a, b)) if is_comparison else (a, b)))


def _negated(formula: RowFormula) -> RowFormula:
    return lambda row: None if (value := formula(row)) is None else not value


def _total(name: str, cell: RowFormula, rows: list[Any]) -> Any:
    values = [value for value in map(cell, rows) if value is not None]
    return _FILTER_TOTALS[name](values) if values or name == "COUNT" else None


class FormulaParser:
    def __init__(self, text: str, has_column: Callable[[str], bool]) -> None:
        self._tokens, self._has_column = [*_FILTER_TOKEN.findall(text), ""], has_column

    def _accept(self, *words: str) -> str:
        return self._tokens.pop(0).upper() if self._tokens[0].upper() in words else ""

    def _require(self, is_met: object) -> None:
        if not is_met:
            raise DataError("Syntax error in the expression.")

    def whole(self) -> RowFormula:
        formula = self._formula()
        self._require(not self._tokens[0])
        return formula

    def _formula(self, level: int = 0) -> RowFormula:
        if level == len(_FILTER_LEVELS):
            return self._operand()
        if level == 2 and self._accept("NOT"):
            return _negated(self._formula(level))
        left = self._formula(level + 1)
        is_negated = level == 2 and bool(self._accept("NOT"))
        left = self._membership(left) if level == 2 else left
        while sign := self._accept(*_FILTER_LEVELS[level]):
            left = partial(_apply_sign, sign, left, self._formula(level + 1))
        return _negated(left) if is_negated else left

    def _membership(self, left: RowFormula) -> RowFormula:
        if self._accept("IS"):
            is_wanted = not self._accept("NOT")
            self._require(self._accept("NULL"))
            return lambda row: (left(row) is None) == is_wanted
        if not self._accept("IN"):
            return left
        options = self._arguments()
        return lambda row: any(_apply_sign("=", left, option, row) for option in options)

    def _arguments(self) -> list[RowFormula]:
        self._require(self._accept("("))
        found = [self._formula()]
        while self._accept(","):
            found.append(self._formula())
        self._require(self._accept(")"))
        return found

    def _operand(self) -> RowFormula:
        if self._accept("-"):
            return partial(_apply_sign, "-", lambda _: 0, self._operand())
        if self._tokens[0] == "(":
            return self._arguments()[0]
        self._require(re.match(r"[\w'#\[.]", self._tokens[0]))
        token = self._tokens.pop(0)
        if self._tokens[0] == "(":
            name, arguments = token.upper(), self._arguments()
            self._require(name in _FILTER_TOTALS or name in _FILTER_FUNCTIONS)
            if name in _FILTER_TOTALS:
                return partial(_total, name, arguments[0])
            return lambda row: _FILTER_FUNCTIONS[name](*(each(row) for each in arguments))
        if re.fullmatch(r"(?i)['#\d.].*|true|false|null", token):
            value = _filter_literal(token)
            return lambda _: value
        if not self._has_column(name := token.strip("[]")):
            raise DataError(f"Cannot find column [{name}].")
        return lambda row: None if row[name] is DB_NULL else row[name]


def _filter_literal(token: str) -> Any:
    if token[0] in "'#":
        return token[1:-1].replace("''", "'") if token[0] == "'" else parse_date(token[1:-1])
    if token.isalpha():
        return {"TRUE": True, "FALSE": False}.get(token.upper())
    return Decimal(token) if "." in token else int(token)
