from pathlib import Path

# The program wrote this file without carriage returns, so Python may translate line ends.
Path("note.txt").write_text("one\ntwo\n", encoding="utf-8")
print(Path("note.txt").read_text(encoding="utf-8"), end="")
