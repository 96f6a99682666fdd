"""Where static state lives, and when it gets its values.

That is when the module is loaded, unless the program could tell. Then it is on first use, as in
.NET. A generic type whose state changes has one set of it for each of its closed types.
"""

from __future__ import annotations

from enum import Enum, auto

from unsharp.flow.control.handlers import Handlers
from unsharp.flow.members.hierarchy import lineage, mentioned_definitions, owner_of
from unsharp.flow.members.member_uses import (
    Access,
    MemberUses,
    Stored,
    has_storage,
    is_constant,
    methods_of,
    stored_members,
)
from unsharp.flow.members.reach import Reach, Reached
from unsharp.lowering.context import Context
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.names import Names
from unsharp.model import bound
from unsharp.model.symbols import Member, Method, MethodKind, TypeDefinition, TypeKind
from unsharp.model.types import (
    VOID,
    NamedType,
    TypeParameter,
    ancestry,
    can_be_null,
)
from unsharp.tree import walk


class Start(Enum):
    ON_LOAD = auto()
    ON_FIRST_USE = auto()
    FOR_EACH_TYPE = auto()


class Statics:
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self.reached = {t: ctx.fact(Reach).of(*_initializing_code(t)) for t in ctx.program.types}
        self.start = {t: self._choose(t) for t in ctx.program.types}
        self._constructors: dict[TypeDefinition, Method] = {}

    def constructor(self, definition: TypeDefinition) -> Method:
        """The static constructor, or an empty one in its static_members.place."""
        if definition not in self._constructors:
            kind, modifiers = MethodKind.STATIC_CONSTRUCTOR, frozenset({"static"})
            implied = Method(".cctor", VOID, kind=kind, owner=definition, modifiers=modifiers)
            self._constructors[definition] = static_constructor(definition) or implied
        return self._constructors[definition]

    def prerequisites(self, reached: Reached) -> list[TypeDefinition]:
        """The types that must be ready before some code runs, and those that these need."""
        found = _types_in(reached)
        for known in found:  # Grows while it is read.
            if not layout.is_dissolved(self._ctx, known):
                bases = (t.definition for t in ancestry(known) if not t.definition.is_library)
                further = (*bases, *_types_in(self.reached[known]), *_held_by_value(known))
                found += [t for t in dict.fromkeys(further) if t not in found]
        return found

    def may_fail_visibly(self, definition: TypeDefinition) -> bool:
        """Whether the program may catch an exception from the type's initialization."""
        handlers = self._ctx.fact(Handlers)
        is_awaited = "System.TypeInitializationException" in handlers.tested
        has_code = bool(_initializing_code(definition))
        throws = self.reached[definition].throws and bool(self._ctx.program.nodes(bound.Catch))
        return has_code and (is_awaited or throws)

    def _choose(self, definition: TypeDefinition) -> Start:
        if layout.is_dissolved(self._ctx, definition):
            return Start.ON_LOAD
        if definition.type_parameters and self._differs_by_type(definition):
            return Start.FOR_EACH_TYPE
        return Start.ON_FIRST_USE if self._timing_shows(definition) else Start.ON_LOAD

    def _differs_by_type(self, definition: TypeDefinition) -> bool:
        if static_constructor(definition):
            return True
        variables = static_variables(definition)
        if not all(map(self._ctx.fact(MemberUses).is_stable, variables)):
            return True
        return any(m.initializer is None or _names_parameter(m.initializer) for m in variables)

    def _timing_shows(self, definition: TypeDefinition) -> bool:
        reached, uses = self.reached[definition], self._ctx.fact(MemberUses)
        foreign = [m for m in reached.members if _is_variable(m) and m.owner is not definition]
        entry = self._ctx.program.entry_point
        is_first = entry is not None and entry.owner is definition
        if self.may_fail_visibly(definition):
            return True
        if reached.is_visible or not (is_first or all(map(uses.is_surely_stable, foreign))):
            return True
        for other in dict.fromkeys(map(owner_of, foreign)):
            if self.reached[other].is_visible:
                return True
            if any(_is_variable(m) and m.owner is definition for m in self.reached[other].members):
                return True
        file_of = self._ctx.plan(layout.Layout).file_of
        return any(
            file_of[other] is not file_of[definition] and definition in lineage(other)
            for other in _types_in(reached)
        )


def _types_in(reached: Reached) -> list[TypeDefinition]:
    owners = [member.owner for member in reached.members if member.owner]
    return list(dict.fromkeys([*reached.types, *owners]))


def _held_by_value(definition: TypeDefinition) -> list[TypeDefinition]:
    """The structs and enums that making one of this type makes too."""
    held = [m.type for m in stored_members(definition, static=False) if not can_be_null(m.type)]
    return [found for type_ in held for found in mentioned_definitions(type_)]


def _is_variable(member: Member) -> bool:
    return member.is_static and has_storage(member) and not is_constant(member)


def _names_parameter(initializer: bound.Expr) -> bool:
    """Whether its value may depend on a type argument."""
    for found in walk(initializer):
        match found:
            case bound.TypeOf() | bound.Call(receiver=None, method=Method(is_library=False)):
                return True
            case bound.Default() | bound.New() if isinstance(found.type, TypeParameter):
                return True
            case bound.New(Method(is_library=False), type=NamedType(_, [_, *_])):
                return True
            case bound.Default(type=NamedType(TypeDefinition(kind=TypeKind.STRUCT), [_, *_])):
                return True
            case bound.NewArray(sizes) if sizes[0].constant != 0:
                return True
    return False


def static_constructor(definition: TypeDefinition) -> Method | None:
    return next(iter(methods_of(definition, MethodKind.STATIC_CONSTRUCTOR)), None)


def static_variables(definition: TypeDefinition) -> list[Stored]:
    return [m for m in stored_members(definition, static=True) if not is_constant(m)]


def _initializing_code(definition: TypeDefinition) -> list[bound.Bound]:
    constructor = static_constructor(definition)
    roots = [
        *(m.initializer for m in static_variables(definition)),
        constructor and constructor.body,
    ]
    return [root for root in roots if root]


def start_of(ctx: Context, definition: TypeDefinition) -> Start:
    return ctx.plan(Statics).start[definition]


def starter_name(ctx: Context, definition: TypeDefinition) -> str:
    wanted = "statics" if start_of(ctx, definition) is Start.FOR_EACH_TYPE else "initialized"
    return ctx.plan(Names).invent(definition, definition, wanted, is_inherited=False)


def is_named_too_early(ctx: Context, access: Access) -> bool:
    """Whether a constant is named in a class body that Python may run before the constant's."""
    user = ctx.program.member_of(access)
    if user is None or layout.is_dissolved(ctx, access.member.owner):
        return False
    root = [access, *ctx.program.ancestors(access)][-1]
    is_default = isinstance(user, Method) and any(root is p.default for p in user.parameters)
    if not (is_default or is_constant(user)):
        return False
    if user.owner is access.member.owner:
        return is_constant(user) and access.member.span.start > user.span.start
    owner, plan = owner_of(access.member), ctx.plan(Statics)
    is_below = owner.whole_span.file is not user.span.file or owner.whole_span.end > user.span.start
    return is_below or user.owner in plan.prerequisites(plan.reached[owner])
