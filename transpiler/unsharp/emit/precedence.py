"""How tightly each expression binds, and how tightly its operands must."""

from __future__ import annotations

from unsharp.core import nodes as core

(
    YIELD,
    WALRUS,
    LAMBDA,
    CONDITIONAL,
    OR,
    AND,
    NOT,
    COMPARISON,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    AWAIT,
    ATOM,
) = range(18)

_OF_OPERATOR = {
    "or": OR,
    "and": AND,
    "|": BIT_OR,
    "^": BIT_XOR,
    "&": BIT_AND,
    **dict.fromkeys(("<<", ">>"), SHIFT),
    **dict.fromkeys(("+", "-"), SUM),
    **dict.fromkeys(("*", "/", "//", "%"), PRODUCT),
    "**": POWER,
}
_OF_KIND: dict[type, int] = {
    core.Yield: YIELD,
    core.Walrus: WALRUS,
    core.Lambda: LAMBDA,
    core.Conditional: CONDITIONAL,
    core.Compare: COMPARISON,
    core.Await: AWAIT,
}


def of(expr: core.Expr) -> int:
    if type(expr) is core.Binary or type(expr) is core.Logical:
        return _OF_OPERATOR[expr.operator]
    if type(expr) is core.Unary:
        return NOT if expr.operator == "not" else SIGN
    if type(expr) is core.Constant and is_negative(expr.value):
        return SIGN
    return _OF_KIND.get(type(expr), ATOM)


def is_negative(value: object) -> bool:
    if type(value) is float:
        return repr(value).startswith("-")
    return type(value) is int and value < 0


def of_operands(expr: core.Binary) -> tuple[int, int]:
    """Few readers know how the bit operators bind, so their operands get parentheses."""
    own = of(expr)
    if own == POWER:
        return AWAIT, SIGN
    if own >= SUM:
        return own, own + 1
    return (own if of(expr.left) == own else SIGN), SIGN
