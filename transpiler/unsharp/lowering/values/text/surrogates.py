"""Programs that can see a character beyond U+FFFF as a surrogate pair.

In such a program every string is held in UTF-16 code units, so that lengths and indexes need no
care: text is split where it comes in, and joined where it goes out.
"""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering.context import Assumption, Context
from unsharp.model import bound
from unsharp.representation.text import has_pair as has_pair
from unsharp.representation.text import is_only_printed, may_meet_pairs, shows_pairs


def are_split(ctx: Context) -> bool:
    if ctx.fact(shows_pairs):
        return True
    return bool(ctx.fact(may_meet_pairs)) and not ctx.may_assume(Assumption.NO_SURROGATES)


def literal(ctx: Context, written: bound.Expr) -> core.Expr:
    text: str = written.constant
    if not has_pair(text):
        return build.constant(text)
    whole = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
    if are_split(ctx) and not is_only_printed(ctx.program, written):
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
