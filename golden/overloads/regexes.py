# /// script
# dependencies = ["regex"]
# ///

# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable
from datetime import timedelta

from unsharp_support import (
    NO_MATCH,
    Capture,
    FullGroup,
    FullMatch,
    FullPattern,
    RegexOptions,
    checked_count,
    error_class,
    format_timespan,
    group_in,
    to_upper,
    type_name,
    unescape_pattern,
    write_at,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(
    lambda: "|".join(
        item.value
        for item in group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures
    )
)
show(lambda: NO_MATCH.value)
show(lambda: "0")
show(
    lambda: str(
        len(group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures)
    )
)


def text() -> str:
    everything: list[Capture] = [None] * 4
    write_at(
        everything,
        group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures,
        1,
    )
    return "" if everything[1] is None else everything[1].value


show(text)
show(
    lambda: (
        captures := group_in(FullPattern("(?<v>e)+").search("keen").groups, 1).captures
    )[checked_count(1, "i", len(captures) - 1)].value
)


def text_func() -> str:
    everything: list[FullGroup] = [None] * 4
    write_at(everything, FullPattern("(?<v>e)+").search("keen").groups, 1)
    return "" if everything[1] is None else everything[1].value


show(text_func)


def other_text() -> str:
    everything: list[FullMatch] = [None] * 4
    write_at(everything, list(FullPattern("e").finditer("keen")), 1)
    return "" if everything[1] is None else everything[1].value


show(other_text)
show(lambda: f"{RegexOptions.EXPLICIT_CAPTURE} {RegexOptions.EXPLICIT_CAPTURE.value}")
show(lambda: f"{RegexOptions.RIGHT_TO_LEFT} {RegexOptions.RIGHT_TO_LEFT.value}")
show(lambda: f"{RegexOptions.ECMA_SCRIPT} {RegexOptions.ECMA_SCRIPT.value}")
show(lambda: FullPattern("(?<v>[aeé])+(n)?").sub("[${v}]", "Été en été", 2, 3))
show(
    lambda: FullPattern("(?<v>[aeé])+(n)?").sub(
        lambda m: to_upper(m.value), "Été en été", 2, 3
    )
)
show(lambda: "|".join(FullPattern("(?<v>[aeé])+(n)?").split("Été en été", 2, 3)))
show(lambda: unescape_pattern("Été en été"))
show(lambda: format_timespan(timedelta(milliseconds=-1)))
show(lambda: FullPattern("(?<v>[aeé])+(n)?").search_part("Été en été", 3, 2).value)
show(lambda: FullPattern("(?<v>[aeé])+(n)?").names.get(1, ""))
show(lambda: str(FullPattern("(?<v>[aeé])+(n)?").number_of("v")))
show(lambda: str(FullPattern("(?<v>[aeé])+(n)?").options))
show(lambda: str(FullPattern("(?<v>[aeé])+(n)?").is_reversed))
show(lambda: format_timespan(FullPattern("(?<v>[aeé])+(n)?").timeout))
