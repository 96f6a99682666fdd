"""Characters that are surely the digits of a number, so that `c - '0'` is `int(c)`.

foreach (char c in count.ToString()) total += c - '0';   // Yes, if `count` is not negative.
text.Sum(c => c - '0');                                  // No.
"""

from __future__ import annotations

from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp.model.types import CHAR, STRING, is_integer

# They give each item of their source to their one lambda.
_OVER_ITEMS = ("Select", "Sum", "Where", "Count", "All", "Any", "Max", "Min")


def digit_in(program: Program, difference: bound.Binary) -> bound.Expr | None:
    """The `c` of `c - '0'`."""
    match difference:
        case bound.Binary(
            "-", bound.Convert(bound.VariableUse(variable) as char), bound.Expr(constant=48)
        ) if char.type == CHAR and not program.fact(Captures).is_reassigned(variable):
            source = _source_of(program, char, variable)
            return char if source and _is_all_digits(program, source) else None
    return None


def _source_of(program: Program, use: bound.Expr, variable: Variable) -> bound.Expr | None:
    """The sequence whose items a variable takes."""
    for outer in program.ancestors(use):
        match outer:
            case bound.ForEach(source, target=bound.VariableUse(taker)) if taker is variable:
                return source
            case bound.Call(None, method, _, [source, bound.Argument(bound.Lambda(taker))]) if (
                taker.parameters[:1] == [variable]
            ):
                return source.value if method.is_library and method.name in _OVER_ITEMS else None
    return None


def _is_all_digits(program: Program, text: bound.Expr) -> bool:
    match text:
        case bound.Expr(constant=str(written)):
            return written.isascii() and written.isdigit()
        case bound.Convert(inner, bound.ConversionKind.UPCAST):
            return _is_all_digits(program, inner)
        case bound.Call(bound.Expr() as inner, method, _, []) if method.name == "ToCharArray":
            return inner.type == STRING and _is_all_digits(program, inner)
        case bound.Call(bound.Expr() as number, method, _, []) if method.name == "ToString":
            return is_integer(number.type) and program.fact(Ranges).of(number)[0] >= 0
    return False
