"""Links each override to what it overrides, and each interface member to what implements it."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.binding.declarations.modifiers import DISPATCH
from unsharp.binding.expressions import untranslated
from unsharp.binding.rules import lookup, overloads, relations
from unsharp.binding.rules.lookup import Found
from unsharp.diagnostics import declarations as errors
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import types
from unsharp.model.symbols import Field, Member, Method, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter
from unsharp.source import Span


def link(ctx: Context, definition: TypeDefinition) -> None:
    """Its base classes must have been linked."""
    own = types.own_type(definition)
    classes = [each for each in types.ancestry(definition) if not relations.is_interface(each)]
    for member in definition.members:
        if "override" in member.modifiers:
            _link_override(ctx, Found(member, own), classes[1:])
    is_whole = not (
        relations.has_unknown_base(own)
        or {c.definition for c in classes} & ctx.compilation.incomplete
    )
    for listed in definition.interfaces:
        for interface in types.supertypes(listed):
            _link_interface(ctx, own, listed, interface, is_whole)
    if is_whole and definition.kind is TypeKind.CLASS and "abstract" not in definition.modifiers:
        _check_abstract_members(ctx, definition, classes)


def has_same_signature(a: Found, b: Found) -> bool:
    first, second = overloads.parameters_of(a.member), overloads.parameters_of(b.member)
    if type(a.member) is not type(b.member) or len(first) != len(second):
        return False
    if len(overloads.type_parameters_of(a.member)) != len(overloads.type_parameters_of(b.member)):
        return False
    mine, theirs = _mapping(a, a.member), _mapping(b, a.member)
    return all(
        bool(p.ref_kind) == bool(q.ref_kind)
        and _is_same(types.substitute(p.type, mine), types.substitute(q.type, theirs))
        for p, q in zip(first, second, strict=True)
    )


def _is_same(a: Type, b: Type) -> bool:
    """Here, types that are not declared are told apart by their names."""
    return a == b or (relations.same(a, b) and not any(map(relations.mentions_unknown, (a, b))))


def _mapping(found: Found, like: Member) -> dict[TypeParameter, Type]:
    """Closes the member's owner, and renames its type parameters to those of another member."""
    pairs = zip(
        overloads.type_parameters_of(found.member), overloads.type_parameters_of(like), strict=False
    )
    return (found.owner.substitution if found.owner else {}) | dict(pairs)


def _inherit_constraints(member: Member, base: Found) -> None:
    mapping = _mapping(base, member)
    pairs = zip(
        overloads.type_parameters_of(member), overloads.type_parameters_of(base.member), strict=True
    )
    for own, inherited in pairs:
        own.kinds |= inherited.kinds
        own.constraints = [types.substitute(each, mapping) for each in inherited.constraints]


def _link_override(ctx: Context, override: Found, bases: list[NamedType]) -> None:
    member, own = override
    assert own is not None
    inherited = (
        Found(each, base) for base in bases for each in base.definition.all_named(member.name)
    )
    visible = (each for each in inherited if lookup.is_accessible(each.member, own.definition))
    fitting = (each for each in visible if has_same_signature(override, each))
    base = next(fitting, None)
    if base is None:
        _report_nothing_to_override(ctx, member, own)
        return
    if base.member.is_untranslated:
        base = next((each for each in fitting if not each.member.is_untranslated), base)
    _inherit_constraints(member, base)
    if base.member.is_untranslated:
        untranslated.warn(ctx, base.member, member.span)
        return
    member.overrides = base.member
    if base.member.is_library and base.member.owner is not types.OBJECT.definition:
        return
    result = types.substitute(base.member.type, _mapping(base, member))
    if not (base.member.is_library or base.member.modifiers & DISPATCH):
        ctx.report(errors.NOT_VIRTUAL, member.span, name=member.name, type=base.owner)
    elif "sealed" in base.member.modifiers:
        ctx.report(errors.OVERRIDES_SEALED, member.span, name=member.name, type=base.owner)
    elif ("public" in member.modifiers) != ("public" in base.member.modifiers):
        ctx.report(errors.OVERRIDE_ACCESS, member.span, name=member.name)
    elif not relations.is_covariant(member.type, result):
        is_method = isinstance(member, Method)
        ctx.report(
            errors.OVERRIDE_RESULT if is_method else errors.OVERRIDE_TYPE,
            member.span,
            name=member.name,
            type=result,
        )


