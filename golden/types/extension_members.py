from collections.abc import Iterable
from functools import partial
from typing import TypeVar

from unsharp_support import checked_slice, to_upper

T = TypeVar("T")


def truncate(text: str, max_length: int) -> str:
    """Cuts `text` short.

    Args:
        text: What to cut; may be `None`.
        max_length: The most characters to keep.

    Returns:
        At most `max_length` characters.
    """
    if text is None or len(text) <= max_length:
        return text
    return text[checked_slice(text, 0, max_length)]


def is_shout(text: str) -> bool:
    return text == to_upper(text)


def twice(text: str) -> str:
    return text + text


def dashes(count: int) -> str:
    return "-" * count


def is_empty(items: Iterable[T]) -> bool:
    return not any(True for _ in items)


def main() -> None:
    cut = partial(truncate, "transpiler")
    print(
        f"{cut(5)} {is_shout('HEY')} {truncate(twice('ab'), 3)} {dashes(4)} "
        f"{is_empty([])}"
    )


if __name__ == "__main__":
    main()
