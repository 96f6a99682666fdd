import io
import sys
from pathlib import Path

from unsharp_support import (
    at_end,
    encoding_of,
    from_utf16,
    join_surrogates_on_output,
    peek_char,
    read_line,
    read_lines,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")
join_surrogates_on_output()

Path("plain.txt").write_text(from_utf16("one\r\n"), encoding="utf-8", newline="")
with open("plain.txt", "a", encoding="utf-8", newline="") as file:
    file.write(from_utf16("two\n"))
with open("plain.txt", "a", encoding="utf-8", newline="") as file:
    file.write(from_utf16("".join(line + "\n" for line in ["three"])))
print(
    f"{len(utf16(Path('plain.txt').read_bytes().decode(encoding_of('plain.txt'), 'replace')))} "
    + "|".join(utf16(line) for line in read_lines("plain.txt"))
)
# Given Encoding.UTF8, .NET starts the file with a byte order mark.
Path("marked.txt").write_text(from_utf16("é"), encoding="utf-8-sig", newline="")
with open("marked.txt", "a", encoding="utf-8-sig", newline="") as file:
    file.write(from_utf16("!\n"))
with open("marked.txt", "a", encoding="utf-8-sig", newline="") as file:
    file.write(from_utf16("".join(line + "\n" for line in ["more"])))
print(
    f"{len(list(Path('marked.txt').read_bytes()))} "
    f"{len(utf16(Path('marked.txt').read_bytes().decode(encoding_of('marked.txt'), 'replace')))}"
)
Path("latin.txt").write_text(
    from_utf16("".join(line + "\n" for line in ["é", "ü"])),
    encoding="latin-1",
    errors="replace",
    newline="",
)
print(
    "".join(utf16(line) for line in read_lines("latin.txt", "latin-1"))
    + "".join(utf16(line) for line in read_lines("latin.txt", "latin-1"))
)
Path("log.txt").write_text(
    from_utf16("".join(line + "\n" for line in ["replaced"])),
    encoding="utf-8",
    newline="",
)
log = open("log.txt", "w", encoding="utf-8", newline="")
log.write(from_utf16("a\n"))
log.close()
with open("log.txt", "a", encoding="utf-8", newline="") as more:
    more.write(from_utf16("b\n"))
with open("log.txt", "a", encoding="utf-8", newline="") as more:
    more.write(from_utf16("c\n"))
log = open("log.txt", "a", encoding="ascii", errors="replace", newline="")
log.reconfigure(line_buffering=True)
log.write(from_utf16("d\n"))
log.close()
with open("empty.txt", "w", encoding="utf-8", newline=""):
    pass

for line in [utf16(line) for line in read_lines("log.txt")]:
    print(line, end="")
reader = open("log.txt", encoding=encoding_of("log.txt"), errors="replace", newline="")
print(f" {peek_char(reader)} {ord(char) if (char := reader.read(1)) else -1}")
while not at_end(reader):
    print(f"[{utf16(read_line(reader)) or ''}]", end="")
reader.close()
reader = open(
    "latin.txt",
    encoding=encoding_of("latin.txt", "latin-1"),
    errors="replace",
    newline="",
)
print(utf16(reader.read()), end="")
reader.close()
with open(
    "empty.txt", encoding=encoding_of("empty.txt"), errors="replace", newline=""
) as empty:
    print(utf16(read_line(empty)) is None)
