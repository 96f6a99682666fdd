import sys

from unsharp_support import peek_char, read_line

while peek_char(sys.stdin) != -1:
    if peek_char(sys.stdin) == ord("#"):
        print(
            f"note{chr(ord(char) if (char := sys.stdin.read(1)) else -1)} "
            f"{read_line() or ''}"
        )
    else:
        print(int(input()) * 2)
