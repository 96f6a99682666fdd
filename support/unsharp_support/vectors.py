"""Vectors of 32-bit floats. A change makes a new one."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Any, Self

from unsharp_support.boxes import Single
from unsharp_support.floating import divide, float32
from unsharp_support.value_text import format_value

__all__ = ["Vector2", "Vector3", "Vector4"]


class FloatVector:
    def __iter__(self) -> Iterator[float]:
        return iter(vars(self).values())

    def map(self, function: Callable[..., float], *others: Any) -> Self:
        """A number among `others` goes with each component."""
        columns = (other if isinstance(other, FloatVector) else repeat(other) for other in others)
        return type(self)(*map(float32, map(function, self, *columns)))

    def __add__(self, other: Self) -> Self:
        return self.map(operator.add, other)

    def __sub__(self, other: Self) -> Self:
        return self.map(operator.sub, other)

    def __mul__(self, other: Self | float) -> Self:
        return self.map(operator.mul, other)

    __rmul__ = __mul__

    def __truediv__(self, other: Self | float) -> Self:
        return self.map(divide, other)

    def __neg__(self) -> Self:
        return self.map(operator.neg)

    def dot(self, other: Self) -> float:
        x, y, z, w, *_ = [*iter(self * other), 0.0, 0.0]
        return float32(float32(x + y) + float32(z + w))

    def length(self) -> float:
        return float32(math.sqrt(self.dot(self)))

    def length_squared(self) -> float:
        return self.dot(self)

    def normalized(self) -> Self:
        return self / self.length()

    def lerp(self, other: Self, amount: float) -> Self:
        return self.map(lambda a, b: a * float32(1 - amount) + b, other * amount)

    def reflected(self, normal: Self) -> Self:
        return self.map(lambda a, n: a - 2 * self.dot(normal) * n, normal)

    def to_string(self, pattern: str | None = None, culture: Any = None) -> str:
        return f"<{', '.join(format_value(Single(part), pattern, culture) for part in self)}>"

    def __str__(self) -> str:
        return self.to_string()


@dataclass(frozen=True)
class Vector2(FloatVector):
    x: float = 0.0
    y: float = 0.0


@dataclass(frozen=True)
class Vector3(FloatVector):
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    def cross(self, other: "Vector3") -> "Vector3":
        first = Vector3(self.y, self.z, self.x) * Vector3(other.z, other.x, other.y)
        return first - Vector3(self.z, self.x, self.y) * Vector3(other.y, other.z, other.x)


@dataclass(frozen=True)
class Vector4(FloatVector):
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    w: float = 0.0
