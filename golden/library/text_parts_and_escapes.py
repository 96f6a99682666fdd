import html
import io
import re
import sys
import unicodedata
from datetime import date
from urllib.parse import quote, unquote

from unsharp_support import (
    CULTURES,
    StringComparer,
    StringComparison,
    caseless_key,
    checked_cast,
    checked_count,
    compare_ordinal,
    compare_text,
    fold_case,
    format_date,
    format_double,
    format_number,
    substring,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

path = "a/b.c/D.e"
marks = ["/", "."]
print(
    f"{path.rfind('/', 2, checked_count(4, 'startIndex', max(len(path) - 1, 0)) + 1)} "
    f"{path.rfind('/', 1, checked_count(4, 'startIndex', max(len(path) - 1, 0)) + 1)}"
)
print(
    f"{next((i for i in range(2, 3) if path[i] in marks), -1)} "
    f"{next((i for i in range(2, 4) if path[i] in marks), -1)} "
    f"{max((i for i, char in enumerate(path[:5]) if char in marks), default=-1)}"
)
print(compare_text(path[6:9], "xd.E"[1:4], caseless_key))
print(compare_ordinal(fold_case(path[6:9]), fold_case("xd.E"[1:4])))
print(compare_ordinal(path[6:9], "xd.E"[1:4]))
print(
    StringComparer(StringComparison.ORDINAL_IGNORE_CASE).equals(
        path, checked_cast(path, str)
    )
)
print(
    f"{unicodedata.is_normalized('NFC', 'é')} "
    f"{format_double(unicodedata.numeric('a7'[1], -1.0))}"
)
print(f"{'f' in '0123456789abcdef'} {'f' in '0123456789ABCDEF'}")

text = "window"
letters = list(bytes([0xC3, 0xA9, 0x2D, 0x2D, 0x2D]).decode("utf-8", "replace"))
letters[2:4] = substring(text, 1, 2)
print("".join(letters))

note = "café & <tea> 'n' \"buns\" ~(1+1)*2!"
print(
    re.sub(
        r"[\xa0-\xff\U00010000-\U0010ffff]",
        lambda char: "&#" + str(ord(char[0])) + ";",
        html.escape(note).replace("&#x27;", "&#39;"),
    )
)
print(quote(note, safe=" !*()").replace(" ", "+").replace("~", "%7E"))
print(
    unquote(
        quote(note, safe=" !*()")
        .replace(" ", "+")
        .replace("~", "%7E")
        .replace("+", " ")
    )
)

german = "de-DE"
print(CULTURES[german].point + CULTURES[german].group)
print(format_number(1234.5, "N1", german))
names = "invariant"
print(
    f"{len([format_date(date(2000, n, 1), 'MMMM', names) for n in range(1, 13)] + [''])} "
    + ([format_date(date(2000, n, 1), "MMMM", names) for n in range(1, 13)] + [""])[1]
    + " "
    + ([format_date(date(2000, n, 1), "MMM", names) for n in range(1, 13)] + [""])[11]
)
print(
    [format_date(date(2000, 1, n), "dddd", names) for n in range(2, 9)][0]
    + " "
    + " ".join(format_date(date(2000, 1, n), "ddd", names) for n in range(2, 9))
)
