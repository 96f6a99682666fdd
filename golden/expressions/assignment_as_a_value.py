from collections import deque

from unsharp_support import format_double


class Gauge:
    def __init__(self) -> None:
        self._level = 0

    @property
    def level(self) -> int:
        print("(read) ", end="")
        return self._level

    @level.setter
    def level(self, value: int) -> None:
        self._level = min(max(value, 0), 10)

    def store(self, value: int) -> int:
        self.level = value
        return value


def main() -> None:
    b = 7
    a = b
    d = float(a)
    print(f"{format_double(d / 2)} {a // 2} {b}")

    gauge = Gauge()
    gauge.level = 99
    a = 99
    print(f"{a} {gauge.level} {gauge.store(-4)}")

    lines = deque(["one", "", "three", None, "five"])
    while (line := lines.popleft()) is not None:
        print(f"<{line}>", end="")
    print()

    if done := len(lines) == 1:
        print(f"one left {done}")

    memo = [0] * 3
    value = b + 1
    memo[1] = value
    print(value * 2 + memo[1])
    a = 1
    previous_a = a
    a *= 3
    b -= a
    a = previous_a + b
    print(f"{a} {b}")


if __name__ == "__main__":
    main()
