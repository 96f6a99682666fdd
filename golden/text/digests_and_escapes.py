import hashlib
import io
import sys
from urllib.parse import quote, unquote

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

data = list(bytes([97, 98, 99]).decode("utf-8", "replace").encode())
print(hashlib.md5(bytes(data)).digest().hex().upper())
print(hashlib.sha1(bytes(data)).digest().hex().upper())
print(hashlib.sha256(bytes(data)).digest().hex().upper())
print(len(list(hashlib.sha512(bytes(data)).digest())))

escaped = quote("a b&c/é~+", safe="")
print(f"{escaped} {unquote(escaped)}")
