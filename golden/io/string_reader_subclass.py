import io
import sys
from collections.abc import Sequence
from io import StringIO

from unsharp_support import peek_char, read_line


class CountingReader(StringIO):
    def __init__(self, text: str) -> None:
        super().__init__(text, newline="")
        self.calls = 0

    def read_(self) -> int:
        self.calls += 1
        return ord(char) if (char := self.read(1)) else -1


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

with CountingReader("ab\ncd") as reader:
    print(
        f"{chr(reader.read_() & 0xFFFF)} {chr(peek_char(reader) & 0xFFFF)} "
        f"{read_line(reader) or ''} {reader.calls}"
    )

    def size(data: Sequence[int]) -> int:
        return len(data)

    print(size([]) + size([0] * 2))
