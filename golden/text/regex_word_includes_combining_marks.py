# \w matches a combining accent, so it does not split a word.

import io
import re
import sys

from unsharp_support import python_pattern

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

menu = "crème brûlée"
words = 0
for word in re.finditer(python_pattern(r"\w+"), menu):
    words += 1
    print(f"word {words} has {len(word[0])} chars")
print(f"{words} in all")
