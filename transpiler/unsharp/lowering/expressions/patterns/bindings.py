"""The variables that patterns declare."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.references import References
from unsharp.lowering.context import Context
from unsharp.lowering.values import copies, type_tests
from unsharp.model import bound
from unsharp.model.symbols import Variable
from unsharp.model.types import Type, without_nullable

_AROUND_WHOLE_PATTERN = (
    bound.NotPattern,
    bound.BinaryPattern,
    bound.Arm,
    bound.Case,
    bound.Section,
)


def same_as(ctx: Context, variable: Variable) -> Variable | None:
    """After `shape is Circle circle`, Python goes on to say `shape`, if neither name changes."""
    return ctx.plan(_aliases).get(variable)


def needs_assigning(ctx: Context, variable: Variable) -> bool:
    return variable in ctx.fact(Captures).uses and not same_as(ctx, variable)


def _aliases(ctx: Context) -> dict[Variable, Variable]:
    aliases: dict[Variable, Variable] = {}
    for pattern in ctx.program.nodes(bound.ObjectPattern):
        local, value = pattern.variable, tested_value(ctx, pattern)
        tested = value.variable if isinstance(value, bound.VariableUse) else None
        is_fixed = local and tested and _is_fixed(ctx, local) and _is_fixed(ctx, tested)
        if local and tested and is_fixed and binds_subject_itself(ctx, tested.type, local.type):
            aliases[local] = aliases.get(tested, tested)
    return aliases


def tested_value(ctx: Context, pattern: bound.Pattern) -> bound.Expr | None:
    """What a pattern is matched against, where the source has an expression for it."""
    outer = ctx.program.parent(pattern)
    while isinstance(outer, _AROUND_WHOLE_PATTERN):
        outer = ctx.program.parent(outer)
    if isinstance(outer, bound.Is | bound.SwitchExpr | bound.Switch):
        return outer.operand
    return outer.value if isinstance(outer, bound.MemberPattern) else None


def _is_fixed(ctx: Context, variable: Variable) -> bool:
    return not (
        variable.ref_kind
        or ctx.fact(Captures).is_reassigned(variable)
        or variable in ctx.fact(Captures).captured
        or ctx.fact(References).is_in_cell(variable)
    )


def binds_subject_itself(ctx: Context, static: Type, tested: Type) -> bool:
    """Whether the variable gets the very value that was tested: not unboxed, and not a copy."""
    if copies.needs_copy(ctx, tested):
        return False
    if without_nullable(static) == tested:
        return True
    return isinstance(type_tests.narrowed(ctx, build.temporary("value"), static, tested), core.Name)
