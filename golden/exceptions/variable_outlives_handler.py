import sys
from contextlib import suppress

from unsharp_support import parse_int


def describe() -> str:
    return "fine"


try:
    raise RuntimeError("kept")
except RuntimeError as error:
    e = error

    def describe() -> str:
        return str(e)


print(describe())
with suppress(ValueError):
    print(parse_int("x"))
sys.exit(3)
