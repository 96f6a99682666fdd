import io
import os
import sys
from pathlib import Path

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# A stream opened with OpenOrCreate and FileAccess.Write cannot be read.
BALLOTS = "ballots.bin"
with open(os.open(BALLOTS, os.O_WRONLY | os.O_CREAT, 438), "wb") as slot:
    slot.write(bytes([7]))
    print(f"can post: {not slot.closed and slot.writable()}")
    print(f"can peek: {not slot.closed and slot.readable()}")
print(len(list(Path(BALLOTS).read_bytes())))
Path(BALLOTS).unlink(missing_ok=True)
