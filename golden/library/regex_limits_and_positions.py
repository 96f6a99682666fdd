# /// script
# dependencies = ["regex"]
# ///

import re
from datetime import timedelta

from unsharp_support import FullPattern, RegexOptions, group_in, parse_int32

items = "a1, b22, c333"
item = FullPattern(r"(?<name>[a-z])(\d+)", RegexOptions.NON_BACKTRACKING)
comma = FullPattern(", ")
print(
    f"{item.search(items, 10).success} {len(list(item.finditer(items, 2)))} "
    f"{' '.join(map(str, item.names))}"
)
print("|".join(comma.split(items, 2)))
for count in range(3):
    print(f"{'|'.join(comma.split(items, count))}  {comma.sub(';', items, count - 1)}")

first = item.search(items)
print(
    f"{parse_int32(group_in(first.groups, 1).value)} {len(first.value)} "
    f"{any(group.name == 'size' for group in first.groups)}"
)
if (
    name := next((group for group in first.groups if group.name == "name"), None)
) is not None:
    print(name.value)

patience = timedelta(seconds=5)
print(re.search("B", items, re.IGNORECASE) is not None)
print(FullPattern(r"\d{2}", RegexOptions.NONE, patience).search(items).value)
print(len(list(FullPattern(r"\d", RegexOptions.NONE, patience).finditer(items))))
print(len(re.findall(",", items)))
print(re.sub(r"\d+", "#", items))
print(
    FullPattern(r"\d+", RegexOptions.NONE, patience).sub(
        lambda digits: str(len(digits.value)), items
    )
)
print(len(re.split(r"\s", items)))
