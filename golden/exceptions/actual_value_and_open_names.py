from collections import deque

from unsharp_support import (
    ArgumentOutOfRangeError,
    NamedType,
    format_double,
    full_type_name,
    to_text,
)

try:
    value = -1.5
    if value < 0.0:
        raise ArgumentOutOfRangeError(
            f"-1.5 ('{format_double(value)}') must be a non-negative value. "
            "(Parameter '-1.5')\n"
            f"Actual value was {format_double(value)}."
        )
except ArgumentOutOfRangeError as error:
    print(
        to_text(str(error).partition("\nActual value was ")[2][:-1] or None)
        + " and "
        + to_text(str(error).partition("\nActual value was ")[2][:-1] or None)
    )
for kind in [NamedType("System.Collections.Generic.Queue`1[T]", deque), str]:
    name = full_type_name(kind)
    print(
        f"{name.partition('[')[0] if name in ('System.Collections.Generic.Queue`1[T]',) else name} "
        f"{full_type_name(kind)}"
    )
