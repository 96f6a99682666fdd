"""`a.b` and `a?.b`."""

from __future__ import annotations

from difflib import get_close_matches
from functools import partial

from unsharp.binding import pending, type_names
from unsharp.binding.compilation import Namespace
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import extensions, guesses, names, untranslated, values
from unsharp.binding.rules import lookup, relations
from unsharp.binding.rules.lookup import Found
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.calls import WRONG_RECEIVER
from unsharp.diagnostics.translation import UNDECLARED_NAME, UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Event, Field, Member, Method, Property, TypeDefinition
from unsharp.model.types import UNKNOWN, NamedType, NullableType, TupleType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


@expression_rule(syntax.MemberAccess)
def member_access(ctx: Context, node: syntax.MemberAccess, is_invoked: bool = False) -> bound.Expr:
    assertion = ctx.compilation.assertion
    if assertion and not is_invoked and (expanded := assertion(ctx, node)):
        return expanded
    loose = ctx.loose
    if isinstance(node.target, syntax.Name):
        receiver = names.simple_name(ctx, node.target, before=node.name.name)
        receiver = _undeclared_object(ctx, receiver, node.name.name) or receiver
    elif isinstance(node.target, syntax.This) and loose and loose is ctx.owner:
        if not loose.named(node.name.name):
            ctx.report(UNDECLARED_NAME, node.span, name=node.name.name)
            return bound.UnboundName(node.name.name, type=UNKNOWN, span=node.span)
        receiver = pending.Qualifier(types.own_type(loose), type=pending.TYPELESS, span=node.span)
    elif node.name.name.endswith("Async"):  # What precedes it is a database query, not LINQ.
        receiver = ctx._replace(may_guess=False).resolve(node.target)
    else:
        receiver = ctx.resolve(node.target)
    if isinstance(receiver, pending.Qualifier):
        return _static_member(ctx, receiver, node.name, node.span, is_invoked)
    if isinstance(receiver, pending.PendingGroup) and receiver.candidates:
        receiver = ctx.error(errors.METHOD_AS_VALUE, receiver.span, name=receiver.name)
    receiver = values.natural(ctx, values.readable(ctx, receiver))
    return instance_member(ctx, receiver, node.name, node.span, is_invoked)


def _undeclared_object(ctx: Context, receiver: bound.Expr, member: str) -> bound.Expr | None:
    """In a snippet's `Random.Next()`, a field that is named after its type is meant."""
    if not (isinstance(receiver, pending.Qualifier) and isinstance(receiver.meaning, NamedType)):
        return None
    type_ = receiver.meaning
    found = ctx.compilation.members.named(type_, member) if type_.definition.is_library else []
    if not found or any(each.member.is_static for each in found):
        return None
    ctx.suspect(errors.OBJECT_NEEDED, receiver.span, receiver.span.text, member=member)
    return bound.UnboundName(receiver.span.text, type=type_, span=receiver.span)


def instance_member(
    ctx: Context, receiver: bound.Expr, name: syntax.Name, span: Span, is_invoked: bool = False
) -> bound.Expr:
    type_ = receiver.type
    if relations.is_opaque(type_):
        result = type_ if type_ is types.DYNAMIC else UNKNOWN
        member = bound.UnboundMember(receiver, name.name, type=result, span=span)
        if type_ is types.DYNAMIC:
            member.type_arguments = type_names.type_arguments(ctx, name)
        return guesses.length(ctx, member) if name.name == "Length" and not is_invoked else member
    if isinstance(type_, types.SpecialType):
        return ctx.error(errors.NO_UNARY_OPERATOR, span, operator=".", type=type_)
    if isinstance(type_, TupleType) and (index := element_index(type_, name.name)) is not None:
        return bound.TupleElement(receiver, index, type=type_.elements[index], span=span)
    found = usable(ctx.compilation.members.visible(type_, name.name, ctx.owner), name, is_invoked)
    implicit = [each for each in found if not _is_explicit_in_library(each, type_)]
    if found and not implicit and extensions.has_methods(ctx, name.name):
        found = []
    if found and not isinstance(found[0].member, Method):
        if found[0].member.is_static:
            return ctx.error(errors.STATIC_THROUGH_INSTANCE, span, name=name.name, type=type_)
        check_protected(ctx, receiver, found[0].member, name.span)
        return access(ctx, receiver, found[0], span)
    if not found and (extension := extensions.property_of(ctx, receiver, name.name, span)):
        return extension
    if found or _means_extension(ctx, type_, name.name, is_invoked):
        return group(ctx, receiver, name, found, span, has_this=False)
    return missing(ctx, receiver, name.name, span, name.span, is_invoked)


def _means_extension(ctx: Context, receiver: Type, name: str, is_invoked: bool) -> bool:
    """Without a call, a name such as `Count` on a class is more likely an unknown property."""
    is_class = not (relations.is_interface(receiver) or isinstance(receiver, types.ArrayType))
    return extensions.has_methods(ctx, name) and (
        is_invoked or not is_class or name in ctx.compilation.extensions
    )


