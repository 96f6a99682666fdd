"""Programs that can see a character beyond U+FFFF as a surrogate pair.

In such a program every string is held in UTF-16 code units, so that lengths and indexes need no
care: text is split where it comes in, and joined where it goes out.
"""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.value_flow import library_member, operands_of
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.text import alphabet
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import CHAR, STRING, element_type, is_named

_MEASURES = {"Length", "this[]", "Substring", "IndexOf", "LastIndexOf", "PadLeft", "PadRight"}
_MEASURES |= {"Remove", "Insert", "ToCharArray", "AsSpan"}
_TEXTS = ("System.String", "System.Text.StringBuilder")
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
    shown = ctx.fact(alphabet.unusual_characters)
    is_held = any(map(_is_beyond, shown)) and any(
        _has_pair(literal) and not _is_only_printed(program, literal)
        for literal in program.nodes(bound.Literal)
    )
    if not ((is_held or called & _SOURCES) and _measures_text(program)):
        return False
    return is_held or not ctx.may_assume(Assumption.NO_SURROGATES)


def _is_beyond(char: str) -> bool:
    return char > "\uffff" or "\ud800" <= char <= "\udfff"


def _has_pair(literal: bound.Expr) -> bool:
    return isinstance(literal.constant, str) and any(map(_is_beyond, literal.constant))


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


def _measures_text(program: Program) -> bool:
    for use in (*program.nodes(bound.Call), *program.nodes(bound.PropertyAccess)):
        member = library_member(use)
        if member and member.name in _MEASURES and is_named(operands_of(use)[0].type, *_TEXTS):
            return True
    sequences = [loop.source for loop in program.nodes(bound.ForEach)]
    sequences += [part.receiver for part in program.nodes(bound.IndexedFromRange)]
    sequences += [c.operand for c in program.nodes(bound.Convert) if element_type(c.type) == CHAR]
    sequences += [hole.value for hole in program.nodes(bound.Hole) if hole.alignment]
    return any(sequence.type == STRING for sequence in sequences)


def literal(ctx: Context, written: bound.Expr) -> core.Expr:
    text: str = written.constant
    if text.isascii() or not _has_pair(written):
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
