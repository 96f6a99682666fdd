# A closed stream, and one that goes the other way, each throw their own exception.

import io
import sys
from pathlib import Path

from unsharp_support import (
    ByteBuffer,
    NotSupportedError,
    ObjectDisposedError,
    readable_stream,
    still_open,
    writable_stream,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

m = ByteBuffer()
m.close()
try:
    writable_stream(still_open(m, is_memory=True)).write(bytes([1]))
    print("ok")
except ObjectDisposedError:
    print("closed")
Path("a").write_text("x", encoding="utf-8", newline="")
with open("a", "rb") as f:
    try:
        writable_stream(still_open(f)).write(bytes([1]))
    except NotSupportedError:
        print("ro")
    with open("b", "wb") as g:
        try:
            readable_stream(still_open(g)).read(1)
        except NotSupportedError:
            print("wo")
