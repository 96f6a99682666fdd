"""The members that the compiler adds, and the halves of partial members that it drops."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.binding.declarations import code, members
from unsharp.binding.rules import overloads
from unsharp.model import bound, types
from unsharp.model.symbols import (
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import VOID

_PUBLIC = frozenset({"public"})


def add_members(ctx: Context, definition: TypeDefinition) -> None:
    """Those of its base classes must have been added."""
    _join_partial_members(ctx, definition)
    constructors = [m for m in definition.named(".ctor") if isinstance(m, Method)]
    if definition.is_record:
        constructors = [
            c
            for c in constructors
            if [p.type for p in c.parameters] != [types.own_type(definition)]
        ]
        for primary in (constructor for constructor in constructors if constructor.is_primary):
            _add_record_members(definition, primary)
    if definition.kind is TypeKind.CLASS and not (constructors or definition.is_static):
        constructor = Method(".ctor", VOID, kind=MethodKind.CONSTRUCTOR)
        definition.members.insert(0, _implied(constructor, definition))
        members.later(ctx, constructor, code.bind_method, constructor, [], None)


def _implied(member: members.M, owner: TypeDefinition) -> members.M:
    member.owner, member.modifiers, member.is_implicit = owner, _PUBLIC, True
    member.span = member.whole_span = owner.span
    return member


def _join_partial_members(ctx: Context, definition: TypeDefinition) -> None:
    bodiless = ctx.compilation.bodiless
    halves: dict[tuple[str, str], list[Member]] = {}
    for member in definition.members:
        if "partial" in member.modifiers:
            shape = repr([(p.type, p.ref_kind) for p in overloads.parameters_of(member)])
            halves.setdefault((member.name, shape), []).append(member)
    for same in halves.values():
        declaring = [m for m in same if m in bodiless or (isinstance(m, Property) and m.is_auto)]
        if len(same) == 2 and declaring:
            definition.members.remove(declaring[0])
            kept = same[same[0] is declaring[0]]
            kept.attributes = declaring[0].attributes | kept.attributes
            kept.trivia = kept.trivia or declaring[0].trivia
            _share_defaults(ctx, declaring[0], kept)
            members.later(ctx, kept, _share_defaults, declaring[0], kept)
        elif declaring and isinstance(same[0], Method) and same[0].type is not types.VOID:
            same[0].body = bound.Block([], span=same[0].span)


def _share_defaults(ctx: Context, declaring: Member, implementing: Member) -> None:
    """First the stand-ins, and later the values that were bound for them."""
    for source, target in zip(
        *map(overloads.parameters_of, (declaring, implementing)), strict=True
    ):
        target.default = source.default


def _add_record_members(definition: TypeDefinition, primary: Method) -> None:
    added: list[Member] = []
    sources = []
    for parameter in primary.parameters:
        inherited = (
            m for t in types.ancestry(definition) for m in t.definition.named(parameter.name)
        )
        source = next(
            (m for m in inherited if m.owner and m.owner.kind is not TypeKind.INTERFACE), None
        )
        if source is None or ("abstract" in source.modifiers and source.owner is not definition):
            source = _record_property(definition, parameter, overrides=source is not None)
            added.append(source)
        sources.append(source)
    definition.members[1:1] = added
    shape = [parameter.type for parameter in primary.parameters]
    declared = (
        [p.type for p in overloads.parameters_of(m)] for m in definition.named("Deconstruct")
    )
    if shape and shape not in declared:
        definition.members.append(_deconstruct(definition, primary, sources))


def _record_property(definition: TypeDefinition, parameter: Parameter, overrides: bool) -> Property:
    member = _implied(Property(parameter.name, parameter.type, is_auto=True), definition)
    member.span = member.whole_span = parameter.span
    for name, written in parameter.attributes.items():
        if aimed := [each for each in written if each.target == "property"]:
            member.attributes[name] = aimed
    if overrides:
        member.modifiers |= {"override"}
    is_mutable = definition.kind is TypeKind.STRUCT and "readonly" not in definition.modifiers
    member.getter = members.accessor_of(member, "get", member.type, [])
    member.setter = members.accessor_of(member, "set" if is_mutable else "init", VOID, [])
    member.initializer = bound.VariableUse(parameter, type=parameter.type, span=parameter.span)
    return member


def _deconstruct(definition: TypeDefinition, primary: Method, sources: list[Member]) -> Method:
    method = _implied(Method("Deconstruct", VOID), definition)
    method.body = bound.Block([], span=definition.span)
    own = types.own_type(definition)
    for parameter, source in zip(primary.parameters, sources, strict=True):
        type_, span = parameter.type, parameter.span
        result = Parameter(parameter.name, type_, span=span, function=method, ref_kind="out")
        method.parameters.append(result)
        this = bound.This(type=own, span=span)
        holder = next(t for t in types.ancestry(definition) if t.definition is source.owner)
        value: bound.Expr = bound.BadExpr("this record parameter", type=type_, span=span)
        if isinstance(source, Property):
            value = bound.PropertyAccess(this, source, holder, type=type_, span=span)
        elif isinstance(source, Field):
            value = bound.FieldAccess(this, source, holder, type=type_, span=span)
        store = bound.Assign(
            bound.VariableUse(result, type=type_, span=span), value, type=type_, span=span
        )
        method.body.statements.append(bound.Evaluate(store, span=span))
    return method
