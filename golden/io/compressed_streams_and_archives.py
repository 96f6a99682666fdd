import io
import sys
from collections.abc import Callable
from datetime import datetime, timedelta
from itertools import repeat
from pathlib import Path
from typing import BinaryIO

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    InvalidDataError,
    ZipFolder,
    compressing,
    decompressing,
    error_message,
    open_zip,
    with_offset,
    zip_folder,
)


def round_trip(
    packing: Callable[[BinaryIO], BinaryIO], unpacking: Callable[[BinaryIO], BinaryIO]
) -> None:
    text, sink = "".join(repeat("abc ", 200)), ByteBuffer()
    with io.TextIOWrapper(packing(sink), "utf-8", newline="") as writer:
        writer.write(text)
    with io.TextIOWrapper(
        unpacking(ArrayStream(list(sink.getvalue()))),
        "utf-8-sig",
        "replace",
        newline="",
    ) as reader:
        print(f"{len(list(sink.getvalue())) < 60} {reader.read() == text}")


def list_(archive: ZipFolder) -> None:
    for entry in sorted(archive.entries, key=lambda each: each.info.filename):
        print(
            f"{entry.info.filename} {entry.info.filename.rpartition('/')[2]} "
            f"{entry.size} {entry.info.CRC:X} "
            f"{io.TextIOWrapper(entry.open(), 'utf-8-sig', 'replace', newline='').read()}"
        )
    archive.close()


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
round_trip(
    lambda sink: compressing(sink, "gzip"),
    lambda source: decompressing(source, "gzip", leaves_open=True),
)
round_trip(
    lambda sink: compressing(sink, "gzip", level=6),
    lambda source: decompressing(source, "gzip"),
)
round_trip(
    lambda sink: compressing(sink, "gzip", level=9, leaves_open=True),
    lambda source: decompressing(source, "gzip"),
)
round_trip(
    lambda sink: compressing(sink, "deflate"),
    lambda source: decompressing(source, "deflate", leaves_open=True),
)
round_trip(
    lambda sink: compressing(sink, "deflate", level=6),
    lambda source: decompressing(source, "deflate"),
)
round_trip(
    lambda sink: compressing(sink, "deflate", level=9, leaves_open=True),
    lambda source: decompressing(source, "deflate"),
)
round_trip(
    lambda sink: compressing(sink, "zlib"),
    lambda source: decompressing(source, "zlib", leaves_open=True),
)
round_trip(
    lambda sink: compressing(sink, "zlib", level=6),
    lambda source: decompressing(source, "zlib"),
)
round_trip(
    lambda sink: compressing(sink, "zlib", level=9, leaves_open=True),
    lambda source: decompressing(source, "zlib"),
)
try:
    decompressing(ArrayStream([0] * 20), "gzip").read(1)
except InvalidDataError as error:
    print(error)
data = ByteBuffer()
with ZipFolder(data, "w", leaves_open=True) as archive:
    with io.TextIOWrapper(archive.add("a.txt").open(), "utf-8", newline="") as writer:
        writer.write("first")
    with io.TextIOWrapper(
        archive.add("in/b.txt", level=0).open(), "utf-8", newline=""
    ) as writer:
        writer.write("second")
    odd = archive.add("../out.txt", level=1)
    odd.info.date_time = with_offset(
        datetime(2020, 1, 2, 3, 4, 6), timedelta()
    ).timetuple()[:6]
    print(datetime(*odd.info.date_time).astimezone().day)
Path("unsafe.zip").write_bytes(data.getvalue())
try:
    open_zip("unsafe.zip").extract_all("unsafe")
except OSError as error:
    print(error_message(error))
with ZipFolder(data, "a") as archive:
    archive.get("../out.txt").delete()
list_(ZipFolder(ArrayStream(list(data.getvalue()))))
with ZipFolder(ArrayStream(list(data.getvalue())), "r") as archive:
    archive.extract_all("top")
    archive.get("a.txt").extract("c.txt")
    archive.get("in/b.txt").extract("c.txt", True)
    print(f"{archive.get('none') is None} {archive.get('in/b.txt').info.compress_size}")
zip_folder("top", "one.zip")
zip_folder("top", "two.zip", 6, has_top=True)
with open_zip("two.zip", "a") as archive:
    archive.add("more/c.txt", source="c.txt")
open_zip("one.zip").extract_all("top", True)
list_(open_zip("two.zip"))
