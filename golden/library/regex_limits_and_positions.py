import re
from datetime import timedelta

from unsharp_support import group_of, groups_of, parse_int

items = "a1, b22, c333"
item = re.compile(r"(?P<name>[a-z])(\d+)")
comma = re.compile(", ")
print(
    f"{item.search(items, 10) is not None} {len(list(item.finditer(items, 2)))} "
    f"{' '.join(map(str, range(item.groups + 1)))}"
)
print("|".join(comma.split(items, 1)))
for count in range(3):
    print(
        f"{'|'.join(comma.split(items, -1 if count == 1 else max(count - 1, 0)))}  "
        f"{comma.sub(';', items, count=max(count - 1, 0) if count - 1 else -1)}"
    )

first = item.search(items)
print(
    f"{parse_int(group_of(first, 1).value)} {len(first[0] if first else '')} "
    f"{any(group.name == 'size' for group in groups_of(first))}"
)
if (
    name := next((group for group in groups_of(first) if group.name == "name"), None)
) is not None:
    print(name.value)

patience = timedelta(seconds=5)
print(re.search("B", items, re.IGNORECASE) is not None)
match = re.search(r"\d{2}", items)
print(match[0] if match else "")
print(len(list(re.finditer(r"\d", items))))
print(len(re.findall(",", items)))
print(re.sub(r"\d+", "#", items))
print(re.sub(r"\d+", lambda digits: str(len(digits[0])), items))
print(len(re.split(r"\s", items)))
