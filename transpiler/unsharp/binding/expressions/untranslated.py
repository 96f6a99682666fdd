"""A member of .NET that has no translation is carried over by name, and keeps its types."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.binding.expressions import mismatches
from unsharp.binding.rules import overloads
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Member, Method, Property
from unsharp.model.types import UNKNOWN, NamedType, Type
from unsharp.source import Span

Use = bound.Call | bound.New | bound.PropertyAccess | bound.FieldAccess | bound.MethodGroup


def warn(ctx: Context, member: Member, at: Span) -> str:
    """Gives the signature that it named."""
    name = mismatches.display_name(member)
    if isinstance(member, Method) or overloads.parameters_of(member):
        name = "new " * (member.name == ".ctor") + mismatches.signature(member)
    ctx.report(UNKNOWN_MEMBER, at, name=name)
    return name


def warn_of_type(ctx: Context, type_: Type, at: Span) -> None:
    """For a use that needs the class itself at run time: a base, a type test or a handler."""
    if isinstance(type_, NamedType) and types.is_untranslated(type_):
        ctx.report(UNKNOWN_MEMBER, at, name=type_.definition.full_name)


def carried(ctx: Context, use: Use, at: Span | None = None) -> bound.Expr:
    """The use itself, if its member has a translation."""
    member = _member_of(use)
    if member is None or not member.is_untranslated:
        return use
    if isinstance(use, bound.New) and (made := _older_name(use) or plain_exception(ctx, use)):
        return made
    return by_name(use, warn(ctx, member, at or use.span))


def by_name(use: Use, signature: str) -> bound.Expr:
    member, span = _member_of(use), use.span
    assert member is not None and member.owner is not None
    class_ = bound.UnboundName(member.owner.name, type=UNKNOWN, span=span)
    given = [each for argument in getattr(use, "arguments", ()) for each in _as_written(argument)]
    if isinstance(use, bound.New):
        return bound.UnboundCall(class_, given, signature=signature, type=use.type, span=span)
    receiver = use.receiver or (given.pop(0).value if member.extends and given else class_)
    if member.name == "this[]":
        return bound.UnboundCall(receiver, given, True, signature, type=use.type, span=span)
    if not isinstance(use, bound.Call):
        return bound.UnboundMember(receiver, member.name, (), signature, type=use.type, span=span)
    target = bound.UnboundMember(receiver, member.name, type=UNKNOWN, span=span)
    return bound.UnboundCall(target, given, signature=signature, type=use.type, span=span)


def _member_of(use: Use) -> Member | None:
    if isinstance(use, bound.New):
        return use.constructor
    return use.method if isinstance(use, bound.Call | bound.MethodGroup) else use.member


def _as_written(argument: bound.Argument) -> list[bound.UnboundArgument]:
    value = argument.value
    if isinstance(value, bound.Collection) and value.is_params:
        return [bound.UnboundArgument(item, span=item.span) for item in value.items]
    name = argument.parameter.name if argument.is_named else None
    return [bound.UnboundArgument(value, name, argument.ref_kind, span=argument.span)]


def plain_exception(ctx: Context, new: bound.New) -> bound.New | None:
    """An exception without a translation is made as its base is, from a message and a cause."""
    base = types.find_supertype(new.type, "System.Exception")
    if base is None or new.constructor is None or not types.is_untranslated(new.type):
        return None
    wanted = [(p.name[:5], p.type) for p in new.constructor.parameters]  # `inner`, too
    for other in base.definition.named(".ctor"):
        if isinstance(other, Method) and wanted == [(p.name[:5], p.type) for p in other.parameters]:
            warn_of_type(ctx, new.type, new.span)
            for argument in new.arguments:
                argument.parameter = other.parameters[
                    new.constructor.parameters.index(argument.parameter)
                ]
            new.constructor = other
            return new
    return None


def _older_name(new: bound.New) -> bound.Expr | None:
    """`new SHA1Managed()` is `SHA1.Create()`, and `new ASCIIEncoding()` is `Encoding.ASCII`."""
    if new.arguments or not isinstance(new.type, NamedType):
        return None
    own, base = new.type.definition.name, new.type.definition.base
    if not isinstance(base, NamedType):
        return None
    family = base.definition.name
    name = "Create" if own.startswith(family) else own.removesuffix(family)
    for member in base.definition.named(name):
        if member.is_static and member.type == base and not overloads.parameters_of(member):
            made: bound.Expr
            if isinstance(member, Method):
                made = bound.Call(None, member, base, [], type=base, span=new.span)
            elif isinstance(member, Property):
                made = bound.PropertyAccess(None, member, base, type=base, span=new.span)
            else:
                continue
            return bound.Convert(made, bound.ConversionKind.IDENTITY, type=new.type, span=new.span)
    return None
