import re

from unsharp_support import (
    StringComparer,
    StringComparison,
    caseless_key,
    checked_count,
    compare_ordinal,
    compare_text,
    fold_case,
    sign_of,
    to_lower,
    to_upper,
)

title = "Report: report.PDF"
print(
    f"{'port' in title} {':' in title} {title.startswith('Re')} "
    f"{title.startswith('r')} {title.endswith('F')} {title.endswith('f')}"
)
print(
    f"{title.find('r')} {title.find('r', checked_count(5, 'startIndex', len(title)))} "
    f"{title.find('r', checked_count(5, 'startIndex', len(title)), 5 + checked_count(2, 'count', len(title) - 5))}"
)
print(
    f"{title.find('port')} "
    f"{title.find('port', checked_count(3, 'startIndex', len(title)))} "
    f"{title.find('port', checked_count(3, 'startIndex', len(title)), 3 + checked_count(10, 'count', len(title) - 3))}"
)
print(
    f"{title.rfind('r')} "
    f"{title.rfind('r', 0, checked_count(8, 'startIndex', max(len(title) - 1, 0)) + 1)} "
    f"{title.rfind('port')} "
    f"{title.rfind('port', 0, checked_count(12, 'startIndex', len(title)) + 1)}"
)
marks = [".", ":"]
print(
    f"{next((i for i, char in enumerate(title) if char in marks), -1)} "
    f"{next((i for i in range(7, len(title)) if title[i] in marks), -1)} "
    f"{max((i for i, char in enumerate(title) if char in marks), default=-1)}"
)

NO_CASE = StringComparison.ORDINAL_IGNORE_CASE
print(
    f"{to_upper('PORT') in to_upper(title)} {to_upper('f') in to_upper(title)} "
    f"{to_upper(title).startswith(to_upper('re'))} "
    f"{to_upper(title).endswith(to_upper('.pdf'))}"
)
print(
    f"{to_upper(title).find(to_upper('E'))} {to_upper(title).find(to_upper('RE'))} "
    f"{to_upper(title).find(to_upper('RE'), checked_count(1, 'startIndex', len(title)))} "
    f"{to_upper(title).find(to_upper('RE'), checked_count(1, 'startIndex', len(title)), 1 + checked_count(4, 'count', len(title) - 1))}"
)
print(
    f"{to_upper(title).rfind(to_upper('RE'))} "
    f"{to_upper(title).rfind(to_upper('RE'), 0, checked_count(5, 'startIndex', len(title)) + 1)} "
    f"{'memo'.join(re.split(re.escape('REPORT'), title, flags=re.IGNORECASE))}"
)

other = to_lower(title)
print(
    f"{title == other} {title == other} {title == other} "
    f"{to_upper(title) == to_upper(other)}"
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
