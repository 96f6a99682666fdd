"""Whether a program can see a character beyond U+FFFF as a surrogate pair."""

from __future__ import annotations

import re
from collections.abc import Iterator

from unsharp.flow.proofs.characters import Characters
from unsharp.flow.values import sources
from unsharp.flow.values.sources import library_member, operands_of
from unsharp.flow.values.spread import reached_from
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import BOOL, CHAR, element_type, is_named, is_numeric

_MEASURES = {"Length", "this[]", "Substring", "IndexOf", "LastIndexOf", "PadLeft", "PadRight"}
_MEASURES |= {"Remove", "Insert", "ParseCombiningCharacters", "ToCharArray", "AsSpan"}
_TEXTS = ("System.String", "System.Text.StringBuilder")
_LARGER_UNITS = ("System.Text.Rune", "System.Globalization.TextElementEnumerator")
_SOURCES = {
    "ReadLine",
    "Read",
    "ReadToEnd",
    "ReadAllText",
    "ReadAllLines",
    "ReadLines",
    "GetString",
}
_PRINTED_AS_IS = (bound.Binary, bound.Interpolated, bound.Conditional, bound.Argument)


def shows_pairs(program: Program) -> bound.Expr | None:
    """Where the source itself deals in surrogates, or measures a text with a pair."""
    for call in program.nodes(bound.Call):
        if call.method.is_library and re.search("Surrogate|Utf32", call.method.name):
            return call
    if larger := next((e for e in program.expressions() if is_named(e.type, *_LARGER_UNITS)), None):
        return larger
    held = _held_pairs(program)
    reached = reached_from(program, held, _may_hold_text) if held else set()
    return next((text for text in _with_pairs(program) if text in reached), None) if held else None


def may_meet_pairs(program: Program) -> bound.Expr | None:
    """A measured text that may have one, as when it comes from the input."""
    called = {call.method.name for call in program.nodes(bound.Call) if call.method.is_library}
    return next(_with_pairs(program), None) if called & _SOURCES or _held_pairs(program) else None


def _held_pairs(program: Program) -> list[bound.Literal]:
    pairs = [found for found in program.nodes(bound.Literal) if has_pair(found.constant)]
    return [pair for pair in pairs if not is_only_printed(program, pair)]


def _with_pairs(program: Program) -> Iterator[bound.Expr]:
    characters = program.fact(Characters)
    return (text for text in _measured_texts(program) if characters.may_hold(text, has_pair))


def _may_hold_text(expr: bound.Expr) -> bool:
    return not (is_numeric(expr.type) or expr.type == BOOL)


def is_only_printed(program: Program, literal: bound.Expr) -> bool:
    for outer in program.ancestors(literal):
        if isinstance(outer, bound.Call):
            return (
                outer.method.owner is not None and outer.method.owner.full_name == "System.Console"
            )
        is_hole = isinstance(outer, bound.Hole) and not outer.alignment
        is_test = isinstance(outer, bound.Binary) and outer.operator != "+"
        if is_test or not (is_hole or isinstance(outer, _PRINTED_AS_IS)):
            break
    return False


def _measured_texts(program: Program) -> list[bound.Expr]:
    """The strings whose length, or whose characters, are looked at."""
    uses = (*program.nodes(bound.Call), *program.nodes(bound.PropertyAccess))
    found = [operands_of(use)[0] for use in uses if str(library_member(use)) in _MEASURES]
    found += [
        given["input"]
        for given in map(sources.pattern_arguments, uses)
        if _counts_units(program, given)
    ]
    found += [loop.source for loop in program.nodes(bound.ForEach)]
    found += [part.receiver for part in program.nodes(bound.IndexedFromRange)]
    found += [c.operand for c in program.nodes(bound.Convert) if element_type(c.type) == CHAR]
    found += [hole.value for hole in program.nodes(bound.Hole) if hole.alignment]
    found += [
        item.operand
        for items in program.nodes(bound.Collection)
        if items.is_params and _pads(program.parent(items), program)
        for item in items.items
        if isinstance(item, bound.Convert)
    ]
    return [text for text in found if is_named(text.type, *_TEXTS)]


def _counts_units(program: Program, given: dict[str, bound.Expr]) -> bool:
    """Whether these are the arguments of a regular expression that can match half of a pair."""
    if "input" not in given:
        return False
    pattern = sources.known_text(program, given["pattern"]) if "pattern" in given else None
    possible = [pattern] if pattern else program.fact(_written_patterns)
    return any(each is None or re.search(r"(?<!\\)\.|\[\^|\\[WSDpPu]", each) for each in possible)


def _written_patterns(program: Program) -> list[str | None]:
    given = map(sources.pattern_arguments, (*program.nodes(bound.Call), *program.nodes(bound.New)))
    return [sources.known_text(program, each["pattern"]) for each in given if "pattern" in each]


def _pads(argument: bound.Bound | None, program: Program) -> bool:
    """Whether these are the values for a composite format that has a width."""
    call = program.parent(argument) if argument else None
    templates = (a.value.constant for a in call.arguments) if isinstance(call, bound.Call) else ()
    return any(isinstance(text, str) and re.search(r"\{\d+,", text) for text in templates)


def has_pair(text: object) -> bool:
    if not isinstance(text, str) or text.isascii():
        return False
    return any(char > "\uffff" or "\ud800" <= char <= "\udfff" for char in text)
