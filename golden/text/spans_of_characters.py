import io
import sys

from unsharp_support import (
    Index,
    IndexRange,
    Span,
    StringComparison,
    checked_part,
    checked_slice,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
banner = ["."] * 8
array = Span(banner, 2)
array[checked_part(array, 0, len("hi"))] = "hi"
banner[:] = ["-" if item == "." else item for item in banner]
print("".join(banner))


def action(chars: list[str], first: str) -> None:
    i = 0
    while i < len(chars):
        chars[i] = chr((ord(first) + i) & 0xFFFF)
        i += 1


chars = ["\x00"] * 4
action(chars, "a")
letters = "".join(chars)
span = IndexRange(Index(1), Index(0, from_end=True))
range_ = IndexRange(Index(0), Index(1, from_end=True))
print(
    f"{letters[checked_slice(letters, span.start.offset(len(letters)), span.end.offset(len(letters)))]} "
    f"{letters[checked_slice(letters, range_.start.offset(len(letters)), range_.end.offset(len(letters)))]}"
)
print(
    StringComparison.ORDINAL_IGNORE_CASE.fold("BC")
    in StringComparison.ORDINAL_IGNORE_CASE.fold(letters)
)
