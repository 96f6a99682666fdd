"""A long table of constants. black puts each on a line of its own, and needs to see only a few."""

from __future__ import annotations

import os
import re

from unsharp.core.width import LINE_LENGTH

SHOWN = LINE_LENGTH  # So many cannot fit on one line.
_MARK = f"rest_{os.urandom(8).hex()}_"  # No input can hold it.
_STAND_IN = re.compile(rf"^( *){_MARK}(\d+),$", re.MULTILINE)


class Tables:
    def __init__(self) -> None:
        self._rests: list[list[str]] = []

    def stand_in(self, items: list[str]) -> str:
        """A name that takes the place of these until the layout is done."""
        self._rests.append(items)
        return f"{_MARK}{len(self._rests) - 1}"

    def filled_in(self, python: str) -> str:
        def lines(found: re.Match[str]) -> str:
            return found[1] + f",\n{found[1]}".join(self._rests[int(found[2])]) + ","

        return _STAND_IN.sub(lines, python) if self._rests else python
