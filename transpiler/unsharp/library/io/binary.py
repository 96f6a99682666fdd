"""Streams of bytes, which are Python's binary files. A binary reader or writer is its stream."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.library.io.files import file, warn_if_left_open
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.untranslated import may_differ, untranslated
from unsharp.model import bound
from unsharp.model.catalog import LibraryType

stream = LibraryType("abstract class System.IO.Stream : IDisposable", hint="BinaryIO")
stream.add("long Length { get; }", "stream_length({self})")
for name, method in (("Read", "readable"), ("Write", "writable"), ("Seek", "seekable")):
    stream.add(f"bool Can{name} {{ get; }}", f"not {{self}}.closed and {{self}}.{method}()")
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
    "void ReadExactly(Span<byte> buffer)": (
        '{buffer}[:] = read_packed({self}, str(len({buffer})) + "s")'
    ),
    "void SetLength(long value)": (
        "{self}.truncate({value})\n"
        "position = min({self}.tell(), {value})\n"
        "{self}.write(bytes({value} - {self}.seek(0, os.SEEK_END)))\n"
        "{self}.seek(position)"
    ),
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
_OPEN_OR_CREATE, _TRUNCATE = 4, 5
_READ, _WRITE = 1, 2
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
    access = call.constant("access") if "access" in call else None
    flags = "rb" if access == _READ else _MODES[mode]
    if access == _WRITE and not flags.startswith("r"):
        flags = flags.replace("+", "")
    elif access == _WRITE:
        creating = " | os.O_CREAT, 0o666" * (mode == _OPEN_OR_CREATE)
        return f'open(os.open({{path}}, os.O_WRONLY{creating}), "wb")'
    opened = f"open({{path}}, {flags!r})"
    if mode == _TRUNCATE:
        return f"os.truncate({{path}}, 0)\n{opened}"
    return f"Path({{path}}).touch()\n{opened}" if mode == _OPEN_OR_CREATE else opened


buffered = LibraryType("sealed class System.IO.BufferedStream : Stream", hint="BinaryIO")
buffered.add("BufferedStream(Stream stream)", "{stream}")
buffered.add("BufferedStream(Stream stream, int bufferSize)", "{stream}")

memory_stream = LibraryType("class System.IO.MemoryStream : Stream", "BytesIO")
memory_stream.add("MemoryStream()", "ByteBuffer()")
memory_stream.add("MemoryStream(int capacity)", "ByteBuffer()")
memory_stream.add("byte[] ToArray()", "list({self}.getvalue())")
memory_stream.add(
    "void WriteTo(Stream stream)", "{stream}.write({self}.getvalue())", changes="world"
)


@memory_stream.rule(
    "MemoryStream(byte[] buffer)",
    "MemoryStream(byte[] buffer, bool writable)",
    "MemoryStream(byte[] buffer, int index, int count)",
)
def _over_array(call: LibraryCall) -> str:
    if _is_written(call):
        why = "what is written to it does not reach the array"
        may_differ(call.ctx, call.node.span, "a MemoryStream over an array", why)
    part = "[{index}:{index} + {count}]" * ("count" in call)
    return f"ByteBuffer(bytes({{buffer}}{part}))"


def _is_written(call: LibraryCall) -> bool:
    """Whether the new stream, or the variable that holds it, is written to or given a writer."""
    destinations = call.ctx.fact(Destinations)
    holder = destinations.holder(call.node)
    for use in (call.node, *((holder and destinations.reads(holder)) or ())):
        taker = destinations.taker(use)
        if taker and (str(taker[0].type).endswith("Writer") or called_name(taker[0]) == "CopyTo"):
            return True
        outer = call.ctx.program.parent(destinations.outermost(use))
        if isinstance(outer, bound.Call) and outer.method.name in ("Write", "WriteByte"):
            return True
    return False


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
writer.add("void Write(char ch)", "{self}.write({ch}.encode())")
writer.add("void Write(char[] chars)", '{self}.write("".join({chars}).encode())')
writer.add(
    "void Write(byte[] buffer, int index, int count)",
    "{self}.write(bytes({buffer}[{index}:{index} + {count}]))",
)
writer.add(
    "long Seek(int offset, SeekOrigin origin)", "{self}.seek({offset}, {origin})", changes="world"
)
reader.add("char ReadChar()", "read_char({self})", changes="world")
reader.add(
    "char[] ReadChars(int count)",
    "[read_char({self}) for _ in range({count}) if {self}.tell() < stream_length({self})]",
    changes="world",
)


@reader.rule("BinaryReader(Stream input, Encoding encoding, bool leaveOpen)")
@writer.rule("BinaryWriter(Stream output, Encoding encoding, bool leaveOpen)")
@reader.rule("BinaryReader(Stream input, Encoding encoding)")
@writer.rule("BinaryWriter(Stream output, Encoding encoding)")
def _with_encoding(call: LibraryCall) -> str:
    name = "input" if "input" in call else "output"
    if "leaveOpen" in call:
        warn_if_left_open(call, name)
    if not build.is_constant(call.value("encoding"), "utf-8"):
        may_differ(call.ctx, call.node.span, "this encoding", "its text is always UTF-8")
    return f"{{{name}}}"


for type_, name, code in (
    ("bool", "Boolean", "?"),
    ("byte", "Byte", "B"),
    ("sbyte", "SByte", "b"),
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
