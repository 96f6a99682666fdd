import asyncio
import io
import os
import platform
import re
import shutil
import sys
from datetime import datetime
from io import StringIO
from pathlib import Path

from unsharp_support import (
    ByteBuffer,
    ConsoleColor,
    EndOfStreamError,
    OpenEnum,
    Span,
    TextBuffer,
    TextEncoding,
    checked_part,
    checked_slice,
    copy_file,
    cursor_position,
    delete_file,
    each_async,
    encoding_of,
    file_attributes,
    file_time,
    flags_text,
    int32,
    is_key_waiting,
    list_directory,
    marked_codec,
    open_stream,
    read_line,
    read_lines,
    read_packed,
    replace_file,
    set_file_time,
    set_read_only,
    set_terminal,
    settings_of,
    stream_length,
    substring,
    to_text,
)


class FileAttributes(OpenEnum):
    NONE = 0
    READ_ONLY = 1
    HIDDEN = 2
    SYSTEM = 4
    DIRECTORY = 16
    ARCHIVE = 32
    DEVICE = 64
    NORMAL = 128
    TEMPORARY = 256
    SPARSE_FILE = 512
    REPARSE_POINT = 1024
    COMPRESSED = 2048
    OFFLINE = 4096
    NOT_CONTENT_INDEXED = 8192
    ENCRYPTED = 16384
    INTEGRITY_STREAM = 32768
    NO_SCRUB_DATA = 131072

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class UnixFileMode(OpenEnum):
    NONE = 0
    OTHER_EXECUTE = 1
    OTHER_WRITE = 2
    OTHER_READ = 4
    GROUP_EXECUTE = 8
    GROUP_WRITE = 16
    GROUP_READ = 32
    USER_EXECUTE = 64
    USER_WRITE = 128
    USER_READ = 256
    STICKY_BIT = 512
    SET_GROUP = 1024
    SET_USER = 2048

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


