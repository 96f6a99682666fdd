"""Points, sizes and rectangles. A change makes a new one."""

from dataclasses import dataclass

from unsharp_support.boxes import Single
from unsharp_support.floating import float32
from unsharp_support.integers import int32
from unsharp_support.value_text import to_text

__all__ = ["Point", "PointF", "Rectangle", "Size"]


@dataclass(frozen=True)
class Size:
    width: int = 0
    height: int = 0

    def __add__(self, other: "Size") -> "Size":
        return Size(int32(self.width + other.width), int32(self.height + other.height))

    def __mul__(self, factor: int) -> "Size":
        return Size(int32(self.width * factor), int32(self.height * factor))

    def __sub__(self, other: "Size") -> "Size":
        return self + other * -1

    def __str__(self) -> str:
        return f"{{Width={self.width}, Height={self.height}}}"


@dataclass(frozen=True)
class Point:
    x: int = 0
    y: int = 0

    def moved(self, dx: int, dy: int) -> "Point":
        return Point(int32(self.x + dx), int32(self.y + dy))

    def __add__(self, size: Size) -> "Point":
        return self.moved(size.width, size.height)

    def __sub__(self, size: Size) -> "Point":
        return self + size * -1

    def __str__(self) -> str:
        return f"{{X={self.x},Y={self.y}}}"


@dataclass(frozen=True)
class PointF:
    x: float = 0.0
    y: float = 0.0

    @classmethod
    def of(cls, point: Point) -> "PointF":
        return cls(float32(point.x), float32(point.y))

    def __str__(self) -> str:
        return f"{{X={to_text(Single(self.x))}, Y={to_text(Single(self.y))}}}"


@dataclass(frozen=True)
class Rectangle:
    x: int = 0
    y: int = 0
    width: int = 0
    height: int = 0

    @classmethod
    def between(cls, left: int, top: int, right: int, bottom: int) -> "Rectangle":
        return cls(left, top, int32(right - left), int32(bottom - top))

    @property
    def right(self) -> int:
        return int32(self.x + self.width)

    @property
    def bottom(self) -> int:
        return int32(self.y + self.height)

    def grown(self, dx: int, dy: int) -> "Rectangle":
        return self.between(
            int32(self.x - dx), int32(self.y - dy), self.right + dx, self.bottom + dy
        )

    def moved(self, dx: int, dy: int) -> "Rectangle":
        return Rectangle(int32(self.x + dx), int32(self.y + dy), self.width, self.height)

    def overlaps(self, other: "Rectangle") -> bool:
        is_beside = other.x >= self.right or self.x >= other.right
        return not is_beside and other.y < self.bottom and self.y < other.bottom

    def __contains__(self, inner: "Point | Rectangle") -> bool:
        if isinstance(inner, Point):
            return self.x <= inner.x < self.right and self.y <= inner.y < self.bottom
        return self | inner == self

    def __and__(self, other: "Rectangle") -> "Rectangle":
        corner = max(self.x, other.x), max(self.y, other.y)
        both = self.between(*corner, min(self.right, other.right), min(self.bottom, other.bottom))
        return both if both.width >= 0 and both.height >= 0 else Rectangle()

    def __or__(self, other: "Rectangle") -> "Rectangle":
        corner = min(self.x, other.x), min(self.y, other.y)
        return self.between(*corner, max(self.right, other.right), max(self.bottom, other.bottom))

    def __str__(self) -> str:
        return f"{{X={self.x},Y={self.y},Width={self.width},Height={self.height}}}"
