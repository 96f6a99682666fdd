import sys
import uuid
from collections.abc import Callable

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FormatError,
    SeededRandom,
    checked_count,
    from_base64,
    from_hex,
    parse_guid,
    round_double,
    to_text,
    try_parse_guid,
    unpack_at,
)


def attempt(work: Callable[[], object]) -> None:
    try:
        print(to_text(work()))
    except ArgumentOutOfRangeError:
        print("out of range")
    except ArgumentError:
        print("bad argument")
    except FormatError:
        print("bad format")


sys.set_int_max_str_digits(0)

for n in [1, -1, 20]:

    def work(n: int = n) -> object:
        if n > 5:
            raise ArgumentError(
                "'" + to_text(n) + "' cannot be greater than " + to_text(5) + "."
            )
        return min(max(0, n), 5)

    attempt(work)

    def work_func(n: int = n) -> object:
        if not 0 <= n <= 15:
            raise ArgumentOutOfRangeError(
                "Rounding digits must be between 0 and 15, inclusive. "
                "(Parameter 'digits')"
            )
        return round_double(1.25, n)

    attempt(work_func)
    attempt(lambda n=n: 2 ** checked_count(n, "exponent"))
    attempt(lambda n=n: SeededRandom(1).randrange(checked_count(n, "maxValue") or 1))

    def other_work(n: int = n) -> object:
        random = SeededRandom(1)
        if n > 5:
            raise ArgumentOutOfRangeError(
                "'minValue' cannot be greater than maxValue. (Parameter 'minValue')"
            )
        return n + random.randrange(5 - n or 1)

    attempt(other_work)
    attempt(lambda n=n: unpack_at("<i", [0] * 4, n))
for text in ["abcd", "abc", "0f8fad5b-d9cb-469f-a165-70867728950e"]:
    attempt(lambda text=text: len(from_base64(text)))
    attempt(lambda text=text: len(from_hex(text)))
    attempt(lambda text=text: parse_guid(text))

    def next_work(text: str = text) -> object:
        parsed = try_parse_guid(text)
        return f"{parsed is not None} {parsed or uuid.UUID(int=0)}"

    attempt(next_work)
