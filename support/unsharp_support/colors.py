"""Colours with an alpha channel. One with a name does not equal the same without."""

import colorsys
from dataclasses import dataclass

from unsharp_support.errors import ArgumentError
from unsharp_support.floating import float32

__all__ = ["Color"]


@dataclass(frozen=True)
class Color:
    r: int = 0
    g: int = 0
    b: int = 0
    a: int = 255
    own_name: str = ""

    def __post_init__(self) -> None:
        for name, value in {
            "alpha": self.a,
            "red": self.r,
            "green": self.g,
            "blue": self.b,
        }.items():
            if not 0 <= value <= 255:
                raise ArgumentError(
                    f"Value of '{value}' is not valid for '{name}'. '{name}' should be greater"
                    " than or equal to 0 and less than or equal to 255."
                )

    @classmethod
    def unpacked(cls, argb: int) -> "Color":
        a, r, g, b = (argb & 0xFFFFFFFF).to_bytes(4)
        return cls(r, g, b, a)

    @property
    def argb(self) -> int:
        return int.from_bytes([self.a, self.r, self.g, self.b], signed=True)

    @property
    def name(self) -> str:
        return self.own_name or f"{self.argb & 0xFFFFFFFF:x}"

    def hls(self) -> list[float]:
        """The hue is in degrees."""
        hue, lightness, saturation = colorsys.rgb_to_hls(self.r / 255, self.g / 255, self.b / 255)
        return [float32(hue * 360), float32(lightness), float32(saturation)]

    def __str__(self) -> str:
        return f"Color [{self.own_name or f'A={self.a}, R={self.r}, G={self.g}, B={self.b}'}]"