async def main() -> None:
    Path("a.txt").write_text("one", encoding="utf-8", newline="")
    Path("box").mkdir(parents=True, exist_ok=True)
    noon = datetime(2020, 5, 6, 12, 0)

    def show(*values: object) -> None:
        print(" ".join(map(to_text, values)))

    def is_noon(*moments: datetime) -> bool:
        return all(moment == noon for moment in moments)

    set_file_time("a.txt", "birth", noon)
    set_file_time("a.txt", "birth", noon, is_utc=True)
    set_file_time("a.txt", "m", noon)
    set_file_time("a.txt", "a", noon)
    show(is_noon(file_time("a.txt", "m"), file_time("a.txt", "a")))
    set_file_time("a.txt", "m", noon, is_utc=True)
    set_file_time("a.txt", "a", noon, is_utc=True)
    show(
        is_noon(
            file_time("a.txt", "m", is_utc=True), file_time("a.txt", "a", is_utc=True)
        )
    )
    show(
        file_time("a.txt", "birth").year > 2000,
        file_time("missing", "birth", is_utc=True).year,
    )
    set_file_time("box", "birth", noon)
    set_file_time("box", "birth", noon, is_utc=True)
    set_file_time("box", "m", noon)
    set_file_time("box", "a", noon)
    show(is_noon(file_time("box", "m"), file_time("box", "a")))
    set_file_time("box", "m", noon, is_utc=True)
    set_file_time("box", "a", noon, is_utc=True)
    show(
        is_noon(file_time("box", "m", is_utc=True), file_time("box", "a", is_utc=True))
    )
    show(
        file_time("box", "birth").year > 2000,
        file_time("box", "birth", is_utc=True).year > 2000,
    )
    info = Path("a.txt")
    set_file_time(info, "m", noon)
    set_file_time(info, "a", noon)
    show(
        is_noon(file_time(info, "m"), file_time(info, "a")),
        file_time(info, "birth").year > 2000,
    )
    show(
        file_time(info, "m", is_utc=True).year,
        file_time(info, "a", is_utc=True).year,
        file_time(info, "birth", is_utc=True).year > 2000,
    )

    set_read_only(
        "a.txt",
        (FileAttributes(file_attributes("a.txt")) | FileAttributes.READ_ONLY) & 1,
    )
    show(
        bool(file_attributes(Path("a.txt")) & 1),
        FileAttributes(file_attributes(Path("box"))),
    )
    set_read_only(info, False)
    if sys.platform != "win32":
        os.chmod("a.txt", UnixFileMode.USER_READ | UnixFileMode.USER_WRITE)
        os.symlink("../a.txt", "box/link")
        Path("box/link")
        os.symlink("..", "box/up")
        Path("box/up")
        if (
            UnixFileMode(os.stat("a.txt").st_mode & 4095).value != 384
            or (
                os.readlink(file_info)
                if (file_info := Path("box/link")).is_symlink()
                else None
            )
            != "../a.txt"
        ):
            show("wrong")
        delete_file("box/link")
        delete_file("box/up")

    Path("box/b.txt").write_text(
        "two\n", encoding="ascii", errors="replace", newline=""
    )
    with open("box/b.txt", "a", encoding="ascii", errors="replace", newline="") as file:
        file.write("three\n")
    with open("box/b.txt", "a", encoding="ascii", errors="replace", newline="") as file:
        file.write("".join(line + "\n" for line in ["four"]))
    with open("box/b.txt", "ab") as file:
        file.write(bytes([53]))
    Path("c.txt").write_text(
        "".join(line + "\n" for line in read_lines("box/b.txt", "ascii")),
        encoding="ascii",
        errors="replace",
        newline="",
    )
    replace_file("c.txt", "a.txt", "box/old.txt")
    show(
        "|".join(
            re.split(
                "\r\n|[\r\n\x0c\x85\u2028\u2029]",
                Path("a.txt")
                .read_bytes()
                .decode(encoding_of("a.txt", "ascii"), "replace"),
            )
        ),
        os.path.isfile("c.txt"),
    )

    for mode in [6, 4, 2]:
        with open_stream("d.bin", mode, 2) as stream:
            stream.write(bytes([65, 66]))
            show(os.path.basename(os.path.abspath(stream.name)), stream.tell())
    data = Path("d.bin")
    with open_stream(data, 4, 2) as stream:
        stream.write(bytes([67]))
    with open(data, "ab") as stream:
        stream.write(bytes([68]))
    buffer = [0] * 2
    with open(data, "rb") as stream:
        data_value = stream.read(len(buffer))
        buffer[: len(data_value)] = data_value
        show(len(data_value), buffer[0])
    last = open(data, "rb")
    buffer[:] = read_packed(last, str(len(buffer)) + "s")
    show(last.tell())
    last.close()

    show(ord(char) if (char := StringIO().read(1)) else -1, 1)
    chars = ["\x00"] * 3
    with open(
        "d.bin", encoding=encoding_of("d.bin"), errors="replace", newline=""
    ) as reader:
        checked_part(chars, 0, 2)
        text = reader.read(2)
        chars[: len(text)] = text
        show(len(text), stream_length(reader.buffer))
        reader.buffer.seek(1)
        reader.seek(reader.buffer.tell())
        checked_part(chars, 0, 2)
        text = reader.read(2)
        chars[: len(text)] = text
        show(len(text), "".join(chars[:2]))
    writer = open("e.txt", "w", encoding="utf-8", newline="")
    writer.write("a")
    print("b", file=writer)
    writer.write("".join(substring(chars, 0, 1)))
    print("".join(substring(chars, 1, 1)), file=writer)
    show(not writer.buffer.closed and writer.buffer.writable())
    writer.close()
    ByteBuffer().close()
    with open(
        "e.txt", encoding=encoding_of("e.txt"), errors="replace", newline=""
    ) as reader:
        show(read_line(reader))
    copy_file(str(Path("e.txt")), "box/b.txt", overwrite=True, move=True)

    box = Path("box")
    show(
        len([Path(entry) for entry in list_directory(os.path.abspath(box))]),
        len([Path(entry) for entry in list_directory(os.path.abspath(box), "b*")]),
    )
    show(
        len(
            [
                Path(entry)
                for entry in list_directory(
                    os.path.abspath(box), "*", is_recursive=True
                )
            ]
        )
    )
    show(
        sum(
            1
            for _ in [
                Path(entry) for entry in list_directory(os.path.abspath(box), "o*")
            ]
        ),
        sum(
            1
            for _ in [
                Path(entry)
                for entry in list_directory(
                    os.path.abspath(box), "*", is_recursive=True
                )
            ]
        ),
    )
    for entry in [Path(entry) for entry in list_directory(os.path.abspath(box))]:
        if entry.exists():
            if entry.is_dir():
                entry.rmdir()
            else:
                entry.unlink(missing_ok=True)
    show(
        len(
            [
                Path(entry)
                for entry in list_directory(os.path.abspath(box))
                if os.path.isfile(entry)
            ]
        ),
        os.path.abspath(Path(box.absolute().anchor)) == Path("box").absolute().anchor,
    )

    os.chdir("box")
    os.environ["PET"] = "cat"
    show(
        re.sub(
            "%([^%]+)%",
            lambda found: os.environ.get(found[1], found[0]),
            "%PET% %NO_PET%",
        ),
        dict(os.environ).get("PET"),
    )
    show(True, False, platform.machine().endswith("64"))
    show(" ".join(sys.argv) != "", sys.executable is not None, platform.node() != "")
    show(
        (
            (
                os.path.join(os.environ["SystemRoot"], "system32")
                if os.name == "nt"
                else ""
            )
            == ""
        )
        ^ (sys.platform == "win32")
    )

    ConsoleColor.RED.show()
    show(ConsoleColor.chosen())
    ConsoleColor.reset()
    if sys.stdout.isatty():
        set_terminal(str(int32(cursor_position()[0]) + 1) + "G")
        set_terminal(str(1) + "d")
        show(
            shutil.get_terminal_size().columns,
            shutil.get_terminal_size().lines,
            shutil.get_terminal_size().columns,
            shutil.get_terminal_size().lines,
        )
        show(is_key_waiting())

    for encoding in ["utf-8", TextEncoding("utf-8", has_mark=False), "utf-16-le"]:
        Path("marked.txt").write_text(
            "é", encoding=marked_codec(encoding), errors="replace", newline=""
        )
        show(
            Path("marked.txt").read_bytes().hex().upper(),
            Path("marked.txt")
            .read_bytes()
            .decode(encoding_of("marked.txt", encoding), "replace"),
        )
    async for line in each_async(read_lines("marked.txt")):
        show(line)
    async for line in each_async(read_lines("marked.txt", "utf-16")):
        show(line)
    Path("f.txt").write_bytes(bytes([97, 98, 99, 100, 101, 102, 103]))
    with open("f.txt", "r+b") as stream:
        stream.flush()
        buffer[:2] = read_packed(stream, str(2) + "s")
        checked_slice(buffer, 1)
        data_value = stream.read(len(buffer))
        buffer[: len(data_value)] = data_value
        if len(data_value) < 1:
            raise EndOfStreamError("Unable to read beyond the end of the stream.")
        show(len(data_value), buffer[0])
        reader = io.TextIOWrapper(stream, "utf-8-sig", "replace", newline="")
        buffer_memory = Span(chars, 0, 1)
        text = reader.read(len(buffer_memory))
        buffer_memory[: len(text)] = text
        value = len(text)
        text = reader.read(len(chars))
        chars[: len(text)] = text
        show(value, len(text))
        show(
            settings_of(reader.encoding.removesuffix("-sig")).web_name,
            settings_of(
                (TextBuffer().encoding or "utf-16-le").removesuffix("-sig")
            ).web_name,
        )


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    asyncio.run(main())
