"""A `reduce` that Python has a function for."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.model.types import DOUBLE, is_integer, is_named

_WRAPS = ("int32", "int64")


def product(call: core.Call) -> core.Expr | None:
    """`reduce(lambda a, b: int32(a * b), xs, 1)` is `int32(math.prod(xs))`."""
    match call:
        case core.Call(core.Global("reduce"), [core.Lambda(function) as step, items, *seed]):
            result = build.lambda_result(step)
        case _:
            return None
    wrap = None
    match result:
        case core.Call(core.Global(name), [inner]) if name in _WRAPS:
            wrap, result = name, inner
    match result:
        case core.Binary(core.Name(left), "*", core.Name(right), core.Effect.NONE):
            is_product = {left, right} == {parameter.variable for parameter in function.parameters}
        case _:
            return None
    type_ = call.type
    is_exact = type_ and (is_integer(type_) or is_named(type_, "System.Numerics.BigInteger"))
    if not is_product or not (is_exact or type_ == DOUBLE):
        return None
    # `math.prod([])` is the integer 1, where `reduce` raises.
    has_items = build.is_call(items, "non_empty") or bool(getattr(items, "items", None))
    if not (seed or has_items):
        return None
    is_neutral = not seed or (is_exact and build.is_constant(seed[0], 1))
    start = [] if is_neutral else [core.Keyword("start", seed[0])]
    effect = max(call.effect, effects.Footprint(items).effect)
    total = build.call("math.prod", items, *start, effect=effect)
    return build.call(wrap, total, effect=core.Effect.NONE) if wrap else total
