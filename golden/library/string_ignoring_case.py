import io
import sys

from unsharp_support import (
    KeyedDict,
    StringComparer,
    StringComparison,
    caseless_key,
    compare_ordinal,
    compare_text,
    current_culture,
    distinct,
    fold_case,
    int32,
    sign_of,
    title_case,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

NO_CASE = StringComparison.ORDINAL_IGNORE_CASE
title = "Quarterly REPORT: report.PDF"

print(f"{'Yes' == 'yes'} {'yes' == 'yes'} {fold_case(None) == fold_case('yes')}")
print(f"{title.find('report')} {title.lower().find('report')}")
print(
    f"{title.endswith('.pdf')} {title.lower().endswith('.pdf')} "
    f"{'quarter' in title.lower()}"
)
print(StringComparer(NO_CASE).replace(title, "report", "memo"))
print(
    f"{compare_text('abc', 'ABC', caseless_key)} "
    f"{sign_of(compare_ordinal(fold_case('abd'), fold_case('ABC'), False))}"
)

print(f"{to_upper('Straße café')} {'ÉCOLE Žluť'.lower()}")
print(f"{fold_case('straße') == 'STRASSE'} {'café'.lower() == 'CAFÉ'.lower()}")
print(title_case("it's a USB cable, mostly", current_culture()))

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
