import getpass
import io
import logging
import os
import platform
import sys
from time import monotonic_ns

from unsharp_support import int32

DEBUG = False
if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

os.environ["GREETING"] = "hello"
print(os.environ.get("GREETING") or "")
if True:
    os.environ.pop("GREETING", None)
else:
    os.environ["GREETING"] = None
print(f"[{os.environ.get('GREETING') or ''}]")

print(os.getcwd() == os.getcwd())
print(
    f"{platform.node() is not None} {getpass.getuser() is not None} "
    f"{(os.cpu_count() or 1) > 0}"
)
print(
    f"{monotonic_ns() // 10**6 >= int32(monotonic_ns() // 10**6) - 1000} "
    f"{bool(list(sys.argv))}"
)
print(sys.platform in ("win32", "linux", "darwin"))

if DEBUG:
    assert (os.cpu_count() or 1) > 0
if DEBUG:
    assert (os.cpu_count() or 1) > 0, "no processor"
if DEBUG:
    logging.debug("not shown")
if DEBUG:
    logging.debug(str(os.cpu_count() or 1))
