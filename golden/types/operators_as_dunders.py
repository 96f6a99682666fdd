from __future__ import annotations

from dataclasses import dataclass

from unsharp_support import compare, format_double, ieee_sqrt


@dataclass(frozen=True)
class Vector:
    x: float
    y: float

    @staticmethod
    def zero() -> Vector:
        return Vector(0.0, 0.0)

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: float) -> Vector:
        return Vector(self.x * factor, self.y * factor)

    def __rmul__(self, factor: float) -> Vector:
        return self * factor

    def multiply(self, other: Vector) -> float:
        return self.x * other.x + self.y * other.y

    @staticmethod
    def from_double(both: float) -> Vector:
        return Vector(both, both)

    def to_double(self) -> float:
        return ieee_sqrt(self.multiply(self))

    def equals(self, other: Vector) -> bool:
        return self.x == other.x and self.y == other.y

    def __eq__(self, obj: object) -> bool:
        return isinstance(obj, Vector) and self.equals(obj)

    def __hash__(self) -> int:
        return hash((self.x, self.y))

    def __str__(self) -> str:
        return f"({format_double(self.x)}, {format_double(self.y)})"


class Version2:
    def __init__(self, major: int, minor: int) -> None:
        self.major, self.minor = major, minor

    def compare_to(self, other: Version2) -> int:
        if self.major != other.major:
            return compare(self.major, other.major)
        return compare(self.minor, other.minor)

    def __lt__(self, other: Version2) -> bool:
        return self.compare_to(other) < 0

    def __gt__(self, other: Version2) -> bool:
        return self.compare_to(other) > 0

    def increment(self) -> Version2:
        return Version2(self.major, self.minor + 1)

    # It takes null, so it cannot be a method of its left operand.
    def __or__(self, other: Version2) -> Version2:
        return self or other

    def __str__(self) -> str:
        return f"{self.major}.{self.minor}"


def main() -> None:
    position = Vector.zero()
    position += Vector(3.0, 4.0)
    same = Vector.from_double(2.0)
    print(
        f"{-position} {position * 2.0} {0.5 * position} "
        f"{format_double(position.multiply(same))} "
        f"{format_double(position.to_double())}"
    )
    print(f"{position == Vector(3.0, 4.0)} {position != same}")

    versions = [Version2(2, 1), Version2(1, 9), Version2(2, 0)]
    versions.sort()
    missing: Version2 | None = None
    first = versions[0]
    first = first.increment()
    print(
        f"{' '.join(map(str, versions))} {first < versions[1]} {first > versions[1]} "
        f"{Version2.__or__(missing, first)}"
    )


if __name__ == "__main__":
    main()
