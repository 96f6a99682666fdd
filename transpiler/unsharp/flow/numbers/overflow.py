"""Evidence that a program means its `int` and `long` arithmetic to wrap around."""

from __future__ import annotations

import math
from collections.abc import Iterator

from unsharp.flow.values.spread import reached_from
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.tree import children, walk

Operation = bound.Binary | bound.Unary | bound.Convert

# A constant of this size is a limit or a bit pattern. 1_000_000_007 stays just below.
_NEAR_LIMIT: dict[types.Type, int] = {
    types.INT: 2**30,
    types.UINT: 2**30,
    types.LONG: 2**62,
    types.ULONG: 2**62,
    types.FLOAT: 2**31,
    types.DOUBLE: 2**31,
}
_LEAST_HASH_FACTOR = 7
_SCRAMBLING_MEMBERS = ("GetHashCode", "Combine", "ToHashCode", "Next", "NextInt64")
_CONSTANT_KINDS = (
    bound.Literal,
    bound.FieldAccess,
    bound.VariableUse,
    bound.Unary,
    bound.Binary,
    bound.Convert,
)


class OverflowEvidence:
    def __init__(self, program: Program) -> None:
        self._deliberate = {*_feedback(program), *_hashing(program)}
        sources = [*self._deliberate, *_extreme_constants(program), *_scrambled(program)]
        self._extreme = reached_from(program, sources, _keeps_size)

    def is_extreme(self, value: bound.Expr) -> bool:
        """Whether a limit or a scrambled value may flow into it."""
        return value in self._extreme

    def is_against(self, operation: Operation) -> bool:
        """Whether the source gives reason to think that this result does not always fit."""
        if operation.is_checked is not None or operation in self._deliberate:
            return True
        if types.without_nullable(operation.type) in (types.UINT, types.ULONG):
            return True
        return _is_left_shift(operation) or any(
            operand in self._extreme or _is_left_shift(operand) for operand in children(operation)
        )


def reads_hash_codes(program: Program) -> bool:
    """Whether a hash code is ever more than a part of another, or a key to a collection."""
    for call in program.nodes(bound.Call):
        member = program.member_of(call) if call.method.name == "GetHashCode" else None
        if member and member.name != "GetHashCode":
            return True
    return any(group.method.name == "GetHashCode" for group in program.nodes(bound.MethodGroup))


def _is_left_shift(expr: object) -> bool:
    return isinstance(expr, bound.Binary) and expr.operator == "<<" and expr.constant is None


def _keeps_size(expr: bound.Expr) -> bool:
    if expr.constant is not None or expr.type in (types.BOOL, types.STRING):
        return False
    match expr:
        case bound.Binary("/" | "%" | ">>" | ">>>" | "&", _, right):
            return right.constant is None and expr.operator not in ("%", ">>")
        case bound.Convert(operand, bound.ConversionKind.NUMERIC):
            return _NEAR_LIMIT.get(expr.type, 0) <= _NEAR_LIMIT.get(operand.type, 0)
        case bound.PropertyAccess(_, member) | bound.Call(_, member):
            return member.name not in ("Length", "Count", "GetLength", "IndexOf")
    return True


def _extreme_constants(program: Program) -> Iterator[bound.Expr]:
    for kind in _CONSTANT_KINDS:
        for expr in program.nodes(kind):
            size = abs(expr.constant) if isinstance(expr.constant, int | float) else 0
            if size >= 2**30 and size >= _NEAR_LIMIT.get(expr.type, size + 1):
                yield expr


def _scrambled(program: Program) -> Iterator[bound.Expr]:
    """Values that may lie anywhere in the range of their type."""
    for call in program.nodes(bound.Call):
        is_bounded = call.method.name.startswith("Next") and call.arguments
        if (
            call.method.name in _SCRAMBLING_MEMBERS
            and call.method.is_library
            and not is_bounded
            or call.method.name == "Pow"
            and _is_extreme_power(call)
        ):
            yield call
    for binary in program.nodes(bound.Binary):
        if binary.constant is None and binary.operator in ("+", "-", "*", "<<"):
            is_shifted = binary.operator == "<<" and binary.left.constant is None
            if is_shifted or binary.is_checked is False:
                yield binary
    for cast in program.nodes(bound.Convert):
        is_unsigned = cast.constant is None and cast.operand.type in (types.UINT, types.ULONG)
        if is_unsigned and _keeps_size(cast):
            yield cast


def _is_extreme_power(call: bound.Call) -> bool:
    match [argument.value.constant for argument in call.arguments]:
        case [float(base), float(exponent)] if base > 0:
            return exponent * math.log2(base) >= 31
    return False


def _hashing(program: Program) -> Iterator[bound.Expr]:
    for member, code in program.code:
        if member.name == "GetHashCode":
            yield from (found for found in walk(code) if isinstance(found, bound.Binary))


def _feedback(program: Program) -> Iterator[bound.Expr]:
    """The product in `h = h * 31 + c` and its kin, and the difference in `bits &= bits - 1`."""
    suspects = []
    for binary in program.nodes(bound.Binary):
        if binary.constant is not None or binary.type not in (types.INT, types.LONG):
            continue
        parent = program.parent(binary)
        outer = parent if isinstance(parent, bound.Binary) else None
        if binary.operator == "*":
            factor = abs(binary.left.constant or binary.right.constant or 0)
            is_mixing = factor >= _LEAST_HASH_FACTOR and factor % 2 == 1
            if is_mixing and factor**2 >= _NEAR_LIMIT[binary.type] * 4:
                yield binary
            elif is_mixing or _takes_in_bits(outer):
                suspects.append(binary)
        elif binary.operator == "-" and binary.right.constant == 1 and outer:
            is_stored = isinstance(program.parent(outer), bound.Assign | bound.CompoundAssign)
            if outer.operator == "&" and is_stored:
                yield binary
    yield from _fed_back(program, suspects)


def _takes_in_bits(step: bound.Binary | None) -> bool:
    """Whether a product is combined with a character's code or a byte, or by exclusive or."""
    if step is None or step.operator not in ("+", "^"):
        return False
    return step.operator == "^" or any(
        isinstance(side, bound.Convert) and side.operand.type in (types.CHAR, types.BYTE)
        for side in (step.left, step.right)
    )


def _fed_back(program: Program, products: list[bound.Binary]) -> Iterator[bound.Binary]:
    """Those that take the result of one of them, by way of a variable or a fold."""
    reached = reached_from(
        program, products, lambda e: types.is_integer(e.type) or isinstance(e, bound.Lambda)
    )
    for product in products:
        operands = (found for found in walk(product) if not isinstance(found, bound.Binary))
        calls = (outer for outer in program.ancestors(product) if isinstance(outer, bound.Call))
        if not reached.isdisjoint(operands) or any(c.method.name == "Aggregate" for c in calls):
            yield product
