"""Which constructor becomes `__init__`, and what the others are called."""

from __future__ import annotations

from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.members.member_uses import MemberUses, methods_of
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.lowering.plans import overloads
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.overload_sets import OverloadSets, is_shared
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind, Parameter, TypeDefinition, TypeKind
from unsharp.model.types import VOID, user_definition


class Constructors:
    """One is `__init__`. Each other is a class method that makes the object.

    One that is continued by a constructor which already has its object is also an instance method.
    """

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self._folding = ctx.fact(Folding)
        self.of = {definition: self._declared(definition) for definition in ctx.program.types}
        self.main = {
            t: max(found, key=self._claim_on_init) for t, found in self.of.items() if found
        }
        self.continued: set[Method] = set()
        # Those behind an `__init__` that only picks one of them.
        self.shared = {c for found in self.of.values() for c in found if is_shared(ctx, c)}
        for constructor in self.shared:
            self.main[owner_of(constructor)] = _implied(owner_of(constructor))
            self.continued.add(constructor)
        self.captured: dict[TypeDefinition, dict[Parameter, str]] = {}
        for constructor in (c for found in self.of.values() for c in found):
            is_main = constructor is self.main[owner_of(constructor)]
            if is_main or constructor in self.shared or not chains_to_own(constructor):
                self._continue_from(constructor)

    def chained_to(self, constructor: Method) -> Method | None:
        callee = constructor.chained and constructor.chained.constructor
        return self._folding.target(callee) if callee and not callee.is_library else None

    def _continue_from(self, constructor: Method) -> None:
        while (callee := self.chained_to(constructor)) and callee not in self.continued:
            self.continued.add(callee)
            constructor = callee

    def _declared(self, definition: TypeDefinition) -> list[Method]:
        found = methods_of(definition, MethodKind.CONSTRUCTOR)
        has_instances = definition.kind in (TypeKind.CLASS, TypeKind.STRUCT)
        if not found and has_instances and not definition.is_static:
            return [_implied(definition, is_implicit=True)]
        return [constructor for constructor in found if not self._folding.is_folded(constructor)]

    def _claim_on_init(self, constructor: Method) -> tuple[int, ...]:
        calls = self._ctx.fact(MemberUses).calls
        uses = sum(
            len(calls.get(c, ()))
            for c in (constructor, *self._folding.absorbed.get(constructor, ()))
        )
        uses *= bool(self._ctx.program.entry_point)  # A library is the same whoever calls it.
        is_outranked = constructor in self._ctx.plan(OverloadSets).outranked
        is_public = constructor.is_primary or bool(constructor.modifiers & {"public", "internal"})
        is_copy = [user_definition(p.type) for p in constructor.parameters] == [constructor.owner]
        is_root = not chains_to_own(constructor)
        given = [
            p for p in constructor.parameters if not (p.default or p in self._folding.defaults)
        ]
        is_bare = not given and not self._ctx.program.entry_point
        is_offered = "public" in constructor.modifiers and not self._ctx.program.entry_point
        rank = is_offered, is_public, not is_outranked, not is_copy, is_root, is_bare
        return *rank, uses, len(constructor.parameters)

    def suffix(self, constructor: Method) -> str:
        owner = owner_of(constructor)
        others = [c for c in self.of[owner] if c is not constructor]
        rivals = [c.parameters for c in sorted(others, key=lambda c: c is not self.main[owner])]
        return next(overloads.distinctions(constructor.parameters, rivals))


def _implied(owner: TypeDefinition, is_implicit: bool = False) -> Method:
    return Method(".ctor", VOID, kind=MethodKind.CONSTRUCTOR, owner=owner, is_implicit=is_implicit)


def chains_to_own(constructor: Method) -> bool:
    callee = constructor.chained and constructor.chained.constructor
    return bool(callee and callee.owner is constructor.owner)


def factory_name(ctx: Context, constructor: Method) -> str | None:
    """None for the one that is `__init__`."""
    plan, owner = ctx.plan(Constructors), owner_of(constructor)
    constructor = ctx.fact(Folding).target(constructor)
    if constructor is plan.main[owner]:
        return None
    wanted = f"from_{plan.suffix(constructor)}" if constructor.parameters else "create"
    is_public = constructor.modifiers & {"public", "internal"} and constructor not in plan.shared
    return ctx.plan(Names).invent(constructor, owner, wanted if is_public else f"_{wanted}", False)


def initializer_name(ctx: Context, constructor: Method) -> str:
    """The instance method that runs a constructor on an object which exists."""
    plan, owner = ctx.plan(Constructors), owner_of(constructor)
    if constructor is plan.main[owner]:
        return "__init__"
    return ctx.plan(Names).invent(constructor, owner, f"_init_{plan.suffix(constructor)}")


def captured_parameters(ctx: Context, definition: TypeDefinition) -> dict[Parameter, str]:
    """The parameters of a primary constructor that outlive it, with their attributes."""
    known = ctx.plan(Constructors).captured
    if definition not in known:
        constructors = methods_of(definition, MethodKind.CONSTRUCTOR)
        known[definition] = {
            parameter: ctx.plan(Names).invent(parameter, definition, _hidden(ctx, parameter))
            for constructor in constructors
            if constructor.is_primary
            for parameter in constructor.parameters
            if any(_is_in_member(ctx, use) for use in ctx.fact(Captures).uses.get(parameter, ()))
        }
    return known[definition]


def _hidden(ctx: Context, parameter: Parameter) -> str:
    return "_" + ctx.spell(parameter.name).strip("_")


def _is_in_member(ctx: Context, use: bound.VariableUse) -> bool:
    user = ctx.program.member_of(use)
    is_named_only = any(isinstance(outer, bound.NameOf) for outer in ctx.program.ancestors(use))
    return isinstance(user, Method) and not user.is_primary and not is_named_only
