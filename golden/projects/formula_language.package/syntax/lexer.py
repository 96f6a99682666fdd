from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum

from unsharp_support import checked_slice


class TokenKind(Enum):
    NUMBER = 0
    NAME = 1
    SYMBOL = 2
    END = 3


@dataclass(frozen=True)
class Token:
    kind: TokenKind
    text: str
    column: int


class Error(Exception):
    """The text is not a well-formed formula."""

    def __init__(self, message: str, column: int) -> None:
        super().__init__(message)
        self._column = column

    @property
    def column(self) -> int:
        return self._column


class Lexer:
    _SYMBOLS = "+-*/^(),="

    @staticmethod
    def scan(source: str) -> Iterator[Token]:
        position = 0

        def read_while(accepts: Callable[[str], bool]) -> str:
            nonlocal position
            first = position
            while position < len(source) and accepts(source[position]):
                position += 1
            return source[checked_slice(source, first, position)]

        while position < len(source):
            start = position
            c = source[position]

            if c == " ":
                position += 1
            elif c.isdecimal():
                yield Token(
                    TokenKind.NUMBER,
                    read_while(lambda ch: ch.isdecimal() or ch == "."),
                    start,
                )
            elif c.isalpha():
                yield Token(
                    TokenKind.NAME,
                    read_while(lambda c: c.isalpha() or c.isdecimal()),
                    start,
                )
            elif c in Lexer._SYMBOLS:
                previous_position = position
                position += 1
                yield Token(TokenKind.SYMBOL, source[previous_position], start)
            else:
                raise Error(f"unexpected '{c}'", start)

        yield Token(TokenKind.END, "", position)
