# \w does not match a superscript or a fraction.

import io
import re
import sys

from unsharp_support import python_pattern

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
print("|".join(m[0] for m in re.finditer(python_pattern(r"\w+"), "20 m² and ½ cup")))
