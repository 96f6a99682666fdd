from dataclasses import dataclass


@dataclass(eq=False, kw_only=True)
class Point:
    x: int

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Point) and other.x == self.x

    def __hash__(self) -> int:
        return self.x


def main() -> None:
    a = Point(x=1)
    b = Point(x=1)
    alias = a
    print(f"{a is b} {a is not b} {a == b} {a == b} {a is alias}")

    first, second = [1, 2], [1, 2]
    print(f"{first is second} {first is second} {first == second}")

    left: list[int] = []
    right: list[int] = []
    print(f"{left is right} {left is not right} {left is right} {left is None}")
    print({} is {})

    print(b in [a])
    print(any(item is second for item in [first]))
    left_value = (1, a)
    right_value = (1, b)
    print(left_value[0] == right_value[0] and left_value[1] is right_value[1])
    print((1, a) == (1, b))


if __name__ == "__main__":
    main()
