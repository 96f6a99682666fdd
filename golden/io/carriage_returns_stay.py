import io
import sys
from pathlib import Path

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")
# On Windows, Python would write \r\r\n for each \r\n.
Path("a.txt").write_text("a\r\nb\n", encoding="utf-8", newline="")
with open("a.txt", "a", encoding="utf-8", newline="") as file:
    file.write("c\r\n")
with open("a.txt", "a", encoding="utf-8", newline="") as writer:
    writer.write("d\r\n")
print(" ".join(map(str, Path("a.txt").read_bytes())))
print("one\r\ntwo")
