import re

from unsharp_support import (
    StringComparer,
    StringComparison,
    caseless_key,
    compare_ordinal,
    compare_text,
    fold_case,
    sign_of,
)

title = "Report: report.PDF"
print(
    f"{'port' in title} {':' in title} {title.startswith('Re')} "
    f"{title.startswith('r')} {title.endswith('F')} {title.endswith('f')}"
)
print(f"{title.find('r')} {title.find('r', 5)} {title.find('r', 5, 7)}")
print(f"{title.find('port')} {title.find('port', 3)} {title.find('port', 3, 13)}")
print(
    f"{title.rfind('r')} {title.rfind('r', 0, 9)} {title.rfind('port')} "
    f"{title.rfind('port', 0, 13)}"
)
marks = [".", ":"]
print(
    f"{next((i for i, char in enumerate(title) if char in marks), -1)} "
    f"{next((i for i in range(7, len(title)) if title[i] in marks), -1)} "
    f"{max((i for i, char in enumerate(title) if char in marks), default=-1)}"
)

NO_CASE = StringComparison.ORDINAL_IGNORE_CASE
print(
    f"{'port' in title.lower()} {'f' in title.lower()} "
    f"{title.lower().startswith('re')} {title.lower().endswith('.pdf')}"
)
print(
    f"{title.lower().find('e')} {title.lower().find('re')} "
    f"{title.lower().find('re', 1)} {title.lower().find('re', 1, 5)}"
)
print(
    f"{title.lower().rfind('re')} {title.lower().rfind('re', 0, 6)} "
    f"{'memo'.join(re.split(re.escape('REPORT'), title, flags=re.IGNORECASE))}"
)

other = title.lower()
print(
    f"{title == other} {title == other} {title == other} "
    f"{title.lower() == other.lower()}"
)
print(
    f"{compare_text(title, other)} {compare_text(title, other)} "
    f"{compare_text(title, other)} {compare_text(title, other, caseless_key)}"
)
print(
    f"{compare_ordinal(title, other) < 0} "
    f"{compare_ordinal(fold_case(title), fold_case(other))}"
)

ways = [
    StringComparison.CURRENT_CULTURE,
    StringComparison.CURRENT_CULTURE_IGNORE_CASE,
    StringComparison.INVARIANT_CULTURE,
    StringComparison.INVARIANT_CULTURE_IGNORE_CASE,
    StringComparison.ORDINAL,
    StringComparison.ORDINAL_IGNORE_CASE,
]
for way in ways:
    print(
        f"{way}: {way.fold(title) == way.fold(other)} "
        f"{sign_of(StringComparer(way).compare(title, other))}"
    )

comparers = [
    StringComparer(StringComparison.CURRENT_CULTURE),
    StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE),
    StringComparer(StringComparison.INVARIANT_CULTURE),
    StringComparer(StringComparison.INVARIANT_CULTURE_IGNORE_CASE),
    StringComparer(StringComparison.ORDINAL),
    StringComparer(StringComparison.ORDINAL_IGNORE_CASE),
]
for comparer in comparers:
    same_hash = comparer.get_hash_code(title) == comparer.get_hash_code(other)
    print(
        f"{comparer.equals(title, other)} {same_hash} "
        f"{sign_of(comparer.compare('a', 'B'))}"
    )
