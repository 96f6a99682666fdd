# /// script
# dependencies = ["regex"]
# ///

# A failed Match is an object, not null.

from unsharp_support import FullPattern

match = FullPattern(r"\d+").search("abc")
print(match is not None)
print(match.value if match is not None else "none")
