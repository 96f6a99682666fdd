"""Whether a program shows a character on which a Python method and .NET's disagree."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.program import Program


def unusual_characters(program: Program) -> frozenset[str]:
    """Those in its literals that are not printable ASCII."""
    texts = (literal.constant for literal in program.nodes(bound.Literal))
    unusual = (t for t in texts if isinstance(t, str) and not (t.isascii() and t.isprintable()))
    return frozenset("".join(unusual))


def may_hold(ctx: Context, is_awkward: Callable[[str], bool]) -> bool:
    return ctx.options.exact or any(map(is_awkward, ctx.fact(unusual_characters)))


def upper(ctx: Context, operand: str) -> str:
    """A template for the operand in capitals."""
    is_awkward = may_hold(ctx, lambda char: len(char.upper()) > 1)
    return f"to_upper({operand})" if is_awkward else f"{operand}.upper()"


def lower(ctx: Context, operand: str) -> str:
    return f"to_lower({operand})" if may_hold(ctx, "İΣ".__contains__) else f"{operand}.lower()"


def folded(ctx: Context, operand: str) -> str:
    """A template for a text that is the same for all that differ only in case."""
    is_awkward = may_hold(ctx, lambda char: len(char.upper()) > 1 or char in "İΣς")
    return f"to_upper({operand})" if is_awkward else f"{operand}.lower()"
