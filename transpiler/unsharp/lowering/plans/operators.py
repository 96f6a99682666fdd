"""User-defined operators: dunder methods where Python would pick the same one, else names."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.flow.members.hierarchy import Hierarchy, owner_of, user_base
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.reification.observations import Observations
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.lowering.plans import overloads
from unsharp.model import bound
from unsharp.model.bound import unconverted
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, MethodKind, Parameter, TypeKind
from unsharp.model.types import BOOL, TypeParameter, is_value_type, user_definition
from unsharp.tree import walk

# The .NET name: Python's symbol, the stem of its dunder, and the name of a plain method.
BINARY = {
    "op_Addition": ("+", "add", "add"),
    "op_Subtraction": ("-", "sub", "subtract"),
    "op_Multiply": ("*", "mul", "multiply"),
    "op_Division": ("/", "truediv", "divide"),
    "op_Modulus": ("%", "mod", "remainder"),
    "op_BitwiseAnd": ("&", "and", "bitwise_and"),
    "op_BitwiseOr": ("|", "or", "bitwise_or"),
    "op_ExclusiveOr": ("^", "xor", "xor"),
    "op_LeftShift": ("<<", "lshift", "shift_left"),
    "op_RightShift": (">>", "rshift", "shift_right"),
}
ORDERING = {
    "op_LessThan": ("<", "lt", "is_less"),
    "op_LessThanOrEqual": ("<=", "le", "is_at_most"),
    "op_GreaterThan": (">", "gt", "is_greater"),
    "op_GreaterThanOrEqual": (">=", "ge", "is_at_least"),
}
UNARY = {
    "op_UnaryNegation": ("-", "neg", "negate"),
    "op_UnaryPlus": ("+", "pos", "plus"),
    "op_OnesComplement": ("~", "invert", "complement"),
}
EQUALITY = {"op_Equality": "==", "op_Inequality": "!="}
_PLAIN_NAMES = {
    **{name: words[2] for name, words in (BINARY | ORDERING | UNARY).items()},
    "op_Equality": "are_equal",
    "op_Inequality": "are_different",
    "op_LogicalNot": "logical_not",
    "op_True": "is_true",
    "op_False": "is_false",
    "op_Increment": "increment",
    "op_Decrement": "decrement",
    "op_UnsignedRightShift": "shift_right_unsigned",
}


def plain_name(method: Method) -> str:
    name = method.name.replace("op_Checked", "op_")
    if name not in ("op_Implicit", "op_Explicit"):
        stem = name.removesuffix("Assignment")
        plain = _PLAIN_NAMES[stem] + "_in_place" * (stem != name)
    elif user_definition(method.type) is method.owner:
        plain = f"from_{overloads.type_word(method.parameters[0].type)}"
    else:
        plain = f"to_{overloads.type_word(method.type)}"
    return plain if name == method.name else f"{plain}_checked"


def receiver_of(ctx: Context, member: Member) -> Parameter | None:
    """The operand that becomes `self`: one of the operator's own type."""
    if not (isinstance(member, Method) and member.kind is MethodKind.OPERATOR):
        return None
    if member.extends or (member.name in EQUALITY and not _is_only_equality(ctx, member)):
        return None
    for parameter in member.parameters:
        is_own = user_definition(parameter.type) is member.owner
        is_self_type = isinstance(parameter.type, TypeParameter) and (
            owner_of(member).kind is TypeKind.INTERFACE
        )
        if is_own or is_self_type:
            if ctx.fact(Captures).is_reassigned(parameter):
                return None
            if parameter is member.parameters[0] and member.name in (BINARY | ORDERING | EQUALITY):
                return parameter
            is_usable = parameter is member.parameters[0] or member.name in BINARY
            return parameter if is_usable and not _looks_for_null(ctx, parameter) else None
    return None


def may_lack_receiver(ctx: Context, method: Method, left: bound.Expr | None = None) -> bool:
    """Whether the operator makes sense of a null `self`, and gets one: here, or else anywhere."""
    if not _looks_for_null(ctx, method.parameters[0]):
        return False
    operands = [left] if left else [use.left for use in ctx.fact(_applications).get(method, ())]
    return any(map(ctx.fact(Nullness).may_be_null, operands))


def _applications(program: Program) -> dict[Method, list[bound.Binary]]:
    uses: dict[Method, list[bound.Binary]] = defaultdict(list)
    for binary in program.nodes(bound.Binary):
        if binary.method:
            uses[binary.method].append(binary)
    return uses


def _is_only_equality(ctx: Context, method: Method) -> bool:
    """Whether `==` and `!=` can be `__eq__` and `__ne__`: nothing asks for `Equals`."""
    owner = owner_of(method)
    if owner.is_record or owner.kind is TypeKind.INTERFACE or user_base(owner):
        return False
    if (
        owner.named("Equals")
        or owner.named("GetHashCode")
        or ctx.fact(Hierarchy).is_extended(owner)
    ):
        return False
    both = [m for name in EQUALITY for m in owner.named(name) if isinstance(m, Method)]
    are_plain = all(
        m.type == BOOL and all(user_definition(p.type) is owner for p in m.parameters) for m in both
    )
    if not are_plain or owner in ctx.fact(Observations).compared:
        return False
    uses = (use for m in both for use in ctx.fact(_applications).get(m, ()))
    operands = (operand for use in uses for operand in (use.left, use.right))
    return not any(map(ctx.fact(Nullness).may_be_null, operands))


