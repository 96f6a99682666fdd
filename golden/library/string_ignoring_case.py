import io
import re
import sys

from unsharp_support import (
    KeyedDict,
    StringComparer,
    StringComparison,
    caseless_key,
    compare_ordinal,
    compare_text,
    distinct,
    fold_case,
    int32,
    sign_of,
    title_case,
    to_lower,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

NO_CASE = StringComparison.ORDINAL_IGNORE_CASE
title = "Quarterly REPORT: report.PDF"

print(
    f"{'Yes' == 'yes'} {to_upper('Yes') == to_upper('yes')} "
    f"{fold_case(None) == fold_case('yes')}"
)
print(f"{title.find('report')} {to_upper(title).find(to_upper('report'))}")
print(
    f"{title.endswith('.pdf')} {to_upper(title).endswith(to_upper('.pdf'))} "
    f"{to_upper('QUARTER') in to_upper(title)}"
)
print("memo".join(re.split(re.escape("report"), title, flags=re.IGNORECASE)))
print(
    f"{compare_text('abc', 'ABC', caseless_key)} "
    f"{sign_of(compare_ordinal(fold_case('abd'), fold_case('ABC')))}"
)

print(f"{to_upper('Straße café')} {to_lower('ÉCOLE Žluť')}")
print(
    f"{to_upper('straße') == to_upper('STRASSE')} "
    f"{to_upper('café') == to_upper('CAFÉ')}"
)
print(title_case("it's a USB cable, mostly"))

headers: dict[str, int] = KeyedDict(
    [("Content-Length", 10)],
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE),
)
headers["content-length"] = int32(headers["content-length"] + 5)
headers["ACCEPT"] = 1
for name, value in headers.items():
    print(f"{name}={value}")

tags = ["Red", "RED", "green", "red", "Green"]
print(
    " ".join(
        distinct(tags, comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE))
    )
)
comparer = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
print(f"{'GREEN' in tags} {any(comparer.equals(item, 'GREEN') for item in tags)}")
