import hashlib
import io
import struct
import sys

from unsharp_support import (
    UINT64_MAX,
    ByteBuffer,
    Span,
    checked_slice,
    read_packed,
    unpack_span,
    write_part,
)


def show() -> None:
    print(bytes(packet).hex().upper())


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

packet = [0] * 28

write_part(packet, struct.pack(">h", -2))
write_part(Span(packet, 2), struct.pack(">H", 258))
write_part(Span(packet, 4), struct.pack(">i", -3))
write_part(Span(packet, 8), struct.pack(">I", 0xCAFEBABE))
write_part(Span(packet, 12), struct.pack(">q", -4))
write_part(Span(packet, 20), struct.pack(">Q", 5))
show()
print(unpack_span("<h", packet))
print(unpack_span("<H", packet))
print(unpack_span("<i", packet[checked_slice(packet, 8)]))
print(unpack_span("<I", packet[checked_slice(packet, 8)]))
print(unpack_span("<q", packet[checked_slice(packet, 12)]))
print(unpack_span("<Q", packet[checked_slice(packet, 12)]))

write_part(packet, struct.pack("<h", -2))
write_part(Span(packet, 2), struct.pack("<H", 258))
write_part(Span(packet, 4), struct.pack("<i", -3))
write_part(Span(packet, 8), struct.pack("<I", 0xCAFEBABE))
write_part(Span(packet, 12), struct.pack("<q", -4))
write_part(Span(packet, 20), struct.pack("<Q", 5))
show()
print(unpack_span(">h", packet))
print(unpack_span(">H", packet))
print(unpack_span(">i", packet[checked_slice(packet, 8)]))
print(unpack_span(">I", packet[checked_slice(packet, 8)]))
print(unpack_span(">q", packet[checked_slice(packet, 12)]))
print(unpack_span(">Q", packet[checked_slice(packet, 12)]))

writer = ByteBuffer()
writer.write(struct.pack("<Q", UINT64_MAX))
writer.seek(0)
reader = writer
print(f"{read_packed(reader, '<Q')} {reader.tell()}")

sha = hashlib.sha256
print(sha(bytes(packet)).digest().hex().upper())
for other in [hashlib.md5, hashlib.sha1, hashlib.sha512]:
    print(len(list(other(bytes(packet)).digest())))
