"""The ranges of what the library returns, by its contracts. Here are the names for `computes`."""

from __future__ import annotations

import math
from collections.abc import Callable

from unsharp.flow.graph.holders import RESULT, Made, Origin
from unsharp.flow.graph.ssa.values import Value
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.proofs.ranges import arithmetic, intervals, reals, relations, sizes, values
from unsharp.flow.proofs.ranges.alternatives import Held, flow_at
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED
from unsharp.flow.proofs.ranges.system import Range, System, is_real, limits_of
from unsharp.model import bound, types
from unsharp.model.program import Program

# Beyond it, all that is kept of a bound of a `BigInteger` is its sign.
_LARGE = 2**64
# The functions of the platform are not rounded exactly.
_ERROR = 1e-12


def _operator(symbol: str) -> Callable[..., Range]:
    return lambda a, b=(1, 1): _signs_if_large(intervals.binary(symbol, a, b, types.LONG))


def _signs_if_large(exact: Range) -> Range:
    low, high = exact
    return (
        UNBOUNDED[0] if low < -_LARGE else min(low, _LARGE),
        UNBOUNDED[1] if high > _LARGE else max(high, -_LARGE),
    )


def _drawn(first: Range = (2**63, 2**63), stop: Range | None = None) -> Range:
    start, stop = (first, stop) if stop else ((0, 0), first)
    return start[0], max(stop[1] - 1, start[1])


def _root(x: Range) -> Range:
    high = math.sqrt(max(x[1], 0.0))
    if x[0] >= 0:
        return math.sqrt(x[0]), high
    return (0.0, high) if high == math.inf else (-math.inf, high)


def power(base: Range, exponent: Range) -> Range:
    is_whole = exponent[0] == exponent[1] and exponent[0] % 1 == 0
    if base[0] < 0 and not is_whole:
        return reals.ANY
    size = reals.absolute(base)
    ends = [_raised(a, b) for a in size for b in exponent]
    low, high = reals.padded(reals.spanning(ends, base, exponent), _ERROR, 1e-300)
    low = max(low, 1.0) if size[0] >= 1 and exponent[0] >= 0 else low
    is_even = is_whole and exponent[0] % 2 == 0
    # Negative zero to the power of -1 is a negative infinity.
    is_positive = base[0] > 0 or (base[0] == 0 and exponent[0] >= 0)
    return (low, high) if is_even or is_positive else (-high, high)


