from collections.abc import Callable, Iterable
from functools import reduce

from unsharp_support import (
    InvalidOperationError,
    average,
    culture_key,
    first,
    non_empty,
    single,
    to_text,
)


def attempt(label: str, query: Callable[[], object]) -> None:
    try:
        print(
            f"{label}: {to_text(value if (value := query()) is not None else 'null')}"
        )
    except InvalidOperationError as e:
        print(f"{label} failed: {e}")


def main() -> None:
    none: list[int] = []
    no_names: Iterable[str] = []
    some = [3, 8, 5]

    attempt("First", lambda: first(none))
    attempt("First matching", lambda: first((n for n in some if n > 10), matching=True))
    attempt("Last", lambda: first(reversed(none)))
    attempt("Single", lambda: single(some))
    attempt(
        "Single even", lambda: single((n for n in some if n % 2 == 0), matching=True)
    )
    attempt(
        "SingleOrDefault odd",
        lambda: single((n for n in some if n % 2 == 1), 0, matching=True),
    )
    attempt("Max", lambda: max(non_empty(none)))
    attempt("Average", lambda: average(none))
    attempt("Aggregate", lambda: reduce(lambda a, b: a + b, non_empty(none)))

    attempt("Sum", lambda: sum(none))
    attempt("All", lambda: all(n > 0 for n in none))
    attempt("Any", lambda: bool(none))
    attempt("Any of zeros", lambda: bool([0, 0]))
    attempt("Max of names", lambda: max(no_names, key=culture_key, default=None))
    attempt("MinBy of names", lambda: min(no_names, key=len, default=None))
    attempt(
        "Max of nullable",
        lambda: max((item for item in none if item is not None), default=None),
    )
    attempt("FirstOrDefault", lambda: next(iter(none), 0))
    attempt("FirstOrDefault name", lambda: next(iter(no_names), None))
    attempt(
        "FirstOrDefault pair",
        lambda: next(
            ((n, value) for n in some for value in [n > 4] if n > 10), (0, False)
        ),
    )
    attempt("LastOrDefault", lambda: next((n for n in reversed(some) if n > 10), -1))
    attempt("ElementAtOrDefault", lambda: some[3] if len(some) > 3 else 0)
    attempt("DefaultIfEmpty", lambda: max(none, default=42))


if __name__ == "__main__":
    main()
