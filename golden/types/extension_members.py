from collections.abc import Iterable
from functools import partial
from typing import TypeVar

T = TypeVar("T")


def truncate(text: str, max_length: int) -> str:
    """Cuts `text` short.

    Args:
        text: What to cut; may be `None`.
        max_length: The most characters to keep.

    Returns:
        At most `max_length` characters.
    """
    return text if text is None or len(text) <= max_length else text[:max_length]


def is_shout(text: str) -> bool:
    return text == text.upper()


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
