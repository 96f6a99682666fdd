import base64
import re
import struct
import sys
import uuid
from collections.abc import Callable

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FormatError,
    SeededRandom,
    checked_count,
    round_double,
    to_text,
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

    def next_work(n: int = n) -> object:
        items = [0] * 4
        if not 0 <= n < len(items):
            raise ArgumentOutOfRangeError("Index was out of range.")
        if n + 4 > len(items):
            raise ArgumentError("The array is not long enough.")
        return struct.unpack_from("<i", bytes(items), n)[0]

    attempt(next_work)
for text in ["abcd", "abc", "0f8fad5b-d9cb-469f-a165-70867728950e"]:

    def inner_work(text: str = text) -> object:
        if not re.fullmatch(
            "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?",
            "".join(text.split()),
        ):
            raise FormatError(
                "The input is not a valid Base-64 string as it contains a non-base 64 "
                "character, more than two padding characters, "
                "or an illegal character among the padding characters."
            )
        return len(list(base64.b64decode(text)))

    attempt(inner_work)

    def new_work(text: str = text) -> object:
        if not re.fullmatch("([0-9A-Fa-f]{2})*", text):
            raise FormatError(
                "The input is not a valid hex string as it contains a non-hex "
                "character."
            )
        return len(list(bytes.fromhex(text)))

    attempt(new_work)

    def extra_work(text: str = text) -> object:
        if not re.fullmatch(
            "(?i) *[{(]?[0-9a-f]{8}(-?[0-9a-f]{4}){4}[0-9a-f]{8}[)}]? *", text
        ):
            raise FormatError("Unrecognized Guid format.")
        return uuid.UUID(text.strip("() "))

    attempt(extra_work)

    def last_work(text: str = text) -> object:
        is_guid = bool(
            re.fullmatch(
                "(?i) *[{(]?[0-9a-f]{8}(-?[0-9a-f]{4}){4}[0-9a-f]{8}[)}]? *", text or ""
            )
        )
        identifier = uuid.UUID(text.strip("() ")) if is_guid else uuid.UUID(int=0)
        return f"{is_guid} {identifier}"

    attempt(last_work)
