import sys
from collections.abc import Callable
from typing import Any

from unsharp_support import int32


def COLLATZ(n: int) -> int:
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else int32(3 * n + 1)
        steps += 1
    return steps


Parser = Callable[..., Any]


def main() -> None:
    print(COLLATZ(27))

    def compute(n: int) -> str:
        if n < 0:
            return "minus"
        return "plus"

    def compute_func(n: int) -> str:
        try:
            return str(int(100 / n))
        except ZeroDivisionError:
            return "nobody"

    commands = {"sign": compute, "share": compute_func, "ignore": lambda _: "ignored"}
    for name, command in commands.items():
        print(f"{name}: {command(-7)} {command(0)}")

    def length(text: str) -> tuple[bool, int]:
        value = len(text)
        return value > 0, value

    ok, size = length("four")
    print(f"{ok} {size}")

    def factorial(n: int) -> int:
        return 1 if n < 2 else int32(n * factorial(n - 1))

    def line(slope: int) -> Callable[[int], Callable[[int], int]]:
        def compute(shift: int) -> Callable[[int], int]:
            def compute(x: int) -> int:
                x *= slope
                return x + shift

            return compute

        return compute

    def pad(text: str, width: int = 5) -> str:
        return text.rjust(width, ".")

    print(f"{factorial(6)} {line(2)(3)(10)} {pad('a', 5)} {pad('a', 2)}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
