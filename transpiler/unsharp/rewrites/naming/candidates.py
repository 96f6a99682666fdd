"""The spellings to try for a variable, best first. None of them is a counter."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count, product

from unsharp.core.spelling import identifier, snake_case
from unsharp.model import types

_QUALIFIERS = ("other", "next", "inner", "new", "extra", "last")
_INDEXES = "ijkmn"
_KINDS = {"string": "text", "char": "char", "bool": "flag", "object": "object"}


# What to call a variable in place of a built-in's name.
_SYNONYMS = {
    "abs": "magnitude",
    "all": "everything",
    "bool": "flag",
    "bytes": "data",
    "chr": "char",
    "dict": "table",
    "dir": "directory",
    "filter": "condition",
    "float": "number",
    "format": "fmt",
    "hash": "hash_code",
    "id": "identifier",
    "input": "source",
    "int": "number",
    "iter": "iterator",
    "len": "length",
    "list": "items",
    "map": "mapping",
    "max": "maximum",
    "min": "minimum",
    "next": "following",
    "object": "obj",
    "pow": "power",
    "property": "prop",
    "range": "span",
    "reversed": "backwards",
    "round": "round_number",
    "set": "members",
    "slice": "part",
    "sorted": "ordered",
    "str": "text",
    "sum": "total",
    "tuple": "parts",
    "type": "kind",
    "vars": "variables",
}
_TYPED_SYNONYMS: dict[tuple[str, types.Type | None], str] = {
    ("input", types.STRING): "text",
    ("iter", types.INT): "iteration",
    ("dir", types.INT): "direction",
    ("dir", types.CHAR): "direction",
    ("print", types.BOOL): "should_print",
    ("round", types.DOUBLE): "rounded",
}


def synonym(name: str, type_: types.Type | None) -> str | None:
    if name == "dir" and type_ and types.user_definition(type_):
        return "direction"
    return _TYPED_SYNONYMS.get((name, type_)) or _SYNONYMS.get(name)


def item_name(type_: types.Type | None) -> str:
    """For a loop variable of ours, where the collection's name has no singular."""
    if isinstance(type_, types.ArrayType):
        return "row"
    if type_ and types.is_numeric(type_):
        return "number"
    is_telling = type_ in (types.STRING, types.CHAR) or (type_ and types.user_definition(type_))
    is_anonymous = isinstance(type_, types.NamedType) and type_.definition.is_anonymous
    return _kind(type_) if is_telling and not is_anonymous else "item"


def receiver_name(type_: types.Type | None) -> str:
    """For the `self` of an extension method, which is now a plain function."""
    return "items" if isinstance(type_, types.ArrayType) else _kind(type_)


def preferred(name: str) -> str:
    """Inside a class, Python would mangle a name with two underscores in front."""
    name = identifier(name)
    return f"_{name.lstrip('_')}" if name.startswith("__") and not name.endswith("__") else name


def alternatives(name: str, type_: types.Type | None, is_definition: bool) -> Iterator[str]:
    stem = name.rstrip("_") or "unused"
    if is_definition or not stem.islower():
        yield from (stem + "_" * length for length in count(1))
    if len(stem) == 1 and stem in _INDEXES and type_ in (types.INT, None):
        yield from _INDEXES
    kind = _kind(type_)
    if len(stem) <= 2 or stem in ("item", "value"):
        yield kind
    if kind not in stem:
        yield f"{stem}_{kind}"
    for length in count(1):
        for words in product(_QUALIFIERS, repeat=length):
            yield "_".join([*words, stem.lstrip("_")])


def _kind(type_: types.Type | None) -> str:
    type_ = type_ and types.without_nullable(type_)
    if isinstance(type_, types.ArrayType):
        return "list"
    if not isinstance(type_, types.NamedType):
        return "value"
    if type_.definition in types.KEYWORDS:
        return _KINDS.get(types.KEYWORDS[type_.definition], "value")
    if not types.user_definition(type_) and types.element_type(type_):
        return "items"
    return identifier(snake_case(re.sub("^I(?=[A-Z][a-z])", "", type_.definition.name)))