def _is_explicit_in_library(found: Found, type_: Type) -> bool:
    """Whether a method was found only on an interface, which the class may implement explicitly."""
    is_class = not (relations.is_interface(type_) or isinstance(type_, types.TypeParameter))
    return (
        is_class
        and isinstance(found.member, Method)
        and relations.is_interface(found.owner or type_)
    )


def element_index(tuple_: TupleType, name: str) -> int | None:
    if name in tuple_.names:
        return tuple_.names.index(name)
    positions = [f"Item{number + 1}" for number in range(len(tuple_.elements))]
    return positions.index(name) if name in positions else None


def _static_member(
    ctx: Context, receiver: pending.Qualifier, name: syntax.Name, span: Span, is_invoked: bool
) -> bound.Expr:
    outer = receiver.meaning
    if not isinstance(outer, Namespace):
        visible = ctx.compilation.members.visible(outer, name.name, ctx.owner)
        found = usable(visible, name, is_invoked)
        if found and (is_invoked or not is_hidden_by_type(found[0], types.user_definition(outer))):
            if isinstance(found[0].member, Method):
                return group(ctx, receiver, name, found, span, has_this=False)
            if not found[0].member.is_static:
                return ctx.error(errors.INSTANCE_NEEDED, span, name=name.name)
            return access(ctx, None, found[0], span, through=outer)
    if (inner := type_names.find_inside(ctx, outer, name)) is not None:
        return pending.Qualifier(inner, type=pending.TYPELESS, span=span)
    if not isinstance(outer, Namespace):
        extension = extensions.static_member(ctx, receiver, outer, name, span)
        return extension or missing(ctx, receiver, name.name, span, name.span)
    type_names.report_undeclared(ctx, outer.qualify(name.name), name.name, span)
    return bound.UnboundName(name.name, type=UNKNOWN, span=span)


def is_hidden_by_type(found: Found, holder: TypeDefinition | None) -> bool:
    """Whether a member is inherited, and the heir has a nested type of that name."""
    member = found.member
    return (
        holder is not None
        and member.owner is not holder
        and any(t.name == member.name for t in holder.nested)
    )


def usable(found: list[Found], name: syntax.Name, is_invoked: bool) -> list[Found]:
    """What a name means among the members that it finds."""
    if is_invoked:
        found = list(filter(lookup.is_invocable, found))
    if name.type_arguments:
        found = [each for each in found if isinstance(each.member, Method)]
    return lookup.unhidden(found) if found else found


def group(
    ctx: Context,
    receiver: bound.Expr | None,
    name: syntax.Name,
    found: list[Found],
    span: Span,
    has_this: bool,
) -> pending.PendingGroup:
    is_value = receiver is not None and not isinstance(receiver, pending.Qualifier)
    further = partial(extensions.methods, ctx, name.name) if is_value else list
    arguments = type_names.type_arguments(ctx, name)
    return pending.PendingGroup(
        receiver, name.name, found, arguments, further, has_this, type=pending.TYPELESS, span=span
    )


def access(
    ctx: Context, receiver: bound.Expr | None, found: Found, span: Span, through: Type | None = None
) -> bound.Expr:
    """A field, an event or a property."""
    member = found.member
    owner = owner_type(found.owner, receiver.type if receiver else through, member.is_static)
    assert owner is not None
    if isinstance(member, Property):
        read = bound.PropertyAccess(receiver, member, owner, type=found.type, span=span)
        return untranslated.carried(ctx, read)
    assert isinstance(member, Field | Event)
    result = bound.FieldAccess(receiver, member, owner, type=found.type, span=span)
    if isinstance(member, Field) and "const" in member.modifiers:
        if member in ctx.compilation.in_progress:
            return ctx.error(errors.CIRCULAR_CONSTANT, member.span, name=member.name)
        ctx.compilation.complete(member)
        result.constant = member.constant
        if _is_in_enum_initializer(ctx, member):
            plain = relations.underlying(member.type)
            kind = bound.ConversionKind.ENUM
            return bound.Convert(result, kind, type=plain, span=span, constant=member.constant)
    carried = untranslated.carried(ctx, result)
    carried.constant = result.constant
    return carried


def check_protected(ctx: Context, receiver: bound.Expr, member: Member, at: Span) -> None:
    """An heir may use a protected member only on objects of its own type."""
    if member.modifiers & {"protected", "internal"} != {"protected"} or isinstance(
        receiver, bound.This
    ):
        return
    through = {each.definition for each in types.supertypes(receiver.type)}
    if through.isdisjoint(relations.enclosing_types(ctx.owner)):
        ctx.report(errors.PROTECTED_THROUGH_OTHER_TYPE, at, name=member.name, type=ctx.owner)


def _is_in_enum_initializer(ctx: Context, member: Field) -> bool:
    return member.owner is ctx.owner and ctx.owner is not None and bool(ctx.owner.enum_underlying)


