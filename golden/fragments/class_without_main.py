from __future__ import annotations

from unsharp_support import rem, sign_of


class Fraction:
    def __init__(self, top: int, bottom: int) -> None:
        if bottom == 0:
            raise ValueError("The denominator is zero.")
        divisor = Fraction.common_divisor(top, bottom) * sign_of(bottom)
        self._top = int(top / divisor)
        self._bottom = int(bottom / divisor)

    @staticmethod
    def common_divisor(a: int, b: int) -> int:
        return abs(a) if b == 0 else Fraction.common_divisor(b, rem(a, b))

    def plus(self, other: Fraction) -> Fraction:
        return Fraction(
            self._top * other._bottom + other._top * self._bottom,
            self._bottom * other._bottom,
        )

    def whole_part(self) -> int:
        return int(self._top / self._bottom)

    def as_text(self) -> str:
        return str(self._top) if self._bottom == 1 else f"{self._top}/{self._bottom}"
