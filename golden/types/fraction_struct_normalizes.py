from __future__ import annotations

from dataclasses import dataclass
from typing import Self

from unsharp_support import (
    checked_abs,
    compare,
    div32,
    divide,
    format_fixed,
    int32,
    sign_of,
)


@dataclass(init=False, unsafe_hash=True)
class Fraction:
    top: int
    bottom: int

    def __init__(self, top: int, bottom: int) -> None:
        def gcd(a: int, b: int) -> int:
            return a if b == 0 else gcd(b, a % b)

        g = gcd(checked_abs(top, "Int32"), checked_abs(bottom, "Int32")) * sign_of(
            bottom
        )
        self.top = div32(top, g)
        self.bottom = div32(bottom, g)

    @staticmethod
    def from_int(n: int) -> Fraction:
        return Fraction(n, 1)

    def to_double(self) -> float:
        return divide(self.top, self.bottom)

    def __add__(self, other: Fraction) -> Fraction:
        return Fraction(
            int32(self.top * other.bottom + other.top * self.bottom),
            int32(self.bottom * other.bottom),
        )

    def compare_to(self, o: Fraction) -> int:
        return compare(int32(self.top * o.bottom), int32(o.top * self.bottom))

    def __str__(self) -> str:
        return str(self.top) if self.bottom == 1 else f"{self.top}/{self.bottom}"

    def __lt__(self, other: Fraction) -> bool:
        return self.compare_to(other) < 0

    @classmethod
    def default(cls) -> Self:
        blank = cls.__new__(cls)
        blank.top = 0
        blank.bottom = 0
        return blank


def main() -> None:
    total = Fraction.from_int(0)
    for n in range(1, 5):
        total += Fraction(1, n)
    print(
        f"{total} {format_fixed(total.to_double(), '.4f')} "
        f"{Fraction.from_int(1) + total} {Fraction.default()}"
    )
    everything = [
        Fraction(2, -4),
        Fraction.from_int(3),
        Fraction(6, 2),
        Fraction(-1, 2),
        Fraction(1, 3),
    ]
    print(" ".join(map(str, sorted(dict.fromkeys(everything)))))
    print(
        f"{everything[2] == Fraction.from_int(3)} {everything[0] != everything[3]} "
        f"{min(everything)}"
    )


if __name__ == "__main__":
    main()
