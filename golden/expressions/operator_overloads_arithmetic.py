from __future__ import annotations

from unsharp_support import format_double


class Vector:
    def __init__(self, x: float, y: float) -> None:
        self.x, self.y = x, y

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def __sub__(self, other: Vector) -> Vector:
        return self + -other

    def __mul__(self, k: float) -> Vector:
        return Vector(self.x * k, self.y * k)

    def __rmul__(self, k: float) -> Vector:
        return self * k

    def multiply(self, other: Vector) -> float:
        return self.x * other.x + self.y * other.y

    def __truediv__(self, parts: int) -> Vector:
        return Vector(self.x / parts, self.y / parts)

    def increment(self) -> Vector:
        return Vector(self.x + 1, self.y + 1)

    def __invert__(self) -> Vector:
        return Vector(self.y, self.x)

    def __str__(self) -> str:
        return f"<{format_double(self.x)}, {format_double(self.y)}>"


def main() -> None:
    a, b = Vector(1.0, 2.0), Vector(4.0, -3.0)
    print(a + b * 2.0)
    print(0.5 * (a - b))
    print(a.multiply(b) * a)
    print(~(-a) / 2)

    before = a
    a += b
    a *= 2.0
    print(f"{a} {before}")
    previous_b = b
    b = previous_b.increment()
    print(f"{previous_b} {b} {(b := b.increment())}")

    path = [a, b]
    at = 0
    path[at] /= 4
    at += 1
    print(f"{path[0]} {at} {a}")


if __name__ == "__main__":
    main()
