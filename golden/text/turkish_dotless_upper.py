import io
import sys

from unsharp_support import to_upper

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# ToUpperInvariant leaves the dotless i.
print(to_upper("ılık", "invariant"))
print(to_upper("ılık"))
print("µ".upper())
