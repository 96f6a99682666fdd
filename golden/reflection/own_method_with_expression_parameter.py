from typing import Any

from unsharp_support import int32


def apply(rule: Any) -> int:
    return rule(20)


print(
    proved(
        apply(
            lambda n: proved(
                int32(proved(n, "-2147483648 2147483647", 3) + 1),
                "-2147483648 2147483647",
                3,
            )
        ),
        "-2147483648 2147483647",
        3,
    )
)
