from __future__ import annotations

import re
from dataclasses import dataclass

from unsharp_support import FormatError, int32, parse_int32


@dataclass(eq=False, kw_only=True)
class Duration:
    """A length of time in whole minutes."""

    _FORM = re.compile(
        r"""^
        (\d+) h     # hours
        \s* (\d+)   # minutes
        $""",
        re.VERBOSE,
    )

    minutes: int

    @staticmethod
    def try_parse(text: str) -> tuple[bool, Duration | None]:
        """Reads a duration such as "1h 30" from `text`, and says whether the whole of
        that text was one.

        Args:
            text: The text, which may have spaces between its two parts but has none
                before or after them.

        Returns:
            Whether it could be read.
            The duration, if there is one.

        Raises:
            ValueError: There is no text.
        """
        try:
            return True, Duration._parse(text)
        except FormatError:
            return False, None

    @staticmethod
    def try_parse_trimmed(text: str) -> tuple[bool, Duration | None]:
        return Duration.try_parse(text.strip())

    def __lt__(self, other: Duration) -> bool:
        if self is None:
            return other is not None
        return other is not None and self.minutes < other.minutes

    def __gt__(self, other: Duration | None) -> bool:
        return other is None or self.minutes > other.minutes

    @staticmethod
    def _parse(text: str) -> Duration:
        match = Duration._FORM.search(text)
        if not match:
            raise FormatError("One of the identified items was in an invalid format.")
        parts = [0] * len(text)
        parts[0] = parse_int32(match[1])
        parts[1] = parse_int32(match[2])
        return Duration(minutes=int32(parts[0] * 60 + parts[1]))


@dataclass(frozen=True)
class Cell:
    row: int = 0

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Cell):
            return NotImplemented
        return self.row % 8 == other.row % 8


# `IndexOf` asks its `Equals`, which does not agree with `==`.
@dataclass(frozen=True)
class Seat:
    row: int = 0

    @staticmethod
    def are_equal(a: Seat, b: Seat) -> bool:
        return a.row % 8 == b.row % 8

    @staticmethod
    def are_different(a: Seat, b: Seat) -> bool:
        return not Seat.are_equal(a, b)


def main() -> None:
    _, film = Duration.try_parse_trimmed(" 1h 30 ")
    _, none = Duration.try_parse("soon")
    pause = Duration(minutes=5)
    print(f"{pause > film} {pause > none} {Duration.__lt__(none, pause)}")

    print(f"{Cell(row=1) == Cell(row=9)} {Cell() != Cell()}")
    first, ninth = Seat(row=1), Seat(row=9)
    items = [first]
    print(
        f"{Seat.are_equal(first, ninth)} {items.index(ninth) if ninth in items else -1}"
    )


if __name__ == "__main__":
    main()
