import io
import os
import sys
from decimal import Decimal
from pathlib import Path

from unsharp_support import (
    ByteBuffer,
    at_end,
    encoding_of,
    from_utf16,
    join_surrogates_on_output,
    read_line,
    stream_length,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

with ByteBuffer() as ms:
    w = io.TextIOWrapper(ms, "utf-8-sig", newline="")
    w.write(from_utf16("héllo "))
    w.write(from_utf16(f"{Decimal('4.50')}\n"))
    w.write(from_utf16("True\n"))
    w.flush()
    print(f"{stream_length(ms)} {len(utf16(ms.getvalue().decode('utf-8', 'replace')))}")
    ms.seek(0, os.SEEK_SET)
    with io.TextIOWrapper(ms, "utf-8-sig", "replace", newline="") as r:
        while not at_end(r):
            print(f"> {utf16(read_line(r)) or ''}")
        Path("a.txt").write_text(from_utf16("x"), encoding="utf-8-sig", newline="")
        with open("a.txt", "a", encoding="utf-8-sig", newline="") as file:
            file.write(from_utf16("y"))
        Path("b.txt").write_text(
            from_utf16("né"), encoding="ascii", errors="replace", newline=""
        )
        Path("c.txt").write_text(from_utf16("né"), encoding="utf-16", newline="")
        Path("d.txt").write_bytes(bytes([110, 233, 33]))
        print(
            f"{len(list(Path('a.txt').read_bytes()))} "
            f"{utf16(Path('b.txt').read_bytes().decode(encoding_of('b.txt'), 'replace'))} "
            f"{utf16(Path('c.txt').read_bytes().decode(encoding_of('c.txt'), 'replace'))} "
            f"{utf16(Path('d.txt').read_bytes().decode(encoding_of('d.txt'), 'replace'))}"
        )
