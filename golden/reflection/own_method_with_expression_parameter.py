from typing import Any

from unsharp_support import int32


def apply(rule: Any) -> int:
    return rule(20)


print(apply(lambda n: int32(n + 1)))
