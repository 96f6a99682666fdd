import re
from io import StringIO

from unsharp_support import overwrite, try_parse_date

for text in [
    "2024-03-05",
    "5 March 2024",
    "10:00",
    "5pm",
    "2024-03-05 10:00",
    "2024-03-05T10:00:00",
]:
    print(
        f"{text}: {try_parse_date(text, only='DateOnly') is not None} "
        f"{try_parse_date(text, only='TimeOnly') is not None}"
    )

# A hyphen after \w is itself, and starts no range.
for address in ["a-b.c@d.co", "a+b@d.co"]:
    print(re.search(r"^[\w\-\.]+@([\w-]+\.)+[\w-]{2,4}$", address) is not None)

print(overwrite(StringIO(), "yes").getvalue() == "yes")
