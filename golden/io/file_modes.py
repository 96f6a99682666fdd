import io
import os
from pathlib import Path
from typing import BinaryIO

from unsharp_support import TextBuffer, join_paths, overwrite

Path("work").mkdir(parents=True, exist_ok=True)
os.chdir("work")
print(join_paths("a", "/b", "", "c"))


def put(stream: BinaryIO, text: str) -> None:
    with stream:
        stream.write(bytes(list(text.encode("utf-8"))))
    with io.TextIOWrapper(open("data", "rb"), "utf-8-sig", newline="") as reader:
        print(reader.read())


put(open("data", "x+b"), "first")
put(open("data", "ab"), "+")
Path("data").touch()
put(open("data", "r+b"), "F")
put(open("data", "w+b"), "cut")
put(open("data", "w+b"), "n")

builder = overwrite(TextBuffer(), "before ")
with builder as writer:
    writer.write("after")
print(builder.getvalue())
