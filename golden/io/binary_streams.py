import io
import os
import shutil
import struct
import sys

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    format_double,
    format_single,
    read_counted,
    read_packed,
    stream_length,
    write_counted,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

writer = open("data.bin", "w+b")
writer.write(struct.pack("<?", True))
writer.write(struct.pack("<B", 200))
writer.write(struct.pack("<h", -2))
writer.write(struct.pack("<H", 2))
writer.write(struct.pack("<i", -3))
writer.write(struct.pack("<I", 3))
writer.write(struct.pack("<q", -4))
writer.write(struct.pack("<f", 0.5))
writer.write(struct.pack("<d", 0.25))
write_counted(writer, "né")
writer.write(bytes([7, 8]))
writer.flush()
writer.close()
writer.close()
reader = open("data.bin", "rb")
print(
    f"{read_packed(reader, '<?')} {read_packed(reader, '<B')} "
    f"{read_packed(reader, '<h')} {read_packed(reader, '<H')}"
)
print(
    f"{read_packed(reader, '<i')} {read_packed(reader, '<I')} "
    f"{read_packed(reader, '<q')} {format_single(read_packed(reader, '<f'))} "
    f"{format_double(read_packed(reader, '<d'))}"
)
print(f"{read_counted(reader)} {','.join(map(str, reader.read(5)))}")
reader.close()
reader.close()
memory = ByteBuffer()
memory.write(bytes([0, 104, 105][1:3]))
memory.write(bytes([33]))
memory.flush()
print(
    f"{stream_length(memory)} {memory.tell()} {memory.seek(-2, os.SEEK_END)} "
    f"{memory.seek(1, os.SEEK_CUR)} {data[0] if (data := memory.read(1)) else -1} "
    f"{data[0] if (data := memory.read(1)) else -1}"
)
memory.seek(0)
buffer = [0] * 5
data = memory.read(4)
buffer[1 : 1 + len(data)] = data
print(f"{len(data)} {','.join(map(str, buffer))}")
memory.seek(0, os.SEEK_SET)
file = open(os.open("copy.bin", os.O_WRONLY | os.O_CREAT, 438), "wb")
shutil.copyfileobj(memory, file)
file.close()
memory.close()
with io.TextIOWrapper(
    ArrayStream(list(memory.getvalue())), "utf-8-sig", "replace", newline=""
) as text:
    print(text.read())
with io.TextIOWrapper(
    open("text.bin", "w+b"), "utf-8", newline=""
) as text_stream_writer:
    text_stream_writer.write("replaced")
with io.TextIOWrapper(
    open("text.bin", "w+b"), "latin-1", "replace", newline=""
) as text_stream_writer:
    text_stream_writer.write("é")
with io.TextIOWrapper(open("text.bin", "rb"), "latin-1", "replace", newline="") as text:
    print(text.read())
