import io
import sys
from pathlib import Path
from typing import TextIO

from unsharp_support import ObjectDisposedError, encoding_of, read_line, still_open


def open_guests() -> TextIO:
    with open(
        "guests.txt", encoding=encoding_of("guests.txt"), errors="replace", newline=""
    ) as door:
        print(f"first guest: {read_line(still_open(door, is_reading=True)) or ''}")
        return door


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# Reading from a reader that was disposed throws ObjectDisposedException.
Path("guests.txt").write_text("Ines\nOmar\n", encoding="utf-8", newline="")
items = open_guests()
try:
    print(f"next guest: {read_line(still_open(items, is_reading=True)) or ''}")
except ObjectDisposedError:
    print("the guest list was put away")
Path("guests.txt").unlink(missing_ok=True)
