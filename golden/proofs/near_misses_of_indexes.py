from collections.abc import Callable

from unsharp_support import (
    INT32_MAX,
    checked_index,
    error_class,
    list_index,
    non_empty,
    substring,
    type_name,
)


# Each looks like an index that is proved to lie inside, and does not.
def attempt(work: Callable[[], object]) -> None:
    try:
        print(work())
    except Exception as error:
        print(type_name(error_class(error)))


def last(items: list[int]) -> int:
    return items[list_index(items, len(items) - 1)]


def after_removal(items: list[int], other: list[int]) -> int:
    if items:
        other.clear()
        return items[list_index(items, 0)]
    return -1


def before(items: list[int], wanted: int) -> int:
    return items[checked_index((items.index(wanted) if wanted in items else -1) - 1)]


def tail(text: str) -> str:
    return substring(text, text.find(":"))


def head(text: str) -> str:
    colon = text.find(":")
    return text[:colon] + text[colon + 1 :] if colon >= 0 else text


def far(items: list[int], first: int, second: int) -> int:
    return items[first + second]


numbers = [1]
attempt(lambda: last(numbers))
attempt(lambda: after_removal(numbers, numbers))
attempt(lambda: last(numbers))
attempt(lambda: max(non_empty(numbers)))
attempt(lambda: before([4, 5], 4))
attempt(lambda: tail("no colon"))
attempt(lambda: head("key:") + head("none"))
attempt(lambda: far([4, 5], INT32_MAX, 1))
attempt(lambda: far([4, 5], 1, 0))
