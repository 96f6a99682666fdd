import sys

from unsharp_support import WHITE_SPACE

for line in sys.stdin:
    line = line.rstrip("\r\n")
    line = line.strip(WHITE_SPACE)
    fields = line.split(",")
    print(f"{line}: {fields[0]}")
