import sys

from unsharp_support import read_line

for line in sys.stdin:
    line = line.rstrip("\r\n")
    if line == "":
        break
    print(f"[{line}]")

# This variable is read after its loop, where it is null.
while (rest := read_line()) is not None:
    print(len(rest))
print(rest is None)
