"""The steps of an object initializer or a `with` that can be keyword arguments of a dataclass."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import takewhile

from unsharp.flow.members.hierarchy import Hierarchy, owner_of, type_parts
from unsharp.flow.members.member_uses import MemberUses, Stored, all_fields, is_chaining, methods_of
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering.context import Context
from unsharp.lowering.plans import constructor_plan
from unsharp.lowering.values import copies, shapes
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import MethodKind, TypeDefinition, TypeKind
from unsharp.model.types import is_named, user_definition


def of(ctx: Context, expr: bound.Initialized) -> list[shapes.Step]:
    """They are the first steps, so that the order of evaluation stays."""
    definition = user_definition(expr.type)
    shape = shapes.shape_of(ctx, definition)
    if definition is None or shape is None:
        return []
    free = set(all_fields(definition))
    if expr.is_with:
        is_possible = _can_replace(ctx, definition)
    else:
        is_possible = _calls_init(ctx, expr.value, shape)
        free -= set(shape.given.values())
    steps = shapes.leading_assignments(expr) if is_possible else []
    return list(takewhile(lambda step: step.member in free, steps))


def _can_replace(ctx: Context, definition: TypeDefinition) -> bool:
    subtypes = ctx.fact(Hierarchy).subtypes(definition)
    return all(shapes.shape_of(ctx, t) and not copies.has_mutable_parts(ctx, t) for t in subtypes)


def _calls_init(ctx: Context, made: bound.Expr, shape: shapes.Shape) -> bool:
    if not isinstance(made, bound.New):
        return False
    if made.constructor is None:
        # The default value of a struct has keywords of its own, to overrule the initializers.
        return not any(field.initializer for field in shape.others)
    return constructor_plan.factory_name(ctx, made.constructor) is None


def is_always_initialized(ctx: Context, field: Stored) -> bool:
    """Whether each object of its class is given this field before any code can read it."""
    return _is_in_every_initializer(ctx, field, shapes.leading_assignments)


def is_always_passed(ctx: Context, field: Stored) -> bool:
    """Whether each object of its dataclass is given this field as a keyword argument."""
    subtypes = ctx.fact(Hierarchy).subtypes(owner_of(field))
    is_generated = all(shapes.shape_of(ctx, subtype) for subtype in subtypes)
    return is_generated and _is_in_every_initializer(ctx, field, partial(of, ctx))


def _is_in_every_initializer(
    ctx: Context, field: Stored, steps: Callable[[bound.Initialized], list[shapes.Step]]
) -> bool:
    owner, program = owner_of(field), ctx.program
    subtypes = ctx.fact(Hierarchy).subtypes(owner)
    if owner.kind is TypeKind.STRUCT or not (program.entry_point or "required" in field.modifiers):
        return False
    constructors = [c for t in subtypes for c in methods_of(t, MethodKind.CONSTRUCTOR)]
    if any(c.body for c in constructors) or not ctx.fact(_made_by_type).isdisjoint(subtypes):
        return False
    calls = (call for c in constructors for call in ctx.fact(MemberUses).calls.get(c, ()))
    users = [program.parent(call) for call in calls if not is_chaining(program, call)]
    return all(
        isinstance(user, bound.Initialized) and any(step.member is field for step in steps(user))
        for user in users
    )


def _made_by_type(program: Program) -> set[TypeDefinition | None]:
    """The classes that may be made without a `new` that names them."""
    if any(call.method.name == "CreateInstance" for call in program.nodes(bound.Call)):
        return set(program.types)
    given = program.fact(TypeArguments).given
    made = {user_definition(i.argument) for p in given if "new" in p.kinds for i in given[p]}
    lazy = (new.type for new in program.nodes(bound.New) if is_named(new.type, "System.Lazy"))
    return made | {user_definition(part) for type_ in lazy for part in type_parts(type_)}


def is_required(ctx: Context, field: Stored) -> bool:
    """Whether every creation passes it, so that it needs no default."""
    return field.initializer is None and is_always_passed(ctx, field)
