"""A value that is to become text, and the format that it is to have."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering.context import Context
from unsharp.lowering.values.text import cultures
from unsharp.model import bound
from unsharp.model.types import STRING, Type
from unsharp.tree import clone


class Subject(NamedTuple):
    value: core.Expr
    type: Type
    source: bound.Expr  # What analyses are asked about. It is not lowered again.


class Format(NamedTuple):
    pattern: str | None  # "" for no format; None when it is known only at run time.
    value: core.Expr | None
    culture: cultures.Culture
    # Whether an `IFormattable` is asked for its text, as in a hole, even if there is no format.
    is_offered: bool = True

    @property
    def is_default(self) -> bool:
        """No format, and the current culture."""
        return self.pattern == "" and self.culture.value is None

    def call(self, function: str, value: core.Expr) -> core.Call:
        """Call a support function that takes a value, a pattern and a culture."""
        arguments = [value, *([self.value] if self.value else [])]
        if self.culture.value:
            culture = clone(self.culture.value)
            arguments.append(culture if self.value else core.Keyword("culture", culture))
        call = build.call(function, *arguments)
        call.type = STRING
        return call


def format_of(
    ctx: Context, pattern: bound.Expr | str | None, provider: bound.Expr | None = None
) -> Format:
    if isinstance(pattern, bound.Expr) and not bound.is_null(pattern):
        return Format(pattern.constant, ctx.value(pattern), cultures.culture_of(ctx, provider))
    written = pattern if isinstance(pattern, str) else ""
    value = build.constant(written) if written else None
    return Format(written, value, cultures.culture_of(ctx, provider), pattern is not None)
