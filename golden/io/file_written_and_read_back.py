import io
import sys
from pathlib import Path

from unsharp_support import encoding_of

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

# The program wrote this file without carriage returns, so Python may translate line ends.
Path("note.txt").write_text("one\ntwo\n", encoding="utf-8", newline="")
print(Path("note.txt").read_bytes().decode(encoding_of("note.txt"), "replace"), end="")