def _report_nothing_to_override(ctx: Context, member: Member, own: NamedType) -> None:
    base = own.definition.base
    if relations.has_unknown_base(own) or (
        own.definition.is_record and member.name in lookup.OF_EVERY_RECORD
    ):
        return
    if any(each.definition in ctx.compilation.incomplete for each in types.supertypes(own)):
        return
    tabled = relations.package_base(base) if base else None
    if tabled and not relations.is_interface(tabled):
        ctx.report(UNKNOWN_MEMBER, member.span, name=f"{tabled.definition.name}.{member.name}")
    else:
        ctx.suspect(errors.NOTHING_TO_OVERRIDE, member.span, member.name)


def _link_interface(
    ctx: Context, own: NamedType, listed: Type, interface: NamedType, is_whole: bool
) -> None:
    definition, declaring = own.definition, interface.definition
    wanted = (
        ctx.compilation.library.members_of(declaring) if declaring.is_library else declaring.members
    )
    for member in wanted:
        if (
            isinstance(member, Field)
            or member.explicit_interface
            or not member.modifiers & DISPATCH
        ):
            continue
        required = Found(member, interface)
        found = _implementation(own, required)
        if found:
            if (member, found.member) not in definition.implementations:
                definition.implementations.append((member, found.member))
            if found.member.explicit_interface:
                _inherit_constraints(found.member, required)
        elif (
            is_whole
            and "abstract" in member.modifiers
            and not (declaring.is_library or relations.is_interface(own))
        ):
            _report_unimplemented(ctx, own, required, ctx.compilation.listed_at[definition, listed])


def _implementation(own: NamedType, required: Found) -> Found | None:
    for holder in types.supertypes(own):
        named = [Found(each, holder) for each in holder.definition.named(required.member.name)]
        fitting = [each for each in named if has_same_signature(each, required)]
        for each in fitting:
            explicit = each.member.explicit_interface
            if explicit and types.substitute(explicit, holder.substitution) == required.owner:
                return each
        for each in [] if relations.is_interface(holder) else fitting:
            wanted = types.substitute(required.member.type, _mapping(required, each.member))
            if "public" in each.member.modifiers and relations.same(each.type, wanted):
                return each
    return None


def _report_unimplemented(ctx: Context, own: NamedType, required: Found, at: Span) -> None:
    name = required.member.name
    if own.definition.is_record and name in ("Equals", "op_Equality", "op_Inequality"):
        return
    near = [Found(each, own) for each in own.definition.named(name) if not each.explicit_interface]
    near = [each for each in near if has_same_signature(each, required)]
    code = errors.INTERFACE_NOT_IMPLEMENTED
    if near:
        is_public = "public" in near[0].member.modifiers
        code = errors.IMPLEMENTATION_RESULT if is_public else errors.IMPLEMENTATION_NOT_PUBLIC
    ctx.report(code, at, type=own, name=f"{required.owner}.{name}")


def _check_abstract_members(
    ctx: Context, definition: TypeDefinition, classes: list[NamedType]
) -> None:
    overridden = set()
    for holder in classes:
        for member in holder.definition.members:
            is_open = "abstract" in member.modifiers and member not in overridden
            is_made = definition.is_record and member.name in (
                "ToString",
                *lookup.OF_EVERY_RECORD,
            )
            if is_open and not is_made and holder.definition is not definition:
                name = f"{holder}.{member.name}"
                ctx.report(
                    errors.ABSTRACT_NOT_IMPLEMENTED, definition.span, type=definition, name=name
                )
            overridden.add(member.overrides)
