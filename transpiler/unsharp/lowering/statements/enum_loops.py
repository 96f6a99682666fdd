"""A `for` that steps through an enum, as a loop over its members."""

from __future__ import annotations

from itertools import pairwise

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.plans.enum_classes import is_flags
from unsharp.lowering.statements import jumps
from unsharp.lowering.values import enums, reflection
from unsharp.model import bound
from unsharp.model.symbols import Local, TypeKind
from unsharp.model.types import kind_of, user_definition
from unsharp.tree import clone


def as_member_loop(ctx: Context, loop: bound.For) -> list[core.Stmt] | None:
    match loop:
        case bound.For(
            [bound.Declare(variable, bound.Expr() as start)],
            bound.Binary("<" | "<=" as operator, bound.VariableUse(tested), limit),
            _,
            [bound.CompoundAssign(bound.VariableUse(stepped), "++")],
        ) if variable is tested is stepped and (numbers := _numbers(variable)):
            pass
        case _:
            return None
    captures, name = ctx.fact(Captures), variables.plain_name(ctx, variable)
    if name is None or variable in captures.captured or len(captures.stores[variable]) > 1:
        return None
    if not isinstance(limit, bound.VariableUse | bound.FieldAccess):
        return None
    if (
        ctx.fact(Effects).may_change([loop.body], limit)
        or getattr(limit, "variable", 0) is variable
    ):
        return None
    source = reflection.runtime_class(ctx, variable.type)
    if (start.constant, operator, limit.constant) != (numbers[0], "<=", numbers[-1]):
        first, last = (enums.to_number(ctx, ctx.value(end), end.type) for end in (start, limit))
        steps = build.call("range", first, build.offset(last, int(operator == "<=")))
        source = build.call("map", source, steps)
    with jumps.in_loop(ctx):
        body = ctx.statements(loop.body)
    if not effects.mentions(name.variable, *body):
        return [core.For(source, variables.discard(ctx), body)]
    return [core.Declare(clone(name)), core.For(source, name, body)]


def _numbers(variable: Local) -> list[int]:
    """The values of its enum, if they are declared in order and without a gap."""
    definition = user_definition(variable.type)
    if definition is None or kind_of(variable.type) is not TypeKind.ENUM or is_flags(definition):
        return []
    numbers = [enums.number_of(field) for field in enums.members_of(definition)]
    return numbers if all(b == a + 1 for a, b in pairwise(numbers)) else []
