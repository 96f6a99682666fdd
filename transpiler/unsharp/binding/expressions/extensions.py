"""Finds extension members, in the order in which C# tries them."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp import dotnet
from unsharp.binding import assemblies, pending, type_names
from unsharp.binding.context import Context
from unsharp.binding.expressions import arguments, members
from unsharp.binding.rules import inference, lookup, overloads, relations
from unsharp.binding.rules.lookup import Found
from unsharp.binding.scopes import NamespaceScope, Scope
from unsharp.model import bound, types
from unsharp.model.symbols import Member, Method, Property
from unsharp.model.types import NamedType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def _found(among: list[Member]) -> list[Found]:
    return [Found(member, NamedType(member.owner)) for member in among if member.owner]


def _declared(ctx: Context, name: str, kind: type[Member], is_instance: bool) -> list[Member]:
    return [
        member
        for member in ctx.compilation.extensions.get(name, ())
        if isinstance(member, kind) and lookup.is_accessible(member, ctx.owner)
        if member.owner and assemblies.is_visible(member.owner, ctx.assembly)
        if (member.extends in overloads.parameters_of(member)) == is_instance
    ]


def has_methods(ctx: Context, name: str) -> bool:
    return bool(dotnet.extending_classes(name) or _likely_methods(ctx, name))


def methods(ctx: Context, name: str) -> Iterator[list[Found]]:
    """The classes of .NET without a translation come last, so that they are seldom read."""
    yield from _likely_methods(ctx, name)
    if others := ctx.compilation.library.other_extensions(name):
        yield _found(others)


def _likely_methods(ctx: Context, name: str) -> list[list[Found]]:
    """One list for each scope, the nearest first. The library's need no `using`."""
    library = ctx.compilation.library.extensions(name)
    # An array has both; the sequence form says the same in plainer Python.
    for_spans = [m for m in library if m.extends and relations.is_span(m.extends.type)]
    plain = [member for member in library if member not in for_spans]
    remaining = _declared(ctx, name, Method, is_instance=True)
    levels: list[list[Member]] = []
    scope: Scope | None = ctx.scope
    while scope is not None and remaining:
        if isinstance(scope, NamespaceScope):
            imports = type_names.imports_of(scope)
            imported = {namespace.name for namespace in imports.namespaces}
            imported |= {
                t.definition.namespace for t in imports.static_types if isinstance(t, NamedType)
            }
            for namespaces in ({scope.namespace.name}, imported):
                levels.append([m for m in remaining if m.owner and m.owner.namespace in namespaces])
                remaining = [member for member in remaining if member not in levels[-1]]
            if "System.Linq" in imported:
                levels[-1] += plain
                plain = []
        scope = scope.parent
    return [_found(level) for level in (*levels, plain, for_spans, remaining) if level]


def operators(ctx: Context, name: str) -> list[Found]:
    return _found(_declared(ctx, name, Method, is_instance=False))


def property_of(ctx: Context, receiver: bound.Expr, name: str, span: Span) -> bound.Expr | None:
    candidates = _found(_declared(ctx, name, Property, is_instance=True))
    given = [bound.UnboundArgument(receiver, span=receiver.span)]
    for match in overloads.resolve(candidates, given, has_receiver=True).best[:1]:
        assert isinstance(match.member, Property) and match.owner is not None
        passed = arguments.passed(ctx, match, given, span)
        return bound.PropertyAccess(
            None, match.member, match.owner, passed, type=match.result, span=span
        )
    return None


def static_member(
    ctx: Context, receiver: pending.Qualifier, extended: Type, name: syntax.Name, span: Span
) -> bound.Expr | None:
    """A static member that an `extension` block adds to a type."""
    fitting: list[Found] = []
    block_arguments: tuple[Type, ...] = ()
    for found in _found(_declared(ctx, name.name, Member, is_instance=False)):
        if (inferred := _block_arguments(found.member, extended)) is not None:
            fitting.append(found)
            block_arguments = inferred
    if not fitting:
        return None
    first = fitting[0].member
    own = overloads.type_parameters_of(first)
    if isinstance(first, Property):
        result = members.access(ctx, None, fitting[0], span)
        result.type = types.substitute(result.type, dict(zip(own, block_arguments, strict=False)))
        return result
    group = members.group(ctx, receiver, name, fitting, span, has_this=False)
    if len(block_arguments) + len(group.type_arguments) == len(own):
        group.type_arguments = block_arguments + group.type_arguments
    return group


def _block_arguments(member: Member, extended: Type) -> tuple[Type, ...] | None:
    assert member.extends is not None
    wanted = member.extends.type
    open_ = [p for p in overloads.type_parameters_of(member) if relations.mentions(wanted, p)]
    inferred = inference.infer(
        open_, [bound.UnboundArgument(bound.Default(type=extended))], [wanted]
    )
    if inferred is None:
        return None
    closed = types.substitute(wanted, dict(zip(open_, inferred, strict=True)))
    return inferred if overloads.is_receiver(extended, closed) else None
