from collections.abc import Iterator
from typing import Any

from unsharp_support import (
    CatchClauses,
    FormatError,
    filters_first,
    int32,
    iterating,
    try_parse_int32,
)


def lines() -> Iterator[str]:
    try:
        with filters_first():
            yield "12"
    finally:
        print("closed")


def log(text: str) -> bool:
    print(text)
    return True


attempts = 0
code: int


def accepts(e: FormatError) -> Any:
    global attempts, code
    attempts += 1
    return (
        attempts > 0 and log("filter") and (code := try_parse_int32(str(e))) is not None
    )


clauses = CatchClauses((FormatError, accepts))
try:
    with clauses, iterating(lines()) as iterator, filters_first():
        for line in iterator:
            raise FormatError(line)
except Exception:
    if clauses.chosen != 0:
        raise
    print(int32(code + attempts))
