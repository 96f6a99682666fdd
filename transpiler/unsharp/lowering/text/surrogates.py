"""Programs that can see a character beyond U+FFFF as a surrogate pair.

In such a program every string is held in UTF-16 code units, so that lengths and indexes need no
care: text is split where it comes in, and joined where it goes out.
"""

from __future__ import annotations

import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.proofs.characters import Characters
from unsharp.flow.values.spread import reached_from
from unsharp.flow.values.value_flow import library_member, operands_of
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.text import patterns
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


def are_split(ctx: Context) -> bool:
    return ctx.plan(_are_split)


def _are_split(ctx: Context) -> bool:
    program = ctx.program
    called = {call.method.name for call in program.nodes(bound.Call) if call.method.is_library}
    if any("Surrogate" in name or "Utf32" in name for name in called):
        return True
    if any(is_named(expr.type, *_LARGER_UNITS) for expr in program.expressions()):
        return True
    pairs = [found for found in program.nodes(bound.Literal) if has_pair(found.constant)]
    held = [pair for pair in pairs if not _is_only_printed(program, pair)]
    measured = _measured_texts(program) if held or called & _SOURCES else []
    measured = [text for text in measured if program.fact(Characters).may_hold(text, has_pair)]
    if held and not reached_from(program, held, _may_hold_text).isdisjoint(measured):
        return True
    return bool(measured) and not ctx.may_assume(Assumption.NO_SURROGATES)


def _may_hold_text(expr: bound.Expr) -> bool:
    return not (is_numeric(expr.type) or expr.type == BOOL)


def has_pair(text: object) -> bool:
    if not isinstance(text, str) or text.isascii():
        return False
    return any(char > "\uffff" or "\ud800" <= char <= "\udfff" for char in text)


def _is_only_printed(program: Program, literal: bound.Expr) -> bool:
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
        for given in map(patterns.arguments_of, uses)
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
    pattern = patterns.known_text(program, given["pattern"]) if "pattern" in given else None
    possible = [pattern] if pattern else program.fact(_written_patterns)
    return any(each is None or re.search(r"(?<!\\)\.|\[\^|\\[WSDpPu]", each) for each in possible)


def _written_patterns(program: Program) -> list[str | None]:
    given = map(patterns.arguments_of, (*program.nodes(bound.Call), *program.nodes(bound.New)))
    return [patterns.known_text(program, each["pattern"]) for each in given if "pattern" in each]


def _pads(argument: bound.Bound | None, program: Program) -> bool:
    """Whether these are the values for a composite format that has a width."""
    call = program.parent(argument) if argument else None
    templates = (a.value.constant for a in call.arguments) if isinstance(call, bound.Call) else ()
    return any(isinstance(text, str) and re.search(r"\{\d+,", text) for text in templates)


def literal(ctx: Context, written: bound.Expr) -> core.Expr:
    text: str = written.constant
    if not has_pair(text):
        return build.constant(text)
    whole = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
    if are_split(ctx) and not _is_only_printed(ctx.program, written):
        return build.call("utf16", build.constant(whole), effect=core.Effect.NONE)
    return build.constant(whole)


def incoming(ctx: Context, template: str) -> str:
    """A template for text that comes from outside the program."""
    return f"utf16({template})" if are_split(ctx) else template


def outgoing(ctx: Context, template: str) -> str:
    return f"from_utf16({template})" if are_split(ctx) else template


def prologue(ctx: Context) -> list[core.Stmt]:
    """What the entry point does first."""
    join = build.call("join_surrogates_on_output", effect=core.Effect.WRITES)
    return [core.Evaluate(join)] if are_split(ctx) else []
