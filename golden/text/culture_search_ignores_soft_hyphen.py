import io
import sys

from unsharp_support import find_text, rfind_text

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# A search for a string follows the culture, which ignores a soft hyphen.
headlines = ["fresh strawberry jam", "fresh straw\xadberry jam"]
for headline in headlines:
    first = find_text(headline, "strawberry")
    last = rfind_text(headline, "strawberry")
    strict = headline.find("strawberry")
    print(f"{first} {last} {strict}")
print("searched")
