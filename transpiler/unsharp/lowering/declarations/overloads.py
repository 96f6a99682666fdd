"""Words that tell overloads apart: the names of their parameters, or else their types."""

from __future__ import annotations

import re
from collections.abc import Iterator

from unsharp.core.spelling import snake_case
from unsharp.flow.members.hierarchy import owner_of
from unsharp.lowering.declarations.folding import Folding
from unsharp.model.symbols import Member, Method, Parameter, Property
from unsharp.model.types import (
    KEYWORDS,
    ArrayType,
    NamedType,
    NullableType,
    TupleType,
    Type,
    TypeParameter,
)

_MOST_WORDS = 3


def suffixes(member: Member, folding: Folding) -> Iterator[str]:
    """What may follow the name of an overloaded member, the most telling first."""
    if not isinstance(member, Method | Property):
        return
    rivals = [
        other
        for other in owner_of(member).named(member.name)
        if isinstance(other, Method | Property) and other is not member
        if not folding.is_folded(other)
    ]
    overloads_inherited = not rivals and "new" not in member.modifiers and member.parameters
    if rivals or overloads_inherited:
        yield from distinctions(member.parameters, [rival.parameters for rival in rivals])


def distinctions(
    parameters: list[Parameter], rivals: list[list[Parameter]], is_whole: bool = False
) -> Iterator[str]:
    """With `is_whole`, they also name the parameters that the first rival has."""
    if not parameters:
        yield "default"
        return
    first = {p.name for p in rivals[0]} if rivals and not is_whole else set()
    own = [p for p in parameters if p.name not in first]
    is_telling = [p.name for p in parameters] not in [[p.name for p in r] for r in rivals]
    if is_telling and 0 < len(own) <= _MOST_WORDS and all(len(p.name) > 2 for p in own):
        yield "_".join(snake_case(p.name).strip("_") for p in own)
    words = [_parameter_word(p) for p in parameters]
    kinds = list(dict.fromkeys(words))
    if any([_parameter_word(p) for p in rival][:1] == kinds for rival in rivals):
        yield f"{len(words)}_{kinds[0]}s" if len(words) > 1 else kinds[0]
    yield "_".join(kinds[:_MOST_WORDS])
    yield "_".join(words)


def _parameter_word(parameter: Parameter) -> str:
    word = type_word(parameter.type)
    return f"{parameter.ref_kind}_{word}" if parameter.ref_kind else word


def type_word(type_: Type) -> str:
    match type_:
        case NamedType(definition):
            plain = re.sub("^I(?=[A-Z][a-z])", "", definition.name)
            return KEYWORDS.get(definition) or snake_case(plain).strip("_")
        case ArrayType(element):
            return f"{type_word(element)}_array"
        case NullableType(underlying):
            return f"optional_{type_word(underlying)}"
        case TupleType():
            return "tuple"
        case TypeParameter():
            return "generic"
    return re.sub(r"\W+", "_", snake_case(repr(type_))).strip("_") or "value"
