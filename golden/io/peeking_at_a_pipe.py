import io
import sys

from unsharp_support import int32, parse_int32, peek_char, read_line

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8", errors="replace")

while peek_char(sys.stdin) != -1:
    if peek_char(sys.stdin) == ord("#"):
        print(
            f"note{chr((ord(char) if (char := sys.stdin.read(1)) else -1) & 0xFFFF)} "
            f"{read_line() or ''}"
        )
    else:
        print(int32(parse_int32(read_line()) * 2))
