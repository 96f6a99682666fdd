import sys
from io import StringIO

from unsharp_support import read_line

count = int(input("How many? "))
sys.stdin.readline()
print(
    f"{count} {chr(ord(char) if (char := sys.stdin.read(1)) else -1)} {input().strip()}"
)
print(len(sys.stdin.read()))
print(f"after the end: {read_line() or ''}")

sys.stdin = StringIO("one\r\ntwo\rthree", newline="")
for line in sys.stdin:
    line = line.rstrip("\r\n")
    print(f"[{line}]")
