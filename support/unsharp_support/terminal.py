"""Colours and other effects, which reach only a terminal."""

import sys
from enum import IntEnum

__all__ = ["ConsoleColor", "set_terminal", "set_title"]


def set_terminal(code: str) -> None:
    if sys.stdout.isatty():
        print(f"\x1b[{code}", end="")


def set_title(title: str) -> None:
    if sys.stdout.isatty():
        print(f"\x1b]0;{title}\a", end="")


class ConsoleColor(IntEnum):
    BLACK, DARK_BLUE, DARK_GREEN, DARK_CYAN, DARK_RED, DARK_MAGENTA, DARK_YELLOW, GRAY = range(8)
    DARK_GRAY, BLUE, GREEN, CYAN, RED, MAGENTA, YELLOW, WHITE = range(8, 16)

    def show(self, is_background: bool = False) -> None:
        hue = (0, 4, 2, 6, 1, 5, 3, 7)[self % 8]
        set_terminal(f"{(30 if self < 8 else 90) + 10 * is_background + hue}m")

    def __str__(self) -> str:
        return self.name.title().replace("_", "")
