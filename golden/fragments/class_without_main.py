from __future__ import annotations

from unsharp_support import checked_abs, div32, int32, rem32, sign_of


class Fraction:
    def __init__(self, top: int, bottom: int) -> None:
        if bottom == 0:
            raise ValueError("The denominator is zero.")
        divisor = Fraction.common_divisor(top, bottom) * sign_of(bottom)
        self._top = div32(top, divisor)
        self._bottom = div32(bottom, divisor)

    @staticmethod
    def common_divisor(a: int, b: int) -> int:
        if b == 0:
            return checked_abs(a, "Int32")
        return Fraction.common_divisor(b, rem32(a, b))

    def plus(self, other: Fraction) -> Fraction:
        return Fraction(
            int32(self._top * other._bottom + other._top * self._bottom),
            int32(self._bottom * other._bottom),
        )

    def whole_part(self) -> int:
        return div32(self._top, self._bottom)

    def as_text(self) -> str:
        return str(self._top) if self._bottom == 1 else f"{self._top}/{self._bottom}"
