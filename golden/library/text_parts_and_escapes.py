import html
import io
import re
import sys
import unicodedata
from urllib.parse import quote, unquote_plus

from unsharp_support import (
    INVARIANT_CULTURE,
    StringComparer,
    StringComparison,
    caseless_key,
    checked_cast,
    checked_part,
    compare_ordinal,
    compare_text,
    compared_part,
    find_any,
    fold_case,
    format_double,
    format_number,
    new_culture,
    numeric_value,
    range_before,
    rfind_any,
    utf16,
    whole_char,
    write_at,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

path = "a/b.c/D.e"
marks = ["/", "."]
print(
    f"{path.rfind('/', *range_before(path, 4, 3))} "
    f"{path.rfind('/', *range_before(path, 4, 4))}"
)
print(
    f"{find_any(path, marks, 2, 1)} {find_any(path, marks, 2, 2)} "
    f"{rfind_any(path, marks, 4)}"
)
print(
    compare_text(
        compared_part(path, 6, 3, "indexA"),
        compared_part("xd.E", 1, 3, "indexB"),
        caseless_key,
    )
)
print(
    compare_ordinal(
        fold_case(compared_part(path, 6, 3, "indexA")),
        fold_case(compared_part("xd.E", 1, 3, "indexB")),
        False,
    )
)
print(
    compare_ordinal(
        compared_part(path, 6, 3, "indexA"),
        compared_part("xd.E", 1, 3, "indexB"),
        False,
    )
)
print(
    StringComparer(StringComparison.ORDINAL_IGNORE_CASE).equals(
        path, checked_cast(path, str)
    )
)
print(
    f"{unicodedata.is_normalized('NFC', 'é')} "
    f"{format_double(numeric_value(whole_char('a7', 1)))}"
)
print(f"{'f' in '0123456789abcdef'} {'f' in '0123456789ABCDEF'}")

text = "window"
letters = list(utf16(bytes([0xC3, 0xA9, 0x2D, 0x2D, 0x2D]).decode("utf-8", "replace")))
write_at(letters, text[checked_part(text, 1, 2)], 2)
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
print(unquote_plus(quote(note, safe=" !*()").replace(" ", "+").replace("~", "%7E")))

german = new_culture("de-DE")
print(german.numbers.point + german.numbers.group)
print(format_number(1234.5, "N1", german.numbers))
names = INVARIANT_CULTURE.dates
print(
    f"{len(list(names.months))} {list(names.months)[1]} {list(names.short_months)[11]}"
)
print(f"{list(names.days)[0]} {' '.join(names.short_days)}")
