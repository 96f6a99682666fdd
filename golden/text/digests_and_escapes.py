import hashlib
from urllib.parse import quote, unquote

bytes_ = list(bytes([97, 98, 99]).decode("utf-8", "replace").encode())
print(bytes(list(hashlib.md5(bytes(bytes_)).digest())).hex().upper())
print(bytes(list(hashlib.sha1(bytes(bytes_)).digest())).hex().upper())
print(bytes(list(hashlib.sha256(bytes(bytes_)).digest())).hex().upper())
print(len(list(hashlib.sha512(bytes(bytes_)).digest())))

escaped = quote("a b&c/é~+", safe="")
print(f"{escaped} {unquote(escaped)}")
