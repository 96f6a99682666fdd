# /// script
# dependencies = ["regex"]
# ///

import io
import re
import sys

from unsharp_support import FullPattern, group_in

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

# .NET numbers named groups last, and gives an empty group where Python gives None.
setting = FullPattern(r"(?<key>\w+)=(\d+)(px)?").search("width=80")
print(
    f"{group_in(setting.groups, 1).value} [{group_in(setting.groups, 2).value}] "
    f"{group_in(setting.groups, 3).value}"
)
print(FullPattern(r"(?<key>\w+)=(\d+)").sub("$1 $2 $3", "width=80"))
print("|".join(part for part in re.split(r"(\d)|(-)", "a1b-c") if part is not None))

for pattern in [r"^\p{Lu}", "a(?i)B", r"(?'twice'.)\k'twice'", r"b\Z"]:
    print(
        str(FullPattern(pattern).search("Ébb\n").success)
        + f" {FullPattern(pattern).search('ab').success}"
    )

# An inline option reaches past `|`, and `{,2}` is plain text.
print(
    f"{re.search('a(?i:b)|(?i:c)', 'C') is not None} "
    + str(re.search(r"^a\{,2}$", "aa") is not None)
    + f" {re.search('(?i)A(?-i:b)', 'aB') is not None}"
)
