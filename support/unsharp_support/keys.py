"""Single keys, read from a terminal without waiting for Enter."""

import os
import re
import select
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from unsharp_support.enumerations import OpenEnum
from unsharp_support.errors import InvalidOperationError

__all__ = ["ConsoleKey", "ConsoleKeyInfo", "cursor_position", "is_key_waiting", "read_key"]

_KEY_CODES = {"\x7f": 8, "\x1b[D": 37, "\x1b[A": 38, "\x1b[C": 39, "\x1b[B": 40, "\x1b[3~": 46}
_KEY_CODES |= {"\x1b[5~": 33, "\x1b[6~": 34, "\x1b[F": 35, "\x1b[H": 36, "\x1b[2~": 45}
_KEY_CODES |= {"*": 106, "+": 107, "-": 109, "/": 111, ",": 188, ".": 190}
_FUNCTION_KEYS = ("P", "Q", "R", "S", "15~", "17~", "18~", "19~", "20~", "21~", "23~", "24~")
_KEY_CODES |= {f"\x1b[{ending}": code for code, ending in enumerate(_FUNCTION_KEYS, 112)}
_UNFINISHED = rb"\x1b(O|\[[\d;]*)?|[\xc0-\xdf]|[\xe0-\xef].?"


class ConsoleKey(OpenEnum):
    NONE, BACKSPACE, TAB, ENTER, ESCAPE, SPACEBAR, DELETE = 0, 8, 9, 13, 27, 32, 46
    PAGE_UP, PAGE_DOWN, END, HOME, INSERT = 33, 34, 35, 36, 45
    F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12 = range(112, 124)
    NUM_PAD0, NUM_PAD1, NUM_PAD2, NUM_PAD3, NUM_PAD4 = range(96, 101)
    NUM_PAD5, NUM_PAD6, NUM_PAD7, NUM_PAD8, NUM_PAD9 = range(101, 106)
    MULTIPLY, ADD, SUBTRACT, DIVIDE, OEM_COMMA, OEM_PERIOD = 106, 107, 109, 111, 188, 190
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


def is_key_waiting() -> bool:
    if sys.platform == "win32":
        import msvcrt

        return msvcrt.kbhit()
    if not sys.stdin.isatty():
        raise InvalidOperationError(
            "Cannot see if a key has been pressed when input is redirected."
        )
    with _keys_at_once():
        return bool(select.select([0], [], [], 0)[0])


def cursor_position() -> tuple[int, int]:
    """The column and the row that the terminal reports, or zeros without one."""
    if sys.platform == "win32" or not (sys.stdin.isatty() and sys.stdout.isatty()):
        return 0, 0
    with _keys_at_once():
        print("\x1b[6n", end="", flush=True)
        reply = b""
        while not reply.endswith(b"R") and select.select([0], [], [], 1)[0]:
            reply += os.read(0, 1)
    found = re.search(rb"(\d+);(\d+)R", reply)
    return (int(found[2]) - 1, int(found[1]) - 1) if found else (0, 0)


@contextmanager
def _keys_at_once() -> Iterator[None]:
    """Meanwhile the terminal neither waits for Enter nor shows what is typed."""
    import termios
    import tty

    settings = termios.tcgetattr(0)
    tty.setcbreak(0, termios.TCSANOW)
    try:
        yield
    finally:
        termios.tcsetattr(0, termios.TCSANOW, settings)


def _key_text(hidden: bool) -> str:
    """A character, or the escape sequence of a key that has none."""
    if sys.platform == "win32" or not sys.stdin.isatty():
        return sys.stdin.read(1)
    with _keys_at_once():
        key = os.read(0, 1)
        while re.fullmatch(_UNFINISHED, key) and select.select([0], [], [], 0.02)[0]:
            key += os.read(0, 1)
    text = key.decode(errors="replace")
    print(text if len(text) == 1 and not hidden else "", end="", flush=True)
    return text
