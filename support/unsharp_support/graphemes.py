"""What a reader takes for one character: a letter with its accents, or an emoji of many parts."""

from itertools import accumulate

import regex  # type: ignore[import-untyped]

from unsharp_support.strings import checked_argument, checked_count
from unsharp_support.surrogates import utf16

__all__ = ["TextElements", "element_starts", "text_elements"]


def text_elements(text: str, start: int = 0) -> list[str]:
    """Surrogate pairs stay split if they are."""
    rest = checked_argument(text, "str")[checked_count(start, "index", len(text)) :]
    whole = rest.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
    elements: list[str] = regex.findall(r"\X", whole)
    return elements if whole == rest else list(map(utf16, elements))


def element_starts(text: str) -> list[int]:
    return list(accumulate(map(len, text_elements(text)), initial=0))[:-1]


class TextElements:
    """Steps through them. `start` is the index of the current one in the text."""

    def __init__(self, text: str = "", start: int = 0) -> None:
        self.text, self._first = checked_argument(text, "value"), start
        self.reset()

    def reset(self) -> None:
        self._rest = iter(text_elements(self.text, self._first))
        self.current, self.start = "", self._first

    def move_next(self) -> bool:
        self.start += len(self.current)
        self.current = next(self._rest, "")
        return bool(self.current)
