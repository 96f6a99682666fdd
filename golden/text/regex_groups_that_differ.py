import io
import re
import sys

from unsharp_support import checked_pattern, group_of

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

# .NET numbers named groups last, and gives an empty group where Python gives None.
setting = re.search(r"(?P<key>\w+)=(\d+)(px)?", "width=80")
print(
    f"{group_of(setting, 1).value} [{group_of(setting, 2).value}] "
    f"{group_of(setting, 3).value}"
)
print(re.sub(r"(?P<key>\w+)=(\d+)", r"\2 \1 $3", "width=80"))
print("|".join(part for part in re.split(r"(\d)|(-)", "a1b-c") if part is not None))

for pattern in [r"^\p{Lu}", "a(?i)B", r"(?'twice'.)\k'twice'", r"b\Z"]:
    print(
        str(re.search(checked_pattern(pattern), "Ébb\n") is not None)
        + f" {re.search(checked_pattern(pattern), 'ab') is not None}"
    )

# An inline option reaches past `|`, and `{,2}` is plain text.
print(
    f"{re.search('a(?i:b)|(?i:c)', 'C') is not None} "
    + str(re.search(r"^a\{,2}$", "aa") is not None)
    + f" {re.search('(?i)A(?-i:b)', 'aB') is not None}"
)
