from unsharp_support import (
    StringComparer,
    StringComparison,
    caseless_key,
    compare_objects,
    compare_ordinal,
    compare_text,
    find_any,
    fold_case,
    range_before,
    range_from,
    rfind_any,
    sign_of,
)

title = "Report: report.PDF"
print(
    f"{'port' in title} {':' in title} {title.startswith('Re')} "
    f"{title.startswith('r')} {title.endswith('F')} {title.endswith('f')}"
)
print(
    f"{title.find('r')} {title.find('r', *range_from(title, 5))} "
    f"{title.find('r', *range_from(title, 5, 2))}"
)
print(
    f"{title.find('port')} {title.find('port', *range_from(title, 3))} "
    f"{title.find('port', *range_from(title, 3, 10))}"
)
print(
    f"{title.rfind('r')} {title.rfind('r', *range_before(title, 8))} "
    f"{title.rfind('port')} "
    f"{title.rfind('port', *range_before(title, 12, may_pass_end=True))}"
)
marks = [".", ":"]
print(f"{find_any(title, marks)} {find_any(title, marks, 7)} {rfind_any(title, marks)}")

NO_CASE = StringComparison.ORDINAL_IGNORE_CASE
print(
    f"{'port' in title.lower()} {'f' in title.lower()} "
    f"{title.lower().startswith('re')} {title.lower().endswith('.pdf')}"
)
print(
    f"{title.lower().find('e')} {title.lower().find('re')} "
    f"{title.lower().find('re', *range_from(title, 1))} "
    f"{title.lower().find('re', *range_from(title, 1, 4))}"
)
print(
    f"{title.lower().rfind('re')} "
    f"{title.lower().rfind('re', *range_before(title, 5, may_pass_end=True))} "
    f"{StringComparer(NO_CASE).replace(title, 'REPORT', 'memo')}"
)

other = title.lower()
print(
    f"{title == other} {isinstance(other, str) and title == other} {title == other} "
    f"{title.lower() == other.lower()}"
)
print(
    f"{compare_text(title, other)} {compare_objects(title, other)} "
    f"{compare_text(title, other)} {compare_text(title, other, caseless_key)}"
)
print(
    f"{compare_ordinal(title, other) < 0} "
    f"{compare_ordinal(fold_case(title), fold_case(other), False)}"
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
        f"{way}: {StringComparer(way).equals(title, other)} "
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
