"""When a translated overload may stand in for the one that C# picks.

`string.Join(",", a, b)` calls the overload that takes a `params ReadOnlySpan<string>`. Its twin
takes a `params string[]`, and does the same.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from unsharp.binding.rules import relations
from unsharp.model import bound, types
from unsharp.model.types import Type

if TYPE_CHECKING:
    from unsharp.binding.rules import overloads


def is_twin(
    real: overloads.Match, other: overloads.Match, arguments: Sequence[bound.UnboundArgument]
) -> bool:
    """Either may be an extension method, so arguments are counted from the end."""
    triples = zip(
        reversed(arguments), reversed(real.targets), reversed(other.targets), strict=False
    )
    return (
        other.member.entry is not None
        and has_same_result(real.result, other.result)
        and all(_takes_the_same(argument.value.type, a, b) for argument, a, b in triples)
    )


def has_same_result(real: Type, other: Type) -> bool:
    """A more general one will do in place of a type that has no translation."""
    if relations.same(real, other):
        return True
    is_replaced = types.is_untranslated(real) and other != types.OBJECT
    return is_replaced and relations.is_subtype(real, other)


def _takes_the_same(given: Type, real: Type, other: Type) -> bool:
    if relations.same(real, other):
        return True
    if (taken := relations.signature_of(real)) and (instead := relations.signature_of(other)):
        pairs = zip(taken.parameters, instead.parameters, strict=False)
        return all(relations.same(a, b) for a, b in pairs)
    real, other = types.without_nullable(real), types.without_nullable(other)
    if all(types.is_numeric(each) or each == types.CHAR for each in (real, other)):
        is_widened = types.is_integer(real) and (types.is_integer(other) or other == types.DOUBLE)
        return is_widened or real == other or (real, other) == (types.CHAR, types.USHORT)
    if other == types.OBJECT:  # `Write(char[])` writes the characters, and `Write(object)` a name.
        is_text = real != types.STRING and relations.iterated_type(real) == types.CHAR
        return not (is_text or relations.is_span(real)) and (
            given == real or not types.is_value_type(real)
        )
    return True
