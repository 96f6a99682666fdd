# Patterns that stay on `re`, at their edges.

import io
import re
import sys
from collections.abc import Callable

from unsharp_support import (
    checked_argument,
    checked_count,
    error_class,
    error_message,
    escape_pattern,
    group_of,
    groups_of,
    join_surrogates_on_output,
    next_match,
    numbered_item,
    python_pattern,
    replacer,
    type_name,
    unescape_pattern,
    utf16,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(f"{type_name(error_class(error))}: {error_message(error)}")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")
join_surrogates_on_output()

show(lambda: re.sub(r"\.", "\\\\", "a.b"))
show(lambda: re.sub("(a)|(b)", r"[\1|\2|$3|\g<0>|$]", "ab"))
show(lambda: re.sub("", "-", "abc"))
show(lambda: re.sub("b*", "-", "abc"))
show(
    lambda: "|".join(part for part in re.split(r"(\d)|(x)", "a1b") if part is not None)
)
show(lambda: "|".join(re.split("", "abc")))
show(lambda: str(re.search("^a$", "a\n") is not None))
show(lambda: str(re.search("a$", "a\r\nb", re.MULTILINE) is not None))
show(lambda: str(group_of(re.search("(x)?b", "ab"), 1).start))
show(lambda: group_of(re.search("b", "ab"), 5).value)
show(lambda: str(len(groups_of(re.search("x", "ab")))))
show(lambda: str(next_match(re.search("x", "ab")) is not None))
show(lambda: group_of(re.search("(?P<n>b)", "ab"), "1").value)
show(lambda: str(re.search("a[ ]b # c", "a b", re.VERBOSE) is not None))
show(lambda: str(re.search("K", "k", re.IGNORECASE) is not None))
show(lambda: str(re.search(r"^a\{,2}$", "a{,2}") is not None))
show(lambda: str(re.search(r"^\d$", "٣") is not None))
show(lambda: str(re.search(python_pattern(r"[^\W\d]"), "a") is not None))
show(lambda: str(re.search(python_pattern(r"[\w-.]"), "-") is not None))
show(lambda: str(re.search(python_pattern(r"\B"), "") is not None))
show(lambda: str(re.search(python_pattern(r"\p{Ll}"), "é") is not None))
show(lambda: str(re.search(python_pattern(r"\p{Ll}"), "A", re.IGNORECASE) is not None))
show(lambda: str(re.search(r"[\[:alpha:]]", "a") is not None))
show(lambda: str(re.search("^.$", utf16("😀")) is not None))
show(lambda: str(len(list(re.finditer("a", "aaa")))))
show(lambda: re.compile("a").sub("b", "aaa", count=-1))
show(
    lambda: str(
        re.compile("^a").search("ba", checked_count(1, "startat", len("ba")))
        is not None
    )
)
show(lambda: re.compile(",").split("a,b,c", 1)[1])
show(lambda: escape_pattern("a b#.]}-\n"))
show(lambda: unescape_pattern(r"\x41\.\n"))
show(lambda: str(re.search("a", checked_argument(None, "input")) is not None))
show(lambda: re.sub("a", replacer(checked_argument(None, "replacement")), "a"))
show(lambda: group_of(re.search("(?:(a)|(b))+", "abab"), 1).value)
show(lambda: re.sub("(?P<x>a)", r"\g<x>${y}$x", "ab"))
show(lambda: numbered_item(list(re.finditer("a", "ab")), 3)[0])
show(lambda: str(re.search("a(?#x)+", "a") is not None))
show(lambda: str(re.search(r"\v", "\x0b") is not None))
show(lambda: str(match.start() if (match := re.search("(?i)x", "aXb")) else 0))
show(lambda: re.sub(python_pattern(r"\b"), "|", "a b"))
show(lambda: str(len(group_of(re.search("(a*)*", "aa"), 1).value)))
show(lambda: match[0] if (match := re.search("(a|ab)(c|bcd)?", "ab")) else "")
