"""Which types can have the `__init__` that `dataclass` writes, and with which fields."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import Hierarchy, owner_of, user_base
from unsharp.flow.members.member_uses import (
    MemberUses,
    Stored,
    all_fields,
    copy_constructor,
    member_of_receiver,
    stored_members,
)
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context
from unsharp.lowering.plans import constructor_plan, forms, overload_sets, statics
from unsharp.lowering.plans.constructor_plan import Constructors, chains_to_own
from unsharp.lowering.plans.folding import Folding, is_literal, stored_values
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import generics
from unsharp.model import bound, types
from unsharp.model.symbols import (
    Event,
    Field,
    Member,
    Method,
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


class Step(NamedTuple):
    member: Member
    value: bound.Expr


class Shapes(dict[TypeDefinition, Shape | None]):
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        initializers = filter(leading_assignments, ctx.program.nodes(bound.Initialized))
        self._filled = {types.user_definition(found.type) for found in initializers}

    def __missing__(self, definition: TypeDefinition) -> Shape | None:
        fields = stored_members(definition, static=False)
        is_possible = (
            self._has_one_way_in(definition)
            and self._is_wanted(definition)
            and self._has_only_plain_state(definition, fields)
        )
        self[definition] = self._find(definition, fields) if is_possible else None
        return self[definition]

    def _has_one_way_in(self, definition: TypeDefinition) -> bool:
        """Whether all its constructors end in `__init__`, and only that has an object before."""
        plan = self._ctx.plan(Constructors)
        main = plan.main.get(definition)
        if main is None or chains_to_own(main) or copy_constructor(definition):
            return False
        others = (constructor for constructor in plan.of[definition] if constructor is not main)
        return all(chains_to_own(other) and other not in plan.continued for other in others)

    def _is_wanted(self, definition: TypeDefinition) -> bool:
        """An ordinary class is a dataclass only if object initializers fill it."""
        if is_data(definition):
            return True
        main = self._ctx.plan(Constructors).main[definition]
        is_plain = definition.base == types.OBJECT or user_base(definition) is not None
        is_filled = not self._filled.isdisjoint(self._ctx.fact(Hierarchy).subtypes(definition))
        if not self._ctx.program.entry_point and "public" in definition.modifiers:
            is_filled = any(map(_is_settable, all_fields(definition)))  # Whoever its callers are.
        return is_plain and is_filled and main.is_implicit and not main.is_primary

    def _has_only_plain_state(self, definition: TypeDefinition, fields: list[Stored]) -> bool:
        ctx = self._ctx
        if statics.static_constructor(definition) or generics.hidden_of_type(ctx, definition):
            return False
        if constructor_plan.captured_parameters(ctx, definition):
            return False
        if any(isinstance(field, Event) or forms.has_backing(ctx, field) for field in fields):
            return False
        code = walk(*(field.initializer for field in fields if field.initializer))
        return not any(map(self._shows_when_run, code))

    def _shows_when_run(self, found: object) -> bool:
        """A dataclass makes no default for a field that is given, and those of its base first."""
        program = self._ctx.program
        match found:
            case bound.Call(_, method) | bound.New(Method() as method) if not method.is_library:
                return program.fact(Effects).of(method) is Effect.WRITES
            case bound.FieldAccess(None, member) | bound.PropertyAccess(None, member):
                return not (member.is_library or program.fact(MemberUses).is_stable(member))
            case bound.Expr() if isinstance(program.parent(found), bound.Initialized):
                return False
            case bound.Call(receiver, method):
                is_console = owner_of(method).name == "Console"
                return is_console or bool(receiver and method.entry and method.entry.changes)
        return isinstance(found, bound.Assign | bound.CompoundAssign | bound.DelegateCall)

    def _find(self, definition: TypeDefinition, fields: list[Stored]) -> Shape | None:
        if definition.is_anonymous:
            return Shape({Parameter(field.name, field.type): field for field in fields}, [])
        constructor = self._ctx.plan(Constructors).main[definition]
        inherited, own = self._inherited(constructor), _stored_parameters(constructor, fields)
        if inherited is None or own is None or inherited.keys() & own.keys():
            return None
        stored = inherited | own
        given = {p: stored[p] for p in constructor.parameters if self._fits(p, stored.get(p))}
        others = [field for field in fields if field not in own.values()]
        is_one_to_one = len(set(given.values())) == len(constructor.parameters)
        return (
            Shape(given, others)
            if is_one_to_one and not any(map(_names_parameter, others))
            else None
        )

    def _fits(self, parameter: Parameter, field: Stored | None) -> bool:
        ctx = self._ctx
        if field is None or parameter.ref_kind or overload_sets.is_starred(ctx, parameter):
            return False
        default = parameter.default or ctx.fact(Folding).defaults.get(parameter)
        if default and not is_literal(default):
            return False
        is_overwritten = field.initializer is not None and not _parameter_in(field.initializer)
        return ctx.spell(parameter.name) == ctx.plan(Names).of(field) and not is_overwritten

    def _inherited(self, constructor: Method) -> dict[Parameter, Stored] | None:
        """The first parameters, if they go straight to those of the base."""
        base = user_base(owner_of(constructor))
        if base is None:
            return {}
        shape = self[base]
        given = constructor.chained.arguments if constructor.chained else []
        if shape is None or [argument.parameter for argument in given] != list(shape.given):
            return None
        first = constructor.parameters[: len(given)]
        if [_parameter_in(argument.value) for argument in given] != first:
            return None
        has_defaults = any(parameter.default for parameter in (*shape.given, *first))
        return None if has_defaults else dict(zip(first, shape.given.values(), strict=True))


def _is_settable(field: Stored) -> bool:
    setter = field.setter if isinstance(field, Property) else None
    is_hidden = setter and setter.modifiers & {"private", "protected", "internal"}
    is_open = (setter and not is_hidden) or (
        isinstance(field, Field) and "readonly" not in field.modifiers
    )
    return "public" in field.modifiers and bool(is_open)


def is_data(definition: TypeDefinition) -> bool:
    """Whether its values are equal when their fields are."""
    return definition.is_record or definition.is_anonymous or definition.kind is TypeKind.STRUCT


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


def leading_assignments(expr: bound.Initialized) -> list[Step]:
    """The first steps of an initializer, as long as each assigns a member of the object itself."""
    found = []
    for step in expr.steps:
        if not isinstance(step, bound.Assign):
            break
        if (member := member_of_receiver(step.target, bound.Placeholder)) is None:
            break
        found.append(Step(member, step.value))
    return found
