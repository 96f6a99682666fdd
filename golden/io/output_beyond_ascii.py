import io
import sys

from unsharp_support import join_surrogates_on_output, read_line, utf16

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8", errors="replace")
join_surrogates_on_output()
# On Windows, Python would use a code page for both streams.
word = utf16(read_line())
print(f"✓ {word or ''} has {len(word)} letters")
