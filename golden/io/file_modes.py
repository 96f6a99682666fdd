import io
import os
import sys
from pathlib import Path
from typing import BinaryIO

from unsharp_support import ByteBuffer, TextBuffer, checked_part, join_paths, overwrite


def put(stream: BinaryIO, text: str) -> None:
    with stream:
        stream.write(text.encode())
    with io.TextIOWrapper(
        open("data", "rb"), "utf-8-sig", "replace", newline=""
    ) as reader:
        print(reader.read())


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

Path("work").mkdir(parents=True, exist_ok=True)
os.chdir("work")
print(join_paths("a", "/b", "", "c"))

put(open("data", "x+b"), "first")
put(open("data", "ab"), "+")
Path("data").touch()
put(open("data", "r+b"), "F")
os.truncate("data", 0)
put(open("data", "w+b"), "cut")
put(open("data", "w+b"), "n")

builder = overwrite(TextBuffer(), "before ")
with builder as writer:
    writer.write("after")
print(builder.getvalue())

put(open("data", "ab"), "1")
put(open("data", "ab"), "2")
Path("data").unlink(missing_ok=True)
print(os.path.exists("data"))

memory = ByteBuffer()
with io.TextIOWrapper(memory, "utf-8", newline="") as writer_stream_writer:
    writer_stream_writer.write("abc")
memory.seek(0)
first = [0] * 1
data = memory.read(len(first))
first[: len(data)] = data
print(f"{len(data)} {first[0]}")
rest = ["\x00"] * 4
stream_reader = io.TextIOWrapper(memory, "utf-8-sig", "replace", newline="")
checked_part(rest, 1, 3)
text = stream_reader.read(3)
rest[1 : 1 + len(text)] = text
print(f"{len(text)} {rest[2]}")