def dunder_of(ctx: Context, member: Member) -> str | None:
    receiver = receiver_of(ctx, member)
    if receiver and member.name in EQUALITY:
        return "__eq__" if member.name == "op_Equality" else "__ne__"
    words = (BINARY | ORDERING | UNARY).get(member.name) if receiver else None
    if not (words and isinstance(member, Method)):
        return None
    if member.name in ORDERING and (member.type != BOOL or _may_disagree_with_sort(ctx, member)):
        return None
    return f"__{words[1]}__" if receiver is member.parameters[0] else f"__r{words[1]}__"


def is_plain_equality(ctx: Context, method: Method) -> bool:
    """Whether this `==` or `!=` agrees with the type's `Equals`, so that `__eq__` serves both."""
    owner = owner_of(method)
    if method.name not in EQUALITY or method.type != BOOL:
        return False
    if method.is_implicit or owner.kind is TypeKind.INTERFACE:
        return True
    if any(user_definition(p.type) is not owner for p in method.parameters):
        return False
    equals = owner.named("Equals")
    if not any(member.overrides for member in equals):
        return False
    operators = [*owner.named("op_Equality"), *owner.named("op_Inequality")]
    if method.name == "op_Inequality" and not _only_hands_over(method, "Equals", "op_Equality"):
        return False
    if not all(_is_silent(m) for m in operators):
        return False
    if any(m.name == "op_Equality" and _only_hands_over(m, "Equals") for m in operators):
        return True
    is_sealed = not ctx.fact(Hierarchy).is_extended(owner)
    return (
        is_sealed
        and any(_hands_over(m, "op_Equality") for m in equals)
        and all(_only_hands_over(m, "Equals", "op_Equality") for m in equals)
    )


def is_needless(ctx: Context, method: Method) -> bool:
    """Whether `__eq__` takes the place of this operator altogether."""
    if method.name == "op_Inequality" and receiver_of(ctx, method):
        return _is_negated_equality(method)
    if not is_plain_equality(ctx, method):
        return False
    if method.body is None:
        return True
    if any(_hands_over(equals, method.name) for equals in owner_of(method).named("Equals")):
        return False
    return method.name == "op_Inequality" or _hands_over(method, "Equals")


def _is_negated_equality(method: Method) -> bool:
    """`!(a == b)`, which is what Python does without a `__ne__`."""
    match method.body:
        case bound.Block(
            [
                bound.Return(
                    bound.Unary(
                        "!", bound.Binary("==", bound.VariableUse(left), bound.VariableUse(right))
                    )
                )
            ]
        ):
            return [left, right] == method.parameters
    return False


def _is_silent(member: Member) -> bool:
    return not _calls(member, "Write", "WriteLine")


def _may_disagree_with_sort(ctx: Context, method: Method) -> bool:
    """Python sorts by `<`, and .NET by `CompareTo`."""
    owner = owner_of(method)
    compare_to = owner.named("CompareTo")
    if not compare_to or owner not in ctx.fact(Observations).sorted:
        return False
    return not _calls(method, "CompareTo", "Compare")


def _uses(member: Member, names: tuple[str, ...]) -> Iterator[bound.Call | bound.Binary]:
    for found in walk(member.body) if isinstance(member, Method) and member.body else ():
        if (
            isinstance(found, bound.Call | bound.Binary)
            and found.method
            and found.method.name in names
        ):
            yield found


def _calls(member: Member, *names: str) -> bool:
    return any(_uses(member, names))


def _hands_over(member: Member, *names: str) -> bool:
    """Whether it calls one of these on two whole values of its own type, not on their parts."""
    for use in _uses(member, names):
        operands = (
            [use.left, use.right]
            if isinstance(use, bound.Binary)
            else [use.receiver, *(a.value for a in use.arguments)]
        )
        given = [operand for operand in operands if operand][-2:]
        if len(given) == 2 and all(map(_is_whole, given)):
            return any(user_definition(unconverted(o).type) is member.owner for o in given)
    return False


def _only_hands_over(member: Member, *names: str) -> bool:
    """Whether, besides, it looks at no part of the values."""
    body = member.body if isinstance(member, Method) else None
    parts = (
        found
        for found in (walk(body) if body else ())
        if isinstance(found, bound.FieldAccess | bound.PropertyAccess) and found.receiver
    )
    return _hands_over(member, *names) and not any(parts)


def _is_whole(operand: bound.Expr) -> bool:
    while isinstance(operand, bound.Convert | bound.As):
        operand = operand.operand
    return isinstance(operand, bound.VariableUse | bound.This | bound.Placeholder)


def _looks_for_null(ctx: Context, parameter: Parameter) -> bool:
    captures = ctx.fact(Captures)
    if is_value_type(parameter.type):
        return False
    for use in captures.uses.get(parameter, ()):
        user = ctx.program.parent(use)
        if isinstance(user, bound.Convert):
            user = ctx.program.parent(user)
        if isinstance(user, bound.Argument):
            user = ctx.program.parent(user)
        match user:
            case bound.Binary(_, left, right) if bound.is_null(left) or bound.is_null(right):
                return True
            case bound.Is() | bound.ConditionalAccess() | bound.Coalesce():
                return True
            case bound.Call(method=method) if method.name in ("ReferenceEquals", "ThrowIfNull"):
                return True
    return False
