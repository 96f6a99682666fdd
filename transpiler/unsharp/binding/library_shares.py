"""Which members of .NET have a translation: an entry of their own, or a twin's."""

from unsharp.binding import pending
from unsharp.binding.library_symbols import Library
from unsharp.binding.rules import conversions, groups, lookup, overloads, relations
from unsharp.binding.rules.lookup import Found, MemberIndex
from unsharp.model import bound, types
from unsharp.model.symbols import Member, Method, Parameter, TypeDefinition


def public_members(library: Library, definition: TypeDefinition) -> list[Member]:
    """Those that safe code can call, and that are not obsolete."""
    named = (definition.all_named(name) for name in library.member_names(definition))
    return [
        member
        for member in (each for same in named for each in same)
        if (real := member if member.is_untranslated else member.declared)
        if "public" in real.modifiers and "Obsolete" not in real.attributes
        if all(each.type is not types.POINTER for each in overloads.parameters_of(real))
    ]


def _usual_type(parameter: Parameter) -> types.Type:
    """The items of a `params` span are passed one by one."""
    is_spread = parameter.is_params and relations.is_span(parameter.type)
    return relations.components(parameter.type)[0] if is_spread else parameter.type


def is_translated(library: Library, member: Member) -> bool:
    if not member.is_untranslated:
        return True
    assert member.owner is not None
    owner = types.own_type(member.owner)
    given = [
        bound.UnboundArgument(
            bound.Default(type=_usual_type(each)), ref_kind=each.ref_kind.strip("in")
        )
        for each in overloads.parameters_of(member)
    ]
    if member.name in ("op_Implicit", "op_Explicit"):
        value = given[0].value
        operator = conversions.user_defined(value, member.type, member.name == "op_Explicit")
        is_built_in = conversions.standard(value.type, member.type) or conversions.explicit(
            value.type, member.type
        )
        return bool(is_built_in or (operator and not operator.method.is_untranslated))
    if member.name.startswith("op_") and member.owner in types.KEYWORDS:
        return True  # The language's own operator is used.
    found = MemberIndex(library).named(owner, member.name)
    if member.name == ".ctor":
        found = lookup.constructors(owner)
    elif not (isinstance(member, Method) or given):
        return not lookup.unhidden(found)[0].member.is_untranslated
    receiver = (
        pending.Qualifier(owner, type=pending.TYPELESS)
        if member.is_static
        else bound.Default(type=owner)
    )
    extensions = [
        Found(m, types.own_type(m.owner) if m.owner else None)
        for m in library.extensions(member.name)
    ]
    levels = [] if member.is_static else [extensions]
    group = pending.PendingGroup(
        receiver, member.name, found, (), lambda: levels, False, type=pending.TYPELESS
    )
    return any(match.member.entry for match in groups.select(group, given).resolution.best)
