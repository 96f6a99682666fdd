import io
import sys

from unsharp_support import (
    checked_count,
    int32,
    join_surrogates_on_output,
    parse_int,
    read_line,
    utf16,
)


class Noisy:
    def __str__(self) -> str:
        print("!", end="")
        return "noisy"


def kind(word: str) -> str:
    if any(c.isdecimal() for c in word):
        return "code"

    # It says which one it found.
    for c in word:
        if c.isupper():
            return c
    return "plain"


def main() -> None:
    print("Count: ", end="")
    count = parse_int(utf16(read_line()))

    print("".join(f"{i} " for i in range(count)))

    # Turning one of these into text prints too.
    for item in [Noisy(), Noisy()]:
        print(f"<{item}>", end="")
    print()

    stars = ""
    i = 1
    while i <= count:
        stars += "*" * checked_count(i, "count") + " "
        i = int32(i + 1)

    # Each piece depends on the text so far.
    doubled = ""
    for _ in range(count):
        doubled += str(len(doubled))
    print(f"{stars}{doubled} {kind('a1')} {kind('aB')}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="replace")
    join_surrogates_on_output()
    main()
