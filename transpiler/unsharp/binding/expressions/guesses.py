"""Takes a value of unknown type for a library type where a member's name gives it away.

Each guess is a warning.
"""

from __future__ import annotations

from unsharp.binding import pending, type_names
from unsharp.binding.context import Context
from unsharp.binding.expressions import members
from unsharp.binding.rules import groups, relations
from unsharp.diagnostics.translation import UNKNOWN_TYPE_DECIDES
from unsharp.model import bound, types
from unsharp.model.types import UNKNOWN, Type, UnknownType
from unsharp.syntax import nodes as syntax

_OF_STRINGS = frozenset(
    {"ToUpper", "ToLower", "ToUpperInvariant", "ToLowerInvariant", "Trim", "TrimStart", "TrimEnd"}
    | {"Substring", "Split", "StartsWith", "EndsWith", "PadLeft", "PadRight", "ToCharArray"}
)
_OF_DICTIONARIES = frozenset({"TryGetValue", "ContainsKey", "ContainsValue"})
# LINQ has these, but so do many types that are not sequences.
_NOT_ONLY_LINQ = frozenset({"Append", "Concat", "Contains", "Index", "Reverse", "Shuffle"})


def method(ctx: Context, target: bound.UnboundMember, given: pending.Given) -> bound.Expr:
    """The library's methods of that name if the arguments fit one; otherwise `target`."""
    guess = _type_with_method(ctx, target.name) if _may_guess(ctx, target) else None
    if guess is None:
        return target
    found = _member(ctx, target, guess[0], is_invoked=True)
    if not (
        isinstance(found, pending.PendingGroup) and groups.select(found, given).resolution.best
    ):
        return target
    _warn(ctx, target, guess[1])
    return found


def length(ctx: Context, target: bound.UnboundMember) -> bound.Expr:
    if not _may_guess(ctx, target):
        return target
    _warn(ctx, target, "an array or a string")
    return _member(ctx, target, types.ArrayType(UNKNOWN), is_invoked=False)


def pairs(ctx: Context, source: bound.Expr, variable: syntax.Expression) -> bound.Expr:
    """What a `foreach` takes `KeyValuePair`s from is taken for a dictionary."""
    written = variable.type if isinstance(variable, syntax.Declaration) else None
    name = type_names.last_name(written) if written else None
    if source.type != UNKNOWN or name is None or name.name != "KeyValuePair":
        return source
    arguments = type_names.type_arguments(ctx, name)
    if len(arguments) != 2 or not ctx.may_guess:
        return source
    assumed = "it is taken for a dictionary"
    ctx.report(UNKNOWN_TYPE_DECIDES, source.span, what="this loop", assumed=assumed)
    type_ = ctx.library_type("System.Collections.Generic.Dictionary", *arguments)
    return bound.Convert(source, bound.ConversionKind.UNKNOWN, type=type_, span=source.span)


def _may_guess(ctx: Context, target: bound.UnboundMember) -> bool:
    receiver = target.receiver
    if isinstance(receiver, bound.BadExpr | bound.This | bound.Omitted):
        return False
    return ctx.may_guess and isinstance(receiver.type, UnknownType) and not receiver.type.name


def _type_with_method(ctx: Context, name: str) -> tuple[Type, str] | None:
    if name in _OF_STRINGS:
        return types.STRING, "a string"
    if name in _OF_DICTIONARIES:
        return ctx.library_type(
            "System.Collections.Generic.Dictionary", UNKNOWN, UNKNOWN
        ), "a dictionary"
    if name not in _NOT_ONLY_LINQ and ctx.compilation.library.definition(
        "System.Linq.Enumerable"
    ).named(name):
        return ctx.library_type(relations.GENERIC_ENUMERABLE, UNKNOWN), "a sequence"
    return None


def _member(ctx: Context, target: bound.UnboundMember, type_: Type, is_invoked: bool) -> bound.Expr:
    inner = target.receiver
    receiver = bound.Convert(inner, bound.ConversionKind.UNKNOWN, type=type_, span=inner.span)
    name = syntax.Name(target.span, target.name, [])
    return members.instance_member(ctx, receiver, name, target.span, is_invoked)


def _warn(ctx: Context, target: bound.UnboundMember, guess: str) -> None:
    assumed = f"its object is taken for {guess}"
    ctx.report(UNKNOWN_TYPE_DECIDES, target.span, what=f"'{target.name}'", assumed=assumed)
