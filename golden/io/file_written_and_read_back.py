from pathlib import Path

from unsharp_support import encoding_of

# The program wrote this file without carriage returns, so Python may translate line ends.
Path("note.txt").write_text("one\ntwo\n", encoding="utf-8")
print(Path("note.txt").read_bytes().decode(encoding_of("note.txt"), "replace"), end="")
