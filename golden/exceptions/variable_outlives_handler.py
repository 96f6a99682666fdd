import sys
from contextlib import suppress

from unsharp_support import FormatError, InvalidOperationError, parse_int32


def describe() -> str:
    return "fine"


try:
    raise InvalidOperationError("kept")
except InvalidOperationError as error:
    e = error

    def describe() -> str:
        return str(e)


print(describe())
with suppress(FormatError):
    print(parse_int32("x"))
sys.exit(3)
