"""Colours and other effects, which reach only a terminal."""

import sys

from unsharp_support.enumerations import OpenEnum

__all__ = ["ConsoleColor", "set_terminal", "set_title"]

_chosen_colors: dict[bool, "ConsoleColor"] = {}


def set_terminal(code: str) -> None:
    if sys.stdout.isatty():
        print(f"\x1b[{code}", end="")


def set_title(title: str) -> None:
    if sys.stdout.isatty():
        print(f"\x1b]0;{title}\a", end="")


class ConsoleColor(OpenEnum):
    BLACK, DARK_BLUE, DARK_GREEN, DARK_CYAN, DARK_RED, DARK_MAGENTA, DARK_YELLOW, GRAY = range(8)
    DARK_GRAY, BLUE, GREEN, CYAN, RED, MAGENTA, YELLOW, WHITE = range(8, 16)

    @classmethod
    def chosen(cls, is_background: bool = False) -> "ConsoleColor":
        """Until one is set, only Windows knows the colour. Elsewhere it is -1."""
        unknown = (cls.GRAY, cls.BLACK)[is_background] if sys.platform == "win32" else cls(-1)
        return _chosen_colors.get(is_background, unknown)

    @staticmethod
    def reset() -> None:
        _chosen_colors.clear()
        set_terminal("0m")

    def show(self, is_background: bool = False) -> None:
        _chosen_colors[is_background] = self
        hue = (0, 4, 2, 6, 1, 5, 3, 7)[self % 8]
        code = 39 if self < 0 else (30 if self < 8 else 90) + hue
        set_terminal(f"{code + 10 * is_background}m")

    def __str__(self) -> str:
        return self.name.title().replace("_", "")
