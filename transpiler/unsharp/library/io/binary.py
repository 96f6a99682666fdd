"""Streams of bytes, which are Python's binary files. A binary reader or writer is its stream."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.library.io.files import file
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.untranslated import untranslated
from unsharp.model.catalog import LibraryType

stream = LibraryType("abstract class System.IO.Stream : IDisposable", hint="BinaryIO")
stream.add("long Length { get; }", "stream_length({self})")
stream.add(
    "long Position { get; set; }", "{self}.tell()", setter="{self}.seek({value})", changes="self"
)
for signature, python in {
    "int ReadByte()": "data[0] if (data := {self}.read(1)) else -1",
    "int Read(byte[] buffer, int offset, int count)": (
        "data = {self}.read({count})\n{buffer}[{offset}:{offset} + len(data)] = data\nlen(data)"
    ),
    "int Read(Span<byte> buffer)": (
        "data = {self}.read(len({buffer}))\n{buffer}[:len(data)] = data\nlen(data)"
    ),
    "void WriteByte(byte value)": "{self}.write(bytes([{value}]))",
    "void Write(byte[] buffer, int offset, int count)": (
        "{self}.write(bytes({buffer}[{offset}:{offset} + {count}]))"
    ),
    "void Write(ReadOnlySpan<byte> buffer)": "{self}.write(bytes({buffer}))",
    "long Seek(long offset, SeekOrigin origin)": "{self}.seek({offset}, {origin})",
    "void CopyTo(Stream destination)": "shutil.copyfileobj({self}, {destination})",
    "void Flush()": "{self}.flush()",
}.items():
    stream.add(signature, python, changes="world")

seek_origin = LibraryType("enum System.IO.SeekOrigin")
seek_origin.add("Begin = 0", "os.SEEK_SET")
seek_origin.add("Current = 1", "os.SEEK_CUR")
seek_origin.add("End = 2", "os.SEEK_END")

file_stream = LibraryType("class System.IO.FileStream : Stream", hint="BinaryIO")
file_mode = LibraryType("enum System.IO.FileMode")
for number, name in enumerate(
    ("CreateNew", "Create", "Open", "OpenOrCreate", "Truncate", "Append")
):
    file_mode.add(f"{name} = {number + 1}", str(number + 1))
file_access = LibraryType("enum System.IO.FileAccess")
for number, name in enumerate(("Read", "Write", "ReadWrite")):
    file_access.add(f"{name} = {number + 1}", str(number + 1))
file_share = LibraryType("enum System.IO.FileShare")
for number, name in enumerate(("None", "Read", "Write", "ReadWrite")):
    file_share.add(f"{name} = {number}", str(number))
_MODES = {1: "x+b", 2: "w+b", 3: "r+b", 4: "r+b", 5: "w+b", 6: "ab"}
_OPEN_OR_CREATE, _READ = 4, 1
_OPENINGS = [
    f"string path, FileMode mode{more}"
    for more in ("", ", FileAccess access", ", FileAccess access, FileShare share")
]


@file_stream.rule(*(f"FileStream({given})" for given in _OPENINGS), changes="world")
@file.rule(*(f"static FileStream Open({given})" for given in _OPENINGS), changes="world")
def _open(call: LibraryCall) -> core.Expr | str:
    mode = call.constant("mode")
    if mode not in _MODES:
        return untranslated(call.ctx, call.node.span, "a FileMode that is not a constant")
    is_read = "access" in call and call.constant("access") == _READ
    opened = f"open({{path}}, {'rb' if is_read else _MODES[mode]!r})"
    return f"Path({{path}}).touch()\n{opened}" if mode == _OPEN_OR_CREATE else opened


memory_stream = LibraryType("class System.IO.MemoryStream : Stream", "BytesIO")
memory_stream.add("MemoryStream()", "ByteBuffer()")
memory_stream.add("MemoryStream(byte[] buffer)", "ByteBuffer(bytes({buffer}))")
memory_stream.add("byte[] ToArray()", "list({self}.getvalue())")

reader = LibraryType("class System.IO.BinaryReader : IDisposable", hint="BinaryIO")
reader.add("BinaryReader(Stream input)", "{input}")
reader.add("Stream BaseStream { get; }", "{self}")
reader.add("byte[] ReadBytes(int count)", "list({self}.read({count}))", changes="world")
writer = LibraryType("class System.IO.BinaryWriter : IDisposable", hint="BinaryIO")
writer.add("BinaryWriter(Stream output)", "{output}")
writer.add("void Write(byte[] buffer)", "{self}.write(bytes({buffer}))")
writer.add("Stream BaseStream { get; }", "{self}")
writer.add("void Flush()", "{self}.flush()")
writer.add("void Write(string value)", "write_counted({self}, {value})")
reader.add("string ReadString()", "read_counted({self})", changes="world")
for type_, name, code in (
    ("bool", "Boolean", "?"),
    ("byte", "Byte", "B"),
    ("short", "Int16", "h"),
    ("ushort", "UInt16", "H"),
    ("int", "Int32", "i"),
    ("uint", "UInt32", "I"),
    ("long", "Int64", "q"),
    ("ulong", "UInt64", "Q"),
    ("float", "Single", "f"),
    ("double", "Double", "d"),
):
    reader.add(f"{type_} Read{name}()", f'read_packed({{self}}, "<{code}")', changes="world")
    writer.add(f"void Write({type_} value)", f'{{self}}.write(struct.pack("<{code}", {{value}}))')

for table in (stream, reader, writer):
    table.add("void Close()", "{self}.close()", changes="world")
    table.add("void Dispose()", "{self}.close()", changes="world")
