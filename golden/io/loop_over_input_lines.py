import io
import sys

from unsharp_support import join_surrogates_on_output, read_line, utf16

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8", errors="replace")
join_surrogates_on_output()

while (line := utf16(read_line())) is not None:
    if line == "":
        break
    print(f"[{line}]")

# This variable is read after its loop, where it is null.
while (rest := utf16(read_line())) is not None:
    print(len(rest))
print(rest is None)
