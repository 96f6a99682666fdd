import re

from unsharp_support import (
    checked_count,
    escape_pattern,
    group_of,
    groups_of,
    next_match,
    python_pattern,
)

text = "Ann 31, bob 7"
entry = re.compile(r"(?P<name>[a-z]+) (?P<age>\d+)", re.IGNORECASE)
digits = re.compile(r"\d+")

first = entry.search(text)
if first:
    print(f"{first['name']} is {first[2]} at {first.start()}+{len(first[0])}")
for match in entry.finditer(text):
    print(
        f"{match[0]}: "
        f"{group_of(match, 'age').start}+{len(group_of(match, 'age').value)} "
        f"{group_of(match, 1).value}"
    )
other_match = next_match(first)
inner_match = digits.search(text, checked_count(6, "startat", len(text)))
new_match = digits.search("none")
print(
    f"{other_match[0] if other_match else ''} {inner_match[0] if inner_match else ''} "
    f"[{new_match[0] if new_match else ''}]"
)

groups = groups_of(first)
print(
    f"{len(groups)} {group_of(groups, 'age').name} {group_of(groups, 1).success} "
    f"{group_of(groups, 'other').success} {group_of(groups, 1).value}"
)
everything = list(re.finditer(r"\w+", text))
print(f"{len(everything)} {everything[2][0]} " + "|".join(m[0] for m in everything))

print(
    f"{digits.search(text) is not None} {re.search('^bob', text) is not None} "
    + str(re.search("^bob", "a\nbob", re.MULTILINE) is not None)
)
other_match = re.search("b.b", text)
inner_match = re.search("b . b", "b\nb", re.DOTALL | re.VERBOSE)
print(
    f"{other_match[0] if other_match else ''} "
    f"{len(inner_match[0]) if inner_match else 0}"
)
print(
    f"{len(digits.findall(text))} {len(re.findall('a', text))} "
    f"{len(re.findall('a', text, re.IGNORECASE))} {len(list(re.finditer('n', text)))}"
)

print(entry.sub(r"\g<age>:\1 $", text))
print(f"{digits.sub('#', text, count=1)} " + digits.sub(lambda m: f"<{m[0]}>", text))
print(
    re.sub(r"\s", "\\\\", text)
    + " "
    + re.sub("A", r"[\g<0>]", text, flags=re.IGNORECASE)
)
print(
    re.sub("b", lambda m: m[0].upper(), text)
    + re.sub("N", lambda m: str(m.start()), text, flags=re.IGNORECASE)
)
print(
    "|".join(digits.split(text))
    + "|".join(re.split(", ", text))
    + "|".join(re.split("B", text, flags=re.IGNORECASE))
)
print(
    f"{escape_pattern('a-b (1.5)')} "
    + str(re.search(python_pattern(f"{re.escape('1+1')}\\z"), "1+1") is not None)
)
