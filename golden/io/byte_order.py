import hashlib
import io
import struct
import sys

from unsharp_support import (
    UINT64_MAX,
    ByteBuffer,
    Span,
    checked_slice,
    disposing,
    read_packed,
)


def show() -> None:
    print(bytes(packet).hex().upper())


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

packet = [0] * 28

packet[:2] = struct.pack(">h", -2)
items = Span(packet, 2)
items[:2] = struct.pack(">H", 258)
items = Span(packet, 4)
items[:4] = struct.pack(">i", -3)
items = Span(packet, 8)
items[:4] = struct.pack(">I", 0xCAFEBABE)
items = Span(packet, 12)
items[:8] = struct.pack(">q", -4)
items = Span(packet, 20)
items[:8] = struct.pack(">Q", 5)
show()
print(struct.unpack_from("<h", bytes(packet))[0])
print(struct.unpack_from("<H", bytes(packet))[0])
print(struct.unpack_from("<i", bytes(packet[checked_slice(packet, 8)]))[0])
print(struct.unpack_from("<I", bytes(packet[checked_slice(packet, 8)]))[0])
print(struct.unpack_from("<q", bytes(packet[checked_slice(packet, 12)]))[0])
print(struct.unpack_from("<Q", bytes(packet[checked_slice(packet, 12)]))[0])

packet[:2] = struct.pack("<h", -2)
items = Span(packet, 2)
items[:2] = struct.pack("<H", 258)
items = Span(packet, 4)
items[:4] = struct.pack("<i", -3)
items = Span(packet, 8)
items[:4] = struct.pack("<I", 0xCAFEBABE)
items = Span(packet, 12)
items[:8] = struct.pack("<q", -4)
items = Span(packet, 20)
items[:8] = struct.pack("<Q", 5)
show()
print(struct.unpack_from(">h", bytes(packet))[0])
print(struct.unpack_from(">H", bytes(packet))[0])
print(struct.unpack_from(">i", bytes(packet[checked_slice(packet, 8)]))[0])
print(struct.unpack_from(">I", bytes(packet[checked_slice(packet, 8)]))[0])
print(struct.unpack_from(">q", bytes(packet[checked_slice(packet, 12)]))[0])
print(struct.unpack_from(">Q", bytes(packet[checked_slice(packet, 12)]))[0])

writer = ByteBuffer()
writer.write(struct.pack("<Q", UINT64_MAX))
writer.seek(0)
reader = writer
print(f"{read_packed(reader, '<Q')} {reader.tell()}")

with disposing(hashlib.sha256) as sha:
    print(sha(bytes(packet)).digest().hex().upper())
    for other in [hashlib.md5, hashlib.sha1, hashlib.sha512]:
        print(len(list(other(bytes(packet)).digest())))
