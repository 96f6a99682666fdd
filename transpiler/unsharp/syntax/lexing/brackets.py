"""Which bracket closes which."""

from __future__ import annotations

from unsharp.syntax import limits
from unsharp.syntax.tokens import CLOSERS, OPENERS, Tokens

OPENER_OF = {")": "(", "]": "[", "}": "{", "HOLE_END": "HOLE_START"}


def pair_brackets(tokens: Tokens) -> None:
    """In broken code braces are trusted more: they close whatever is open inside them."""
    tags, partners = tokens.tags, tokens.partners
    unclosed: list[int] = []
    for token, tag in enumerate(tags):
        if tag in OPENERS:
            unclosed.append(token)
            if len(unclosed) > limits.BRACKET_DEPTH.most:
                raise limits.LimitError(limits.BRACKET_DEPTH, tokens.span(token))
        elif tag == ";":
            while unclosed and _holds_no_semicolon(tags, unclosed[-1]):
                unclosed.pop()
        elif tag in CLOSERS:
            if tag in ("}", "HOLE_END"):
                while unclosed and tags[unclosed[-1]] in "([":
                    unclosed.pop()
            if unclosed and tags[unclosed[-1]] == OPENER_OF[tag]:
                opener = unclosed.pop()
                partners[opener], partners[token] = token, opener


def _holds_no_semicolon(tags: list[str], opener: int) -> bool:
    if tags[opener] == "{":
        return tags[opener - 1] == "="
    return tags[opener - 1] != "for"