def owner_type(declaring: NamedType | None, through: Type | None, is_static: bool) -> Type | None:
    """The declaring type, or the array, nullable or type parameter that stands for it."""
    if declaring is None:
        return None
    if isinstance(through, types.ArrayType | NullableType):
        return through if declaring.definition.name in ("Array", "Nullable") else declaring
    is_static_abstract = isinstance(through, types.TypeParameter) and is_static
    return through if is_static_abstract else declaring


def as_value(receiver: bound.Expr) -> bound.Expr:
    """A receiver, of which a member is carried over by name."""
    if not isinstance(receiver, pending.Qualifier):
        return receiver
    name = str(receiver.meaning).partition("<")[0]
    return bound.UnboundName(name, type=UNKNOWN, span=receiver.span)


def missing(
    ctx: Context, receiver: bound.Expr, name: str, span: Span, at: Span, is_invoked: bool = True
) -> bound.Expr:
    """Report a member that was not found, and carry it over by name."""
    is_static = isinstance(receiver, pending.Qualifier)
    type_ = receiver.meaning if isinstance(receiver, pending.Qualifier) else receiver.type
    assert isinstance(type_, Type)
    existing = ctx.compilation.members.named(type_, name)
    if existing and not any(lookup.is_accessible(each.member, ctx.owner) for each in existing):
        return ctx.error(errors.INACCESSIBLE, at, name=name)
    if relations.is_opaque(type_) or name in ctx.compilation.broken_names:
        pass
    elif relations.has_unknown_base(type_):
        ctx.report(UNDECLARED_NAME, at, name=name)
    elif (
        existing
        and not any(map(lookup.is_invocable, existing))
        and not extensions.has_methods(ctx, name)
    ):
        ctx.suspect(errors.NOT_INVOCABLE, at, name)
    elif holder := _holder_of_unlisted(type_, name):
        ctx.report(UNKNOWN_MEMBER, at, name=f"{str(holder).partition('<')[0]}.{name}")
    elif is_invoked and not is_static and extensions.has_methods(ctx, name):
        ctx.suspect(WRONG_RECEIVER, at, name)
    else:
        meant = _similar_name(ctx, type_, name)
        if _may_be_in_another_file(ctx, type_, name, is_invoked and not (is_static or meant)):
            ctx.report(UNDECLARED_NAME, at, name=name)
        else:
            code = errors.NO_STATIC_MEMBER if is_static else errors.NO_MEMBER
            code = code._replace(hint="Did you mean '{meant}'?") if meant else code
            ctx.suspect(code, at, name, type=type_, meant=meant)
    return bound.UnboundMember(as_value(receiver), name, type=UNKNOWN, span=span)


def _holder_of_unlisted(type_: Type, name: str) -> Type | None:
    """The type that may have a member although no declaration lists it."""
    is_made = name in lookup.OF_EVERY_RECORD or (
        relations.is_delegate(type_) and name in ("BeginInvoke", "EndInvoke")
    )
    return type_ if is_made else relations.package_base(type_)


def _similar_name(ctx: Context, type_: Type, name: str) -> str:
    library = ctx.compilation.library
    holder = library.type("System.Array") if isinstance(type_, types.ArrayType) else type_
    known = [
        each
        for definition in (base.definition for base in types.supertypes(holder))
        for each in (*(m.name for m in definition.members), *library.member_names(definition))
        if each.isidentifier()
    ]
    if name in ("Length", "Count", "Size"):
        return next((each for each in ("Length", "Count") if each in known and each != name), "")
    by_lower_case = {each.lower(): each for each in known if each != name}
    close = get_close_matches(name.lower(), by_lower_case, n=1, cutoff=0.8)
    return by_lower_case[close[0]] if close else ""


def _may_be_in_another_file(ctx: Context, type_: Type, name: str, may_be_extension: bool) -> bool:
    if any("partial" in each.definition.modifiers for each in types.supertypes(type_)):
        return True
    return may_be_extension and not any(
        other.named(name) for other in ctx.compilation.program.types
    )


@expression_rule(syntax.ConditionalAccess)
def _conditional_access(ctx: Context, node: syntax.ConditionalAccess) -> bound.Expr:
    receiver = values.value(ctx, node.target)
    if not types.can_be_null(receiver.type) or receiver.type is types.VOID:
        return ctx.error(errors.NO_UNARY_OPERATOR, node.span, operator="?", type=receiver.type)
    subject = object()
    known = bound.Placeholder(
        subject, type=types.without_nullable(receiver.type), span=receiver.span
    )
    rest = values.value(ctx._replace(receiver=known), node.access)
    type_ = relations.lifted(rest.type)
    return bound.ConditionalAccess(receiver, subject, rest, type=type_, span=node.span)


@expression_rule(syntax.ConditionalReceiver)
def _conditional_receiver(ctx: Context, node: syntax.ConditionalReceiver) -> bound.Expr:
    assert ctx.receiver is not None
    return ctx.receiver
