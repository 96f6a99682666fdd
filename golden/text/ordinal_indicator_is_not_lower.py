import io
import sys
import unicodedata

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# The ordinal indicators are letters but not lower case.
print(sum(1 for c in "1º 2ª" if unicodedata.category(c) == "Ll"))
