import sys

from unsharp_support import int32


def depth(n: int) -> int:
    return 0 if n <= 0 else 1 + depth(n - 1)


sys.setrecursionlimit(1_000_000)

print(int32(depth(5) + depth(3000)))
