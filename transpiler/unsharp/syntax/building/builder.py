"""What every part of the tree builder needs."""

from __future__ import annotations

from collections.abc import Sized

from unsharp.diagnostics import Code
from unsharp.diagnostics import syntax as errors
from unsharp.source import Span
from unsharp.syntax import limits, nodes
from unsharp.syntax.building.comments import Comments
from unsharp.syntax.context import Context
from unsharp.syntax.tokens import Tokens


class Builder:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.tags = tokens.tags
        self.name = tokens.name
        self.comments = Comments(tokens.comments)

    def span(self, context: Context) -> Span:
        return self.tokens.span(context.start, context.stop)

    def span_from(self, first: nodes.Syntax, stop: int) -> Span:
        """From a node up to a token."""
        return Span(first.span.file, first.span.start, self.tokens.end(stop - 1))

    def named(self, token: int) -> tuple[str, Span]:
        return self.name(token), self.tokens.span(token)

    def keywords(self, contexts: list[Context]) -> list[str]:
        found: list[str] = []
        for context in contexts:
            keyword = self.tags[context.start]
            if keyword in found:
                self.error(errors.DUPLICATE_MODIFIER, self.span(context), modifier=keyword)
            found.append(keyword)
        return found

    def error(self, code: Code, span: Span, **details: object) -> None:
        self.tokens.error(code, span.start, span.end, **details)

    def operator(self, context: Context) -> str:
        """`>>` is two tokens."""
        return "".join(self.tokens.texts[context.start : context.stop])

    def check_chain(self, context: Context, links: Sized) -> None:
        """A flat list in the grammar becomes as many levels of the tree."""
        if len(links) > limits.CHAIN_LENGTH.most:
            raise limits.LimitError(limits.CHAIN_LENGTH, self.tokens.span(context.start))


def between(first: nodes.Syntax, last: nodes.Syntax) -> Span:
    return Span(first.span.file, first.span.start, last.span.end)
