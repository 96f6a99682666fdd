"""Find the contextual keywords that the grammar needs to see as keywords."""

from __future__ import annotations

from unsharp.syntax.parsing.type_scanner import TypeScanner
from unsharp.syntax.tokens import (
    MODIFIERS,
    OPERAND_STARTS,
    PREDEFINED_TYPES,
    TYPE_KEYWORDS,
    Tokens,
    tag_set,
)

BEFORE_MODIFIER = MODIFIERS | tag_set("BOF { } ; ] ref ...")
AFTER_MODIFIER = MODIFIERS | TYPE_KEYWORDS | PREDEFINED_TYPES | tag_set("delegate event ref")
# With nothing in its header, one loop is as good as another.
OMITTED_LOOP_HEADERS = (["for", "(", "...", ")"], ["foreach", "(", "...", ")"])


def retag(tokens: Tokens, types: TypeScanner) -> None:
    tags = tokens.tags
    for token, text in enumerate(tokens.texts):
        if text == "..." and tags[token - 2 : token + 2] in OMITTED_LOOP_HEADERS:
            tags[token - 2] = "while"
        if text not in TESTS or tags[token] != "IDENTIFIER" or tags[token - 1] == ".":
            continue
        if TESTS[text](types, token):
            tags[token] = "DECONSTRUCTING_VAR" if text == "var" else text


def _is_await(types: TypeScanner, token: int) -> bool:
    before, after = types.tags[token - 1], types.tags[token + 1]
    if after == "(":
        return before not in PREDEFINED_TYPES
    return after in OPERAND_STARTS or after in ("foreach", "using", "...")


def _is_async(types: TypeScanner, token: int) -> bool:
    tags = types.tags
    if tags[token + 1] == "(":
        return tags[types.tokens.after_brackets(token + 1)] == "=>"
    if tags[token + 1] == "IDENTIFIER":
        return tags[token + 2] not in ("=", ";", ",", ")", "{", "in")
    return tags[token + 1] in AFTER_MODIFIER


def _is_modifier(types: TypeScanner, token: int) -> bool:
    tags = types.tags
    if tags[token - 1] not in BEFORE_MODIFIER:
        return False
    after_type = tags[types.end(token + 1)]
    is_partial_constructor = after_type == "(" and types.tokens.texts[token] == "partial"
    return (
        tags[token + 1] in AFTER_MODIFIER
        or after_type in ("IDENTIFIER", "this", "class", "struct")
        or is_partial_constructor
    )


def _is_scoped(types: TypeScanner, token: int) -> bool:
    tags = types.tags
    if tags[token + 1] in ("ref", "out"):
        return True
    if tags[token + 1] == "in":
        return types.is_typed_name(token + 2)
    return types.is_typed_name(token + 1) and tags[token - 1] != "IDENTIFIER"


def _is_yield(types: TypeScanner, token: int) -> bool:
    return types.tags[token + 1] in ("return", "break")


def _is_from(types: TypeScanner, token: int) -> bool:
    name = types.end(token + 1) if types.is_typed_name(token + 1) else token + 1
    return types.tags[name] == "IDENTIFIER" and types.tags[name + 1] == "in"


def _is_deconstructing(types: TypeScanner, token: int) -> bool:
    if types.tags[token + 1] != "(":
        return False
    inside = set(types.tags[token + 1 : types.tokens.partners.get(token + 1, 0)])
    return "," in inside and inside <= {"IDENTIFIER", ",", "(", ")"}


TESTS = {
    "await": _is_await,
    "async": _is_async,
    "partial": _is_modifier,
    "required": _is_modifier,
    "file": _is_modifier,
    "scoped": _is_scoped,
    "yield": _is_yield,
    "from": _is_from,
    "var": _is_deconstructing,
}
