from __future__ import annotations

import math
from copy import copy
from dataclasses import dataclass, field, replace
from typing import ClassVar

from unsharp_support import equals, format_double, format_fixed


@dataclass(frozen=True)
class Vector:
    ZERO: ClassVar[Vector]
    x: float
    y: float

    @property
    def length(self) -> float:
        return math.sqrt(self.x * self.x + self.y * self.y)

    @property
    def degrees(self) -> float:
        return math.atan2(self.y, self.x) * 180 / math.pi

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y)

    def __neg__(self) -> Vector:
        return self * -1.0

    def __mul__(self, factor: float) -> Vector:
        return Vector(self.x * factor, self.y * factor)

    def __str__(self) -> str:
        return f"({format_fixed(self.x, '.2f')}, {format_fixed(self.y, '.2f')})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Vector)
            and equals(self.x, other.x)
            and equals(self.y, other.y)
        )


Vector.ZERO = Vector(0.0, 0.0)


@dataclass
class Body:
    position: Vector = field(default_factory=lambda: Vector(0.0, 0.0))
    velocity: Vector = field(default_factory=lambda: Vector(0.0, 0.0))

    def advance(self, acceleration: Vector, seconds: float) -> None:
        self.velocity += acceleration * seconds
        self.position += self.velocity * seconds


ball = Body(position=Vector(0.0, 1.5), velocity=Vector(4.0, 6.0))
launch = copy(ball)  # structs are copied
gravity = Vector(0.0, -9.81)
TIME_STEP = 0.25

tick = 1
while ball.position.y > 0:
    ball.advance(gravity, TIME_STEP)
    print(
        f"t={tick * TIME_STEP:.2f}s at {ball.position}, "
        f"speed {format_fixed(ball.velocity.length, '.1f')}"
    )
    tick += 1

print(
    f"Launched from {launch.position} at "
    f"{format_fixed(launch.velocity.degrees, '.0f')} degrees"
)
print(f"Travelled {format_fixed((ball.position - launch.position).length, '.3f')}")

vector = replace(-launch.velocity, x=0.5)
x, y = vector.x, vector.y
print(f"Rebound: {format_double(x)}, {format_double(y)}")
print(Vector(0.0, 0.0) == Vector.ZERO)