def _raised(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return math.inf


def _logarithm(x: Range, *base: Range) -> Range:
    """To the base e or 10."""
    if base or x[0] <= 0:
        return reals.ANY
    ends = [function(end) for end in x for function in (math.log, math.log10)]
    return reals.padded(reals.spanning(ends), _ERROR)


def _to_whole(x: Range, *_: Range) -> Range:
    low, high = x
    return (low // 1 if math.isfinite(low) else low, -(-high // 1) if math.isfinite(high) else high)


def _least(a: Range, b: Range) -> Range:
    return min(a[0], b[0]), min(a[1], b[1])


def _greatest(a: Range, b: Range) -> Range:
    return max(a[0], b[0]), max(a[1], b[1])


_ON_BOTH: dict[str, Callable[..., Range]] = {
    "min": _least,
    "max": _greatest,
    "clamp": lambda value, low, high: _least(_greatest(value, low), high),
}
_ON_INTEGERS: dict[str, Callable[..., Range]] = {
    **_ON_BOTH,
    **{symbol: _operator(symbol) for symbol in "+-*/%"},
    "next": _operator("+"),
    "previous": _operator("-"),
    "negate": lambda a: (-a[1], -a[0]),
    "abs": intervals.absolute,
    "draw": _drawn,
    **dict.fromkeys(
        ["pow", "sign of power"], lambda a, *_: (0, UNBOUNDED[1]) if a[0] >= 0 else UNBOUNDED
    ),
}
_ON_REALS: dict[str, Callable[..., Range]] = {
    **_ON_BOTH,
    **dict.fromkeys(["floor", "ceiling", "round", "truncate"], _to_whole),
    "abs": reals.absolute,
    "sqrt": _root,
    "pow": power,
    "exp": lambda x: power((2.7, 2.8), x),
    "log": _logarithm,
    "unit": lambda _: (-1.0, 1.0),
    "angle": lambda *_: (-3.2, 3.2),
    "fraction": lambda: (0.0, math.nextafter(1.0, 0)),
}


def result(system: System, use: LibraryUse, limits: Range) -> Range | None:
    contract = use.contract
    found = _computed(system, use, limits)
    if is_real(limits):
        return found
    stated = contract.within or (SIZE if contract.length_of else limits)
    found = found and intervals.meet(found, stated)
    if found and (items := use.operands.get(contract.index_into or "")):
        size = sizes.at_use(system, items)
        found = size and intervals.meet(found, (-1, size[1] - 1))
    return found and ensured(system, use, "result", found)


def ensured(system: System, use: LibraryUse, subject: str, found: Range) -> Range | None:
    """What the relations of its contract leave."""
    left: Range | None = found
    for relation in use.contract.ensures:
        if left and relation.left == subject:
            other = _term(system, use, relation.right)
            left = other and intervals.restricted(left, relation.operator, other)
    return left


def _term(system: System, use: LibraryUse, term: str | int) -> Range | None:
    if isinstance(term, int):
        return term, term
    if (operand := use.operands.get(term.lstrip("#"))) is None:
        return UNBOUNDED
    if not term.startswith("#"):
        return values.of(system, operand)
    return (sizes.ever if use.contract.is_lazy else sizes.at_use)(system, operand)


def numbers_given(use: LibraryUse) -> list[bound.Expr]:
    """Its arguments in the order of its parameters."""
    names = (parameter.name for parameter in getattr(use.member, "parameters", ()))
    return [use.operands[name] for name in names if name in use.operands]


def _computed(system: System, use: LibraryUse, limits: Range) -> Range | None:
    name, given = use.contract.computes, numbers_given(use)
    if name in ("sum", "item", "mean"):
        return _of_items(system, use, limits)
    if not name or not all(limits_of(each.type) for each in given):
        return limits
    operands = [found for each in given if (found := values.of(system, each))]
    if len(operands) < len(given):
        return None
    if name in ("round", "truncate") and is_real(operands[0]) != is_real(limits):
        return _between_kinds(operands[0], use.node.type, limits)
    if not is_real(limits):
        function = _ON_INTEGERS.get(name)
        is_same = name in ("round", "truncate") and len(operands) == 1
        return operands[0] if is_same else function(*operands) if function else limits
    if name not in _ON_REALS or not all(map(is_real, operands[:1])):
        return limits
    found = reals.spanning(_ON_REALS[name](*operands), *filter(is_real, operands))
    if use.node.type == types.FLOAT and name in ("pow", "exp", "log", "round"):
        found = reals.padded(found, 1e-6)
    return reals.rounded(found, use.node.type)


def _between_kinds(found: Range, type_: types.Type, limits: Range) -> Range:
    if is_real(limits):
        return reals.padded(arithmetic.as_real(found, type_), _ERROR)
    return _signs_if_large(reals.whole(_to_whole(found), UNBOUNDED, math.trunc))


def items_of(program: Program, use: LibraryUse) -> Value | None:
    """The numbers that `Sum` or one of its kin goes through. None for any other member."""
    if "source" not in use.operands:
        return None
    if (flow := flow_at(program, use.node)) is None:
        return Origin.UNKNOWN
    selector = use.operands.get("selector")
    return Held(
        flow, flow.part(selector, RESULT) if selector else flow.part(use.operands["source"])
    )


def _item_range(system: System, use: LibraryUse, limits: Range) -> Range | None:
    return values.of_number(system, items_of(system.program, use) or Origin.UNKNOWN, limits)


def _of_items(system: System, use: LibraryUse, limits: Range) -> Range | None:
    name = use.contract.computes
    if name == "item":
        return _item_range(system, use, limits)
    if not is_real(limits):
        return total(system, use, limits)
    # The items of a mean may be integers.
    declared = use.declared_type("selector" if "selector" in use.operands else "source")
    own = limits_of(declared.arguments[-1]) if isinstance(declared, types.NamedType) else None
    item = own and _item_range(system, use, own)
    if item is None or not reals.is_finite(item):
        return limits
    low, high = float(min(item[0], 0)), float(max(item[1], 0))
    terms = 2.0 if name == "mean" and high - low < 1e280 else 2.0**64
    return reals.rounded((low * terms, high * terms), use.node.type)


def total(system: System, use: LibraryUse, limits: Range) -> Range | None:
    """That of every sum on the way, were it not to throw where it overflows."""
    item, count = _item_range(system, use, limits) or (0, 0), _term(system, use, "#source")
    return count and intervals.binary("*", item, (0, count[1]), types.LONG)


def made(system: System, value: Made, limits: Range) -> Range | None:
    """A number that the library gives an item, an `out` argument or a callback."""
    use = library_use(value.by)
    if use is None or limits_of(value.declared) != limits:
        return limits
    match use.contract.computes:
        case "range":
            given = numbers_given(use)
            start, count = (values.of(system, each) for each in given)
            stop = -relations.least(system, [(-1, each) for each in given], 0)
            return start and count and (start[0], max(stop - 1, start[0]))
        case "position":
            size = _term(system, use, "#source")
            return size and (0, max(min(size[1], SIZE[1]) - 1, 0))
    return limits
