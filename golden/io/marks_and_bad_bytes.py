import io
import os
from decimal import Decimal
from pathlib import Path

from unsharp_support import ByteBuffer, at_end, encoding_of, read_line, stream_length

with ByteBuffer() as ms:
    w = io.TextIOWrapper(ms, "utf-8-sig", newline="")
    w.write("héllo ")
    print(Decimal("4.50"), file=w)
    print("True", file=w)
    w.flush()
    print(f"{stream_length(ms)} {len(ms.getvalue().decode('utf-8', 'replace'))}")
    ms.seek(0, os.SEEK_SET)
    with io.TextIOWrapper(ms, "utf-8-sig", "replace", newline="") as r:
        while not at_end(r):
            print(f"> {read_line(r) or ''}")
        Path("a.txt").write_text("x", encoding="utf-8-sig")
        with open("a.txt", "a", encoding="utf-8-sig") as file:
            file.write("y")
        Path("b.txt").write_text("né", encoding="ascii", errors="replace")
        Path("c.txt").write_text("né", encoding="utf-16")
        Path("d.txt").write_bytes(bytes([110, 233, 33]))
        print(
            f"{len(list(Path('a.txt').read_bytes()))} "
            f"{Path('b.txt').read_bytes().decode(encoding_of('b.txt'), 'replace')} "
            f"{Path('c.txt').read_bytes().decode(encoding_of('c.txt'), 'replace')} "
            f"{Path('d.txt').read_bytes().decode(encoding_of('d.txt'), 'replace')}"
        )
