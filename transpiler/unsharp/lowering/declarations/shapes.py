"""Which types can have the `__init__` that `dataclass` writes, and with which fields."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from unsharp.flow.hierarchy import Hierarchy, lineage, owner_of, user_base
from unsharp.flow.member_uses import (
    MemberUses,
    Stored,
    is_chaining,
    member_of_receiver,
    methods_of,
    stored_members,
)
from unsharp.flow.type_arguments import TypeArguments
from unsharp.lowering import copies, generics, parameters
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import constructor_plan, forms, statics
from unsharp.lowering.declarations.constructor_plan import Constructors, chains_to_own
from unsharp.lowering.declarations.folding import Folding, is_literal, stored_values
from unsharp.lowering.declarations.names import Names
from unsharp.lowering.declarations.slots import Slots
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Event,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.tree import walk


class Shape(NamedTuple):
    # The field that each parameter of the constructor is stored in. Some may be inherited.
    given: dict[Parameter, Stored]
    others: list[Stored]

    @property
    def fields(self) -> list[Stored]:
        return [*self.given.values(), *self.others]


class Shapes(dict[TypeDefinition, Shape | None]):
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self.initializers: dict[TypeDefinition | None, list[bound.Initialized]] = defaultdict(list)
        for found in ctx.program.nodes(bound.Initialized):
            self.initializers[types.user_definition(found.type)].append(found)

    def __missing__(self, definition: TypeDefinition) -> Shape | None:
        self[definition] = self._find(definition) if self._is_candidate(definition) else None
        return self[definition]

    def _is_candidate(self, definition: TypeDefinition) -> bool:
        ctx = self._ctx
        plan = ctx.plan(Constructors)
        main = plan.main.get(definition)
        others = [constructor for constructor in plan.of[definition] if constructor is not main]
        if main is None or chains_to_own(main) or statics.static_constructor(definition):
            return False
        if not all(chains_to_own(other) and other not in plan.continued for other in others):
            return False
        if copy_constructor(definition):
            return False
        if generics.hidden_of_type(ctx, definition):
            return False
        if constructor_plan.captured_parameters(ctx, definition):
            return False
        fields = stored_members(definition, static=False)
        if any(isinstance(field, Event) or forms.has_backing(ctx, field) for field in fields):
            return False
        code = list(walk(*(field.initializer for field in fields if field.initializer)))
        if any(
            isinstance(found, bound.Assign | bound.CompoundAssign) and not _is_step(ctx, found)
            for found in code
        ):
            return False
        # A dataclass runs the initializers of its base first, and C# those of the subclass.
        if user_base(definition) and any(
            isinstance(found, bound.Call) and not found.method.is_library for found in code
        ):
            return False
        if is_data(definition):
            return True
        family = ctx.fact(Hierarchy).subtypes(definition)
        is_filled = any(
            assignments(found) for t in family for found in self.initializers.get(t, ())
        )
        is_plain = definition.base == types.OBJECT or user_base(definition) is not None
        return is_filled and is_plain and main.is_implicit and not main.is_primary

    def _find(self, definition: TypeDefinition) -> Shape | None:
        ctx = self._ctx
        constructor = ctx.plan(Constructors).main[definition]
        fields = stored_members(definition, static=False)
        if definition.is_anonymous:
            return Shape({Parameter(field.name, field.type): field for field in fields}, [])
        stored = self._inherited(constructor)
        direct = _stored_parameters(constructor, fields)
        if (
            stored is None
            or direct is None
            or len(stored) + len(direct) != len(constructor.parameters)
        ):
            return None
        stored |= direct
        if any(
            p not in stored or p.ref_kind or parameters.is_starred(ctx, p)
            for p in constructor.parameters
        ):
            return None
        given = {parameter: stored[parameter] for parameter in constructor.parameters}
        if not all(self._can_be_field(*pair) for pair in given.items()):
            return None
        others = [field for field in fields if field not in direct.values()]
        if len(set(given.values())) < len(given) or any(map(_names_parameter, others)):
            return None
        return Shape(given, others)

    def _can_be_field(self, parameter: Parameter, field: Stored) -> bool:
        ctx = self._ctx
        default = parameter.default or ctx.fact(Folding).defaults.get(parameter)
        if default and not is_literal(default):
            return False
        is_same = ctx.spell(parameter.name) == ctx.plan(Names).of(field)
        return is_same and (
            field.initializer is None or _parameter_in(field.initializer) is not None
        )

    def _inherited(self, constructor: Method) -> dict[Parameter, Stored] | None:
        """The first parameters, if they go straight to those of a base that has no more fields."""
        base = user_base(owner_of(constructor))
        if base is None:
            return {}
        shape = self[base]
        given = constructor.chained.arguments if constructor.chained else []
        if shape is None:
            return None
        if [argument.parameter for argument in given] != list(shape.given):
            return None
        passed = [_parameter_in(argument.value) for argument in given]
        if passed != constructor.parameters[: len(passed)]:
            return None
        if any(p.default for p in (*shape.given, *constructor.parameters[: len(passed)])):
            return None
        return dict(zip(constructor.parameters, shape.given.values(), strict=False))


def is_data(definition: TypeDefinition) -> bool:
    """Whether its values are equal when their fields are."""
    return definition.is_record or definition.is_anonymous or definition.kind is TypeKind.STRUCT


def _is_step(ctx: Context, assignment: bound.Expr) -> bool:
    return isinstance(ctx.program.parent(assignment), bound.Initialized)


def _parameter_in(value: object) -> Parameter | None:
    if isinstance(value, bound.VariableUse) and isinstance(value.variable, Parameter):
        return value.variable
    return None


def _names_parameter(field: Stored) -> bool:
    """Whether its initializer names one of the primary constructor."""
    named = map(_parameter_in, walk(field.initializer) if field.initializer else ())
    return any(p and p.function and p.function.is_primary for p in named)


def _stored_parameters(constructor: Method, fields: list[Stored]) -> dict[Parameter, Stored] | None:
    """None unless storing its parameters is all that a constructor does."""
    pairs = [(p, field) for field in fields if (p := _parameter_in(field.initializer))]
    assigned = stored_values(constructor) if constructor.body else {}
    if assigned is None:
        return None
    for field, value in assigned.items():
        if (parameter := _parameter_in(value)) is None:
            return None
        pairs.append((parameter, field))
    stored = dict(pairs)
    return stored if len(stored) == len(pairs) else None


def shape_of(ctx: Context, definition: TypeDefinition | None) -> Shape | None:
    return ctx.plan(Shapes)[definition] if definition else None


def assignments(expr: bound.Initialized) -> list[tuple[Member, bound.Expr]]:
    """The first steps of an initializer, as long as each assigns a member of the object itself."""
    found = []
    for step in expr.steps:
        if not isinstance(step, bound.Assign):
            break
        if (member := member_of_receiver(step.target, bound.Placeholder)) is None:
            break
        found.append((member, step.value))
    return found


def copy_constructor(definition: TypeDefinition) -> Method | None:
    """The one that a record declares for `with`."""
    for constructor in (
        methods_of(definition, MethodKind.CONSTRUCTOR) if definition.is_record else ()
    ):
        given = [types.user_definition(parameter.type) for parameter in constructor.parameters]
        if given == [definition] and constructor.body and definition.kind is TypeKind.CLASS:
            return constructor
    return None


def keywords(ctx: Context, expr: bound.Initialized) -> list[tuple[Member, bound.Expr]]:
    """The first steps of an initializer or a `with`, as far as a dataclass can take them."""
    definition = types.user_definition(expr.type)
    shape = shape_of(ctx, definition)
    if definition is None or shape is None:
        return []
    free = {field for base in lineage(definition) for field in stored_members(base, static=False)}
    if expr.is_with:
        subtypes = ctx.fact(Hierarchy).subtypes(definition)
        if not all(shape_of(ctx, t) and not has_mutable_parts(ctx, t) for t in subtypes):
            return []
    elif (
        not isinstance(expr.value, bound.New)
        or expr.value.constructor is None
        and any(f.initializer for f in shape.others)
    ):
        return []
    else:
        free -= set(shape.given.values())
        if expr.value.constructor and constructor_plan.factory_name(ctx, expr.value.constructor):
            return []
    return list(takewhile(lambda step: step[0] in free, assignments(expr)))


def is_always_initialized(ctx: Context, field: Stored) -> bool:
    """Whether each object of its class is given this field before any code can read it."""
    return _is_in_every_initializer(ctx, field, assignments)


def is_always_passed(ctx: Context, field: Stored) -> bool:
    """Whether each object of its dataclass is given this field as a keyword argument."""
    subtypes = ctx.fact(Hierarchy).subtypes(owner_of(field))
    is_generated = all(shape_of(ctx, subtype) for subtype in subtypes)
    return is_generated and _is_in_every_initializer(ctx, field, partial(keywords, ctx))


def _is_in_every_initializer(
    ctx: Context,
    field: Stored,
    steps: Callable[[bound.Initialized], list[tuple[Member, bound.Expr]]],
) -> bool:
    owner, program = owner_of(field), ctx.program
    subtypes = ctx.fact(Hierarchy).subtypes(owner)
    if owner.kind is TypeKind.STRUCT or not (program.entry_point or "required" in field.modifiers):
        return False
    given = (i.argument for found in ctx.fact(TypeArguments).given.values() for i in found)
    if ctx.fact(_creates_by_type) and any(types.user_definition(t) in subtypes for t in given):
        return False
    constructors = [c for t in subtypes for c in methods_of(t, MethodKind.CONSTRUCTOR)]
    if any(constructor.body or chains_to_own(constructor) for constructor in constructors):
        return False
    calls = (call for c in constructors for call in ctx.fact(MemberUses).calls.get(c, ()))
    parents = [
        parent
        for call in calls
        if (parent := program.parent(call)) or not is_chaining(program, call)
    ]
    return all(
        isinstance(parent, bound.Initialized)
        and any(member is field for member, _ in steps(parent))
        for parent in parents
    )


def _creates_by_type(program: Program) -> bool:
    is_activated = any(call.method.name == "CreateInstance" for call in program.nodes(bound.Call))
    return is_activated or any(new.constructor is None for new in program.nodes(bound.New))


def has_mutable_parts(ctx: Context, definition: TypeDefinition) -> bool:
    """Whether a copy of it needs copies of the structs in its fields."""
    fields = (f for base in lineage(definition) for f in stored_members(base, static=False))
    return any(copies.needs_copy(ctx, field.type) for field in fields)


def is_frozen(ctx: Context, definition: TypeDefinition) -> bool:
    """A dataclass and its relatives are frozen all together, or not at all."""
    family = ctx.fact(Hierarchy).subtypes(lineage(definition)[-1])
    if not is_data(definition) or any(
        has_mutable_parts(ctx, t) or not shape_of(ctx, t) for t in family
    ):
        return False
    fields = [field for t in family for field in stored_members(t, static=False)]
    return all(_is_never_assigned(ctx, field) for field in fields)


def _is_never_assigned(ctx: Context, field: Stored) -> bool:
    setter = field.setter if isinstance(field, Property) else field
    is_settable = setter is not None and not setter.modifiers & {"init", "readonly"}
    if is_settable and not ctx.program.entry_point:
        return False
    sharers = ctx.fact(Slots).of(field)
    for store in (s for sharer in sharers for s in ctx.fact(MemberUses).stores.get(sharer, ())):
        step = ctx.program.parent(store)
        outer = step and ctx.program.parent(step)
        user = ctx.program.member_of(store)
        if (
            isinstance(outer, bound.Initialized)
            and step in outer.steps[: len(keywords(ctx, outer))]
        ):
            continue
        is_generated = isinstance(user, Method) and user is ctx.plan(Constructors).main.get(
            owner_of(user)
        )
        if not (is_generated and isinstance(store.receiver, bound.This)):
            return False
    return True
