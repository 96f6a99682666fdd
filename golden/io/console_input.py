import io
import sys
from io import StringIO

from unsharp_support import (
    WHITE_SPACE,
    join_surrogates_on_output,
    parse_int32,
    read_line,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")
if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8", errors="replace")
join_surrogates_on_output()

print("How many? ", end="")
count = parse_int32(utf16(read_line()))
sys.stdin.readline()
print(
    f"{count} {chr((ord(char) if (char := sys.stdin.read(1)) else -1) & 0xFFFF)} "
    f"{utf16(read_line()).strip(WHITE_SPACE)}"
)
print(len(utf16(sys.stdin.read())))
print(f"after the end: {utf16(read_line()) or ''}")

sys.stdin = StringIO("one\r\ntwo\rthree", newline="")
while (line := utf16(read_line())) is not None:
    print(f"[{line}]")
