"""Gives each comment to one statement or declaration.

Inner nodes are built first and take their own. What is left inside a node then belongs to it.
"""

from __future__ import annotations

from bisect import bisect_left
from typing import TypeVar

from unsharp.source import Trivia
from unsharp.syntax import nodes
from unsharp.syntax.tokens import Comment

N = TypeVar("N", bound=nodes.Commented)


def after(token: int) -> int:
    """The place of the comments on the rest of this token's line."""
    return 2 * token + 2


def above(token: int) -> int:
    """The place of the comments on the lines before this token."""
    return 2 * token + 1


class Comments:
    def __init__(self, comments: list[Comment]) -> None:
        self._unclaimed = comments.copy()
        self._places = [
            after(comment.before - 1) if comment.is_trailing else above(comment.before)
            for comment in comments
        ]

    def take(self, first_place: int, last_place: int) -> list[Comment]:
        start = bisect_left(self._places, first_place)
        return self._remove(start, bisect_left(self._places, last_place + 1, start))

    def take_first(self, count: int) -> list[Comment]:
        return self._remove(0, count)

    def _remove(self, start: int, stop: int) -> list[Comment]:
        taken = self._unclaimed[start:stop]
        del self._unclaimed[start:stop], self._places[start:stop]
        return taken

    def give(self, node: N, first: int, stop: int, is_compound: bool = False) -> N:
        """Give `node` the comments above its tokens, among them, and after them on the line."""
        taken = self.take(above(first), after(stop - 1))
        if not taken:
            return node
        trivia = node.trivia = node.trivia or Trivia()
        before = [comment for comment in taken if comment.before == first]
        inside = [comment for comment in taken if first < comment.before < stop and comment.lines]
        ending = [comment for comment in taken if comment.before == stop]
        if is_compound and inside and inside[0].is_trailing and len(inside[0].lines) == 1:
            trivia.trailing += inside.pop(0).lines
        if isinstance(node, nodes.Declared | nodes.LocalFunction | nodes.LocalDeclaration):
            docs = [line for comment in before + inside if comment.is_doc for line in comment.lines]
            trivia.doc = "\n".join(docs) if docs else None
            before = [comment for comment in before if not comment.is_doc]
            inside = [comment for comment in inside if not comment.is_doc]
        trivia.leading = lines(before + inside) + trivia.leading
        trivia.trailing += [line for comment in ending for line in comment.lines]
        return node

    def close(self, node: N, closer: int) -> N:
        """Give `node` the comments above its closing brace."""
        closing = lines(self.take(above(closer), above(closer)))
        if closing and closing[-1] is None:
            closing.pop()
        if closing:
            node.trivia = node.trivia or Trivia()
            node.trivia.closing += closing
        return node


def lines(comments: list[Comment]) -> list[str | None]:
    """Several blank lines in a row count as one."""
    found: list[str | None] = []
    for comment in comments:
        if comment.lines:
            found += comment.lines
        elif not found or found[-1] is not None:
            found.append(None)
    return found


def prepend(node: nodes.Commented, comments: list[Comment]) -> None:
    if any(comment.lines for comment in comments):
        node.trivia = node.trivia or Trivia()
        node.trivia.leading[:0] = lines(comments)
