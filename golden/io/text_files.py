from pathlib import Path

from unsharp_support import at_end, peek_char, read_line, read_lines

Path("plain.txt").write_text("one\r\n", encoding="utf-8")
with open("plain.txt", "a", encoding="utf-8") as file:
    file.write("two\n")
with open("plain.txt", "a", encoding="utf-8") as file:
    file.write("".join(line + "\n" for line in ["three"]))
print(
    f"{len(Path('plain.txt').read_bytes().decode('utf-8-sig', 'replace'))} "
    f"{'|'.join(read_lines('plain.txt'))}"
)
# Given Encoding.UTF8, .NET starts the file with a byte order mark.
Path("marked.txt").write_text("é", encoding="utf-8-sig")
with open("marked.txt", "a", encoding="utf-8-sig") as file:
    file.write("!\n")
with open("marked.txt", "a", encoding="utf-8-sig") as file:
    file.write("".join(line + "\n" for line in ["more"]))
print(
    f"{len(list(Path('marked.txt').read_bytes()))} "
    f"{len(Path('marked.txt').read_bytes().decode('utf-8-sig', 'replace'))}"
)
Path("latin.txt").write_text(
    "".join(line + "\n" for line in ["é", "ü"]), encoding="latin-1", errors="replace"
)
print(
    "".join(read_lines("latin.txt", "latin-1"))
    + "".join(read_lines("latin.txt", "latin-1"))
)
Path("log.txt").write_text(
    "".join(line + "\n" for line in ["replaced"]), encoding="utf-8"
)
log = open("log.txt", "w", encoding="utf-8")
print("a", file=log)
log.close()
with open("log.txt", "a", encoding="utf-8") as more:
    print("b", file=more)
with open("log.txt", "a", encoding="utf-8") as more:
    print("c", file=more)
log = open("log.txt", "a", encoding="ascii", errors="replace")
log.reconfigure(line_buffering=True)
print("d", file=log)
log.close()
with open("empty.txt", "w", encoding="utf-8"):
    pass

for line in read_lines("log.txt"):
    print(line, end="")
reader = open("log.txt", encoding="utf-8-sig", errors="replace", newline="")
print(f" {peek_char(reader)} {ord(char) if (char := reader.read(1)) else -1}")
while not at_end(reader):
    print(f"[{read_line(reader) or ''}]", end="")
reader.close()
reader = open("latin.txt", encoding="latin-1", errors="replace", newline="")
print(reader.read(), end="")
reader.close()
with open("empty.txt", encoding="utf-8-sig", errors="replace", newline="") as empty:
    print(read_line(empty) is None)
