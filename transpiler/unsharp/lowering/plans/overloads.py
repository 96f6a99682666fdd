"""Words that tell overloads apart: the names of their parameters, or else their types."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from unsharp.core.spelling import snake_case
from unsharp.flow.members.hierarchy import owner_of
from unsharp.lowering.plans.folding import Folding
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


def distinctions(parameters: list[Parameter], rivals: list[list[Parameter]]) -> Iterator[str]:
    """One word if there is one: the name or the type of a parameter that no rival has there."""
    if not parameters:
        yield "default"
        return
    names = [snake_case(parameter.name).strip("_") for parameter in parameters]
    words = [_parameter_word(parameter) for parameter in parameters]
    their_names = [[snake_case(p.name).strip("_") for p in rival] for rival in rivals]
    their_words = [[_parameter_word(p) for p in rival] for rival in rivals]
    # Failing all the rivals, it is enough to differ from the first, which has the plain name.
    for count in (len(rivals), 1):
        taken = {name for rival in their_names[:count] for name in rival}
        yield from islice((name for name in names if name not in taken and len(name) > 2), 1)
        if all(len(rival) != len(words) for rival in rivals[:count]) and len(set(words)) == 1:
            yield f"{len(words)}_{words[0]}s" if len(words) > 1 else words[0]
        for index, word in enumerate(words):
            if all(rival[index : index + 1] != [word] for rival in their_words[:count]):
                yield word
                break
    yield from (name for name in reversed(names) if len(name) > 2)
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
