import asyncio
import io
import os
import shutil
import struct
import sys
from pathlib import Path

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    checked_count,
    checked_part,
    checked_slice,
    encoding_of,
    read_char,
    read_packed,
    stream_length,
)


async def main() -> None:
    memory = ByteBuffer()
    with memory as writer:
        writer.write("é".encode())
        writer.write("".join(list("€ab")).encode())
        writer.write(struct.pack("<b", -3))
        writer.write(bytes([1, 2, 3][1:3]))
        writer.seek(-1, os.SEEK_END)
        writer.write("z".encode())
    saved = list(memory.getvalue())
    print(bytes(saved).hex().upper())
    with ArrayStream(saved, is_writable=False) as reader:
        print(
            f"{read_char(reader)} "
            + "".join(
                read_char(reader)
                for _ in range(checked_count(3))
                if reader.tell() < stream_length(reader)
            )
            + f" {read_packed(reader, '<b')} {len([read_char(reader) for _ in range(checked_count(9)) if reader.tell() < stream_length(reader)])}"
        )
    with ArrayStream(saved, checked_part(saved, 5, 2)) as reader:
        print(
            "".join(
                read_char(reader)
                for _ in range(checked_count(2))
                if reader.tell() < stream_length(reader)
            )
        )

    with open("log.bin", "wb") as file:
        print(
            f"{not file.closed and file.readable()} "
            f"{not file.closed and file.writable()} "
            f"{not file.closed and file.seekable()}"
        )
        file.write(memory.getvalue())
        file.truncate(checked_count(4, "value"))
        position = min(file.tell(), 4)
        file.write(bytes(4 - file.seek(0, os.SEEK_END)))
        file.seek(position)
        print(f"{file.tell()} of {stream_length(file)}")
        file.write(bytes(saved[checked_slice(saved, 0, 2)]))
        file.flush()
        file.write(struct.pack("<?", True))
    with open("log.bin", "ab") as file_value:
        file_value.write(bytes(saved))
    Path("copy.bin").write_bytes(Path("log.bin").read_bytes())
    with open("copy.bin", "rb") as file:
        header = [0] * 3
        header[:] = read_packed(file, str(len(header)) + "s")
        data = file.read(1)
        header[1 : 1 + len(data)] = data
        count = len(data)
        memory.truncate(checked_count(12, "value"))
        position = min(memory.tell(), 12)
        memory.write(bytes(12 - memory.seek(0, os.SEEK_END)))
        memory.seek(position)
        shutil.copyfileobj(file, memory)
        print(
            f"{count} {bytes(header).hex().upper()} {memory.getvalue().hex().upper()}"
        )

    with open("log.txt", "a", encoding="utf-8", newline="") as file_value:
        file_value.write("".join(line + "\n" for line in ["one", "two"]))
    with open(
        "log.txt", encoding=encoding_of("log.txt"), errors="replace", newline=""
    ) as lines:
        block = ["\x00"] * 5
        checked_part(block, 0, 5)
        text = lines.read(5)
        block[: len(text)] = text
        print(len(text))
        print()


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    asyncio.run(main())
