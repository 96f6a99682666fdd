"""Single keys, read from a terminal without waiting for Enter."""

import os
import re
import select
import sys
from typing import NamedTuple

from unsharp_support.enumerations import OpenEnum

__all__ = ["ConsoleKey", "ConsoleKeyInfo", "read_key"]

_KEY_CODES = {"\x7f": 8, "\x1b[D": 37, "\x1b[A": 38, "\x1b[C": 39, "\x1b[B": 40, "\x1b[3~": 46}
_UNFINISHED = rb"\x1b(O|\[[\d;]*)?|[\xc0-\xdf]|[\xe0-\xef].?"


class ConsoleKey(OpenEnum):
    NONE, BACKSPACE, TAB, ENTER, ESCAPE, SPACEBAR, DELETE = 0, 8, 9, 13, 27, 32, 46
    LEFT_ARROW, UP_ARROW, RIGHT_ARROW, DOWN_ARROW = range(37, 41)
    D0, D1, D2, D3, D4, D5, D6, D7, D8, D9 = range(48, 58)
    A, B, C, D, E, F, G, H, I, J, K, L, M = range(65, 78)  # noqa: E741
    N, O, P, Q, R, S, T, U, V, W, X, Y, Z = range(78, 91)  # noqa: E741

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class ConsoleKeyInfo(NamedTuple):
    char: str = "\0"
    key: ConsoleKey = ConsoleKey.NONE


def read_key(hidden: bool = False) -> ConsoleKeyInfo:
    sys.stdout.flush()
    text = _key_text(hidden).replace("\n", "\r")
    if re.fullmatch("[0-9A-Za-z\b\t\r\x1b ]", text):
        return ConsoleKeyInfo(text, ConsoleKey(ord(text.upper())))
    key = ConsoleKey(_KEY_CODES.get(text.replace("O", "["), 0))
    return ConsoleKeyInfo(text if len(text) == 1 else "\0", key)


def _key_text(hidden: bool) -> str:
    """A character, or the escape sequence of a key that has none."""
    if sys.platform == "win32" or not sys.stdin.isatty():
        return sys.stdin.read(1)
    import termios
    import tty

    settings = termios.tcgetattr(0)
    tty.setcbreak(0, termios.TCSANOW)
    try:
        key = os.read(0, 1)
        while re.fullmatch(_UNFINISHED, key) and select.select([0], [], [], 0.02)[0]:
            key += os.read(0, 1)
    finally:
        termios.tcsetattr(0, termios.TCSANOW, settings)
    text = key.decode(errors="replace")
    print(text if len(text) == 1 and not hidden else "", end="", flush=True)
    return text
