import sys

from unsharp_support import substring


# The halved number reaches 0 long before the recursion ends.
def steps(n: int, rest: str) -> int:
    return n if rest == "" else 1 + steps(n // 2, substring(rest, 1))


sys.setrecursionlimit(1_000_000)

print(steps(8, "x" * 3000))
