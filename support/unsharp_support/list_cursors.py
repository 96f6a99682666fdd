"""A list that can also be stepped through, for a sequence that is its own enumerator."""

from typing import Any

__all__ = ["ListCursor"]


class ListCursor(list[Any]):
    position = 0

    def advance(self) -> bool:
        has_more = self.position < len(self)
        self.position += has_more
        return has_more

    @property
    def current(self) -> Any:
        return self[self.position - 1]
