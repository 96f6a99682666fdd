# /// script
# dependencies = ["regex"]
# ///

# One call of each overload that no other golden uses.

from collections.abc import Callable

from unsharp_support import (
    Capture,
    FullGroup,
    FullMatch,
    FullPattern,
    error_class,
    group_in,
    numbered_item,
    to_text,
    type_name,
    write_at,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


def text() -> str:
    everything: list[Capture] = [None] * 4
    write_at(
        everything,
        group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures,
        1,
    )
    return "" if everything[1] is None else everything[1].value


show(text)


def text_func() -> str:
    everything: list[object] = [None] * 4
    write_at(
        everything,
        group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures,
        1,
    )
    return to_text(everything[1])


show(text_func)
show(
    lambda: numbered_item(
        group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures, 1
    ).value
)


def other_text() -> str:
    everything: list[FullGroup] = [None] * 4
    write_at(everything, FullPattern("(?<v>e)+").search("keen").groups, 1)
    return "" if everything[1] is None else everything[1].value


show(other_text)


def next_text() -> str:
    everything: list[object] = [None] * 4
    write_at(everything, FullPattern("(?<v>e)+").search("keen").groups, 1)
    return to_text(everything[1])


show(next_text)


def inner_text() -> str:
    everything: list[FullMatch] = [None] * 4
    write_at(everything, list(FullPattern("e").finditer("keen")), 1)
    return "" if everything[1] is None else everything[1].value


show(inner_text)


def new_text() -> str:
    everything: list[object] = [None] * 4
    write_at(everything, list(FullPattern("e").finditer("keen")), 1)
    return to_text(everything[1])


show(new_text)
