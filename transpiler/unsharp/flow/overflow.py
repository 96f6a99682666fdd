"""Evidence that a program means its `int` and `long` arithmetic to wrap around."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.spread import holder_of, reached_from
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol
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
        if call.method.name in _SCRAMBLING_MEMBERS and call.method.is_library and not is_bounded:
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


def _hashing(program: Program) -> Iterator[bound.Expr]:
    for member, code in program.code:
        if member.name == "GetHashCode":
            yield from (found for found in walk(code) if isinstance(found, bound.Binary))


def _feedback(program: Program) -> Iterator[bound.Expr]:
    """The products in `h = h * 31 + c` and its kin, also when a fold carries `h`."""
    for product in program.nodes(bound.Binary):
        is_signed = product.operator == "*" and product.type in (types.INT, types.LONG)
        if is_signed and product.constant is None and _is_feedback(program, product):
            yield product


def _is_feedback(program: Program, product: bound.Binary) -> bool:
    factors = [abs(f.constant) for f in (product.left, product.right) if f.constant is not None]
    is_mixing = any(factor >= _LEAST_HASH_FACTOR and factor % 2 for factor in factors)
    if is_mixing and factors[0] ** 2 >= _NEAR_LIMIT[product.type] * 4:
        return True
    fed = _fed_back(program, product)
    if fed is None or not (is_mixing or "hash" in fed.name.lower() or "seed" in fed.name.lower()):
        return False
    return any(
        isinstance(found, bound.Placeholder) or holder_of(found) is fed
        for found in walk(product)
        if isinstance(found, bound.Expr)
    )


def _fed_back(program: Program, product: bound.Binary) -> Symbol | None:
    """What the arithmetic around a product is stored in."""
    for outer in program.ancestors(product):
        match outer:
            case bound.Assign(target) | bound.CompoundAssign(target):
                return holder_of(target)
            case bound.Lambda(method) if len(method.parameters) == 2:
                return method.parameters[0]
            case bound.Binary() | bound.Convert() | bound.Return() | bound.Block():
                continue
        break
    return None
