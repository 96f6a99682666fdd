"""Reading text and copying files, where .NET's rules differ from Python's."""

import codecs
import errno
import os
import re
import shutil
import struct
import sys
from functools import partial
from io import BytesIO, RawIOBase, StringIO
from pathlib import Path
from typing import Any, BinaryIO, TextIO

from unsharp_support.errors import (
    DirectoryNotFoundError,
    EndOfStreamError,
    NotSupportedError,
    ObjectDisposedError,
)
from unsharp_support.strings import checked_argument

__all__ = [
    "delete_file",
    "ArrayStream",
    "ByteBuffer",
    "next_char_code",
    "open_stream",
    "read_varint",
    "write_varint",
    "StandardStream",
    "TextBuffer",
    "at_end",
    "stream_length",
    "read_packed",
    "write_counted",
    "read_counted",
    "read_char",
    "change_extension",
    "combine_paths",
    "join_paths",
    "encoding_of",
    "directory_name",
    "full_path",
    "folder_name",
    "parent_folder",
    "require_folder",
    "list_directory",
    "copy_file",
    "file_extension",
    "peek_char",
    "read_line",
    "read_lines",
]


class TextBuffer(StringIO):
    """Its text can still be had once it is closed."""

    def close(self) -> None:
        vars(self)["write"] = self._refuse

    def _refuse(self, text: str) -> int:
        raise ObjectDisposedError("Cannot write to a closed TextWriter.")


class ByteBuffer(BytesIO):
    """Its bytes can still be had once it is closed."""

    was_closed = False

    def close(self) -> None:
        self.was_closed = True

    def seek(self, offset: int, whence: int = os.SEEK_SET, /) -> int:
        if offset < 0 and offset + (0, self.tell(), len(self.getvalue()))[whence] < 0:
            raise OSError(
                "An attempt was made to move the position before the beginning of the stream."
            )
        return super().seek(offset, whence)


class ArrayStream(ByteBuffer):
    """A `MemoryStream` over an array: it cannot grow, and what is written reaches the array."""

    def __init__(self, array: list[int], part: slice | None = None, is_writable: bool = True):
        self._array, self._is_writable = array, is_writable
        self._places = range(len(array))[part or slice(None)]
        super().__init__(bytes(array[part or slice(None)]))

    def writable(self) -> bool:
        return self._is_writable

    def write(self, data: Any, /) -> int:
        self._require_room(self.tell() + len(data))
        start = self._places.start + self.tell()
        self._array[start : start + len(data)] = data
        return super().write(data)

    def truncate(self, size: int | None = None, /) -> int:
        self._require_room(size or 0)
        return super().truncate(size)

    def _require_room(self, size: int) -> None:
        if not self._is_writable:
            raise NotSupportedError("Stream does not support writing.")
        if size > len(self._places):
            raise NotSupportedError("Memory stream is not expandable.")


class StandardStream(RawIOBase):
    """The bytes of a standard stream, which stays open and keeps its order with `print`."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def readable(self) -> bool:
        return bool(self._stream.readable())

    def writable(self) -> bool:
        return bool(self._stream.writable())

    def readinto(self, buffer: Any) -> int:
        return int(self._stream.buffer.readinto1(buffer))

    def write(self, data: Any) -> int:
        self._stream.flush()
        self._stream.buffer.write(data)
        self._stream.flush()
        return len(data)


def read_line(source: TextIO | None = None) -> str | None:
    """The next line without its end, or None after the last. By default, of standard input."""
    if source is None:
        sys.stdout.flush()
    line = (source or sys.stdin).readline()
    return line.removesuffix("\n").removesuffix("\r") if line else None


def encoding_of(path: str, default: str = "utf-8-sig") -> str:
    """A byte order mark overrules the encoding that is asked for."""
    with open(path, "rb") as file:
        start = file.read(3)
    if start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "utf-16"
    return "utf-8-sig" if start == codecs.BOM_UTF8 else default


def read_lines(path: str, encoding: str = "utf-8-sig") -> list[str]:
    """Unlike `str.splitlines`, this breaks only at line feeds and carriage returns."""
    with open(path, encoding=encoding_of(path, encoding), errors="replace") as file:
        return [line.removesuffix("\n") for line in file]


def peek_char(source: TextIO) -> int:
    """The code of the next character, which stays unread, or -1 at the end."""
    if source.seekable():
        position = source.tell()
        char = source.read(1)
        source.seek(position)
    elif char := source.read(1):
        for name in ("read", "readline"):
            setattr(source, name, partial(_read_after_peek, source, name, char))
    return ord(char) if char else -1


def _read_after_peek(source: Any, name: str, char: str, size: int = -1) -> str:
    """A pipe cannot seek, so its next read is replaced by one that starts with the character."""
    if size == 0:
        return ""
    del source.read, source.readline
    is_whole = size == 1 or (name == "readline" and char == "\n")
    return char if is_whole else char + str(getattr(source, name)(max(size - 1, -1)))


def at_end(source: TextIO) -> bool:
    return peek_char(source) < 0


def copy_file(source: str, target: str, overwrite: bool = False, move: bool = False) -> None:
    if not overwrite and os.path.exists(source) and os.path.exists(target):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), target)
    if move:
        shutil.move(source, target)
    else:
        shutil.copyfile(source, target)


def file_extension(path: str) -> str:
    """From the last dot of the file's name, even if the name starts there."""
    _, dot, extension = os.path.basename(path).rpartition(".")
    return dot + extension if dot and extension else ""


def change_extension(path: str, extension: str | None) -> str:
    stem = path.removesuffix(file_extension(path) or ".")
    return stem if extension is None else f"{stem}.{extension.removeprefix('.')}"


def combine_paths(*parts: str) -> str:
    """Unlike `os.path.join`, this skips an empty part, and refuses None as .NET does."""
    return os.path.join("", *filter(None, [checked_argument(part, "paths") for part in parts]))


def join_paths(*parts: str | None) -> str:
    """Unlike in `os.path.join`, a part that starts at the root keeps those before it."""
    path = ""
    for part in filter(None, parts):
        is_joined = not path or path.endswith(os.sep) or part.startswith(os.sep)
        path += part if is_joined else os.sep + part
    return path


def directory_name(path: str | None) -> str | None:
    """None for the root and for the empty path."""
    return re.sub("//+", "/", os.path.dirname(path)) if path and path.strip(os.sep) else None


def full_path(path: str) -> str:
    """Unlike `os.path.abspath`, this keeps a separator at the end."""
    full = os.path.abspath(path)
    return os.path.join(full, "") if path.endswith((os.sep, "/")) else full


def folder_name(folder: Path) -> str:
    """Also of `.`, `..` and the root."""
    return os.path.basename(os.path.abspath(folder)) or folder.absolute().anchor


def parent_folder(path: str | Path) -> Path | None:
    """None for the root. Text that ends in a separator names the inside of its folder."""
    full = Path(os.path.abspath(path))
    if full == full.parent:
        return None
    return full if str(path).endswith(os.sep) else full.parent


def require_folder(path: str | Path) -> None:
    if not os.path.isdir(path):
        raise DirectoryNotFoundError(
            f"Could not find a part of the path '{os.path.abspath(path)}'."
        )


def delete_file(path: str) -> None:
    """The file may be missing, but not its folder."""
    if not os.path.isdir(os.path.dirname(os.path.abspath(path))):
        require_folder(path)
    Path(path).unlink(missing_ok=True)


def list_directory(path: str, pattern: str = "*", is_recursive: bool = False) -> list[str]:
    """The entries whose names match, each after the path exactly as it was given."""
    require_folder(path)
    pattern = "*" if pattern == "*.*" else pattern.replace("[", "[[]")
    found = Path(path).rglob(pattern) if is_recursive else Path(path).glob(pattern)
    return [os.path.join(path, entry.relative_to(path)) for entry in found]


def open_stream(path: str | Path, mode: int, access: int = 3) -> Any:
    """`new FileStream`, with the numbers of a `FileMode` and a `FileAccess`."""
    creating = (os.O_EXCL, os.O_TRUNC, None, 0, None, os.O_APPEND)[mode - 1]
    flags = os.O_TRUNC * (mode == 5) if creating is None else os.O_CREAT | creating
    access = 2 if mode == 6 else access
    flags |= (os.O_RDONLY, os.O_WRONLY, os.O_RDWR)[access - 1] | getattr(os, "O_BINARY", 0)
    letters = "ab" if mode == 6 else ("rb", "wb", "r+b")[access - 1]
    return open(path, letters, opener=lambda name, _: os.open(name, flags, 0o666))


def stream_length(stream: BinaryIO) -> int:
    position = stream.tell()
    length = stream.seek(0, os.SEEK_END)
    stream.seek(position)
    return length


def read_packed(stream: BinaryIO, layout: str) -> Any:
    data = stream.read(struct.calcsize(layout))
    if len(data) < struct.calcsize(layout):
        raise EndOfStreamError("Unable to read beyond the end of the stream.")
    return struct.unpack(layout, data)[0]


def write_varint(stream: BinaryIO, number: int) -> None:
    """Each byte holds seven bits, the lowest first."""
    while number > 0x7F:
        stream.write(bytes([number & 0x7F | 0x80]))
        number >>= 7
    stream.write(bytes([number]))


def read_varint(stream: BinaryIO) -> int:
    number = shift = 0
    while (byte := read_packed(stream, "B")) > 0x7F:
        number, shift = number | (byte & 0x7F) << shift, shift + 7
    return int(number | byte << shift)


def write_counted(stream: BinaryIO, text: str) -> None:
    """Write UTF-8 after its length."""
    write_varint(stream, len(text.encode()))
    stream.write(text.encode())


def read_counted(stream: BinaryIO) -> str:
    return str(read_packed(stream, f"{read_varint(stream)}s").decode(errors="replace"))


def read_char(stream: BinaryIO) -> str:
    """The first byte of a character in UTF-8 tells how many follow."""
    first = read_packed(stream, "B")
    rest = stream.read((first >= 0xC0) + (first >= 0xE0))
    chars = (bytes([first]) + rest).decode(errors="replace")
    if chars[1:]:  # These do not continue it.
        stream.seek(1 - len(chars), os.SEEK_CUR)
    return chars[0]


def next_char_code(stream: BinaryIO, is_taken: bool = True) -> int:
    """-1 at the end."""
    position = stream.tell()
    code = ord(read_char(stream)) if position < stream_length(stream) else -1
    if not is_taken:
        stream.seek(position)
    return code
