"""Streams of bytes, which are Python's binary files. A binary reader or writer is its stream."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.collections import operands
from unsharp.library.collections.operands import OUT_OF_RANGE
from unsharp.library.io.directories import file_info
from unsharp.library.io.files import file, warn_if_left_open
from unsharp.lowering.interface import LibraryCall, may_differ
from unsharp.model.catalog import LibraryType, Translation

_READ_INTO = (
    "data = {self}.read({count})\n{buffer}[{offset}:{offset} + len(data)] = data\nlen(data)"
)
_READ_CHARS = "[read_char({self}) for _ in range(%s) if {self}.tell() < stream_length({self})]"

stream = LibraryType("abstract class System.IO.Stream : IDisposable", hint="BinaryIO")
stream.add("long Length { get; }", "stream_length({self})")
for name, method in (("Read", "readable"), ("Write", "writable"), ("Seek", "seekable")):
    stream.add(f"bool Can{name} {{ get; }}", f"not {{self}}.closed and {{self}}.{method}()")
stream.add(
    "long Position { get; set; }", "{self}.tell()", setter="{self}.seek({value})", changes="self"
)


def _part(call: LibraryCall, start: str) -> str:
    if operands.holds_part(call, start, "count", "buffer") or not operands.is_checked(
        call, OUT_OF_RANGE
    ):
        return f"{{buffer}}[{{{start}}}:{{{start}}} + {{count}}]"
    return f"{{buffer}}[checked_slice({{buffer}}, {{{start}}}, {{{start}}} + {{count}})]"


def _checked(call: LibraryCall) -> str:
    """A line to put first, unless the part of the buffer is known to be inside it."""
    is_safe = "checked" not in _part(call, "offset")
    return "" if is_safe else "checked_slice({buffer}, {offset}, {offset} + {count})\n"


_MEMBERS: dict[str, Translation] = {
    "int ReadByte()": "data[0] if (data := {self}.read(1)) else -1",
    "int Read(byte[] buffer, int offset, int count)": (lambda call: _checked(call) + _READ_INTO),
    "int Read(Span<byte> buffer)": (
        "data = {self}.read(len({buffer}))\n{buffer}[:len(data)] = data\nlen(data)"
    ),
    "void WriteByte(byte value)": "{self}.write(bytes([{value}]))",
    "void Write(byte[] buffer, int offset, int count)": (
        lambda call: f"{{self}}.write(bytes({_part(call, 'offset')}))"
    ),
    "void ReadExactly(byte[] buffer, int offset, int count)": (
        lambda call: f'{_part(call, "offset")} = read_packed({{self}}, str({{count}}) + "s")'
    ),
    "void Write(ReadOnlySpan<byte> buffer)": "{self}.write(bytes({buffer}))",
    "long Seek(long offset, SeekOrigin origin)": "{self}.seek({offset}, {origin})",
    "void CopyTo(Stream destination)": "shutil.copyfileobj({self}, {destination})",
    "void Flush()": "{self}.flush()",
    "void ReadExactly(Span<byte> buffer)": (
        '{buffer}[:] = read_packed({self}, str(len({buffer})) + "s")'
    ),
    "void SetLength(long value)": (
        '{self}.truncate(checked_count({value}, "value"))\n'
        "position = min({self}.tell(), {value})\n"
        "{self}.write(bytes({value} - {self}.seek(0, os.SEEK_END)))\n"
        "{self}.seek(position)"
    ),
}
for signature, python in _MEMBERS.items():
    stream.add(
        signature,
        python,
        changes="buffer world" if " Read" in signature and "buffer" in signature else "world",
    )
stream.add("static readonly Stream Null", 'open(os.devnull, "r+b")')
stream.add("static Stream Synchronized(Stream stream)", "{stream}", keeps="*")
stream.add(
    "int ReadAtLeast(Span<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true)",
    "checked_slice({buffer}, {minimumBytes})\n"
    "data = {self}.read(len({buffer})) if {minimumBytes} else b''\n"
    "{buffer}[:len(data)] = data\n"
    "if {throwOnEndOfStream} and len(data) < {minimumBytes}:\n"
    "    raise EndOfStreamError('Unable to read beyond the end of the stream.')\n"
    "len(data)",
    changes="buffer world",
)
stream.add("bool CanTimeout { get; }", "False")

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
for number, name in enumerate(("None", "Read", "Write", "ReadWrite", "Delete")):
    file_share.add(f"{name} = {number}", str(number))
_MODES = {1: "x+b", 2: "w+b", 3: "r+b", 4: "r+b", 5: "w+b", 6: "ab"}
_OPEN_OR_CREATE, _TRUNCATE = 4, 5
_READ, _WRITE = 1, 2
_OPENINGS = [
    f"string path, FileMode mode{more}"
    for more in ("", ", FileAccess access", ", FileAccess access, FileShare share")
]


file_stream.add("void Flush(bool flushToDisk)", "{self}.flush()", changes="world")
file_stream.add("string Name { get; }", "os.path.abspath({self}.name)")


@file_info.rule(
    *(f"FileStream Open({given.removeprefix('string path, ')})" for given in _OPENINGS),
    changes="world",
)
def _open_own(call: LibraryCall) -> core.Expr:
    call.arguments = {"path" if name == "self" else name: v for name, v in call.arguments.items()}
    return call.translate(_open)


@file_stream.rule(*(f"FileStream({given})" for given in _OPENINGS), changes="world")
@file.rule(*(f"static FileStream Open({given})" for given in _OPENINGS), changes="world")
def _open(call: LibraryCall) -> str:
    mode = call.constant("mode")
    if mode not in _MODES:
        return f"open_stream({{path}}, {{mode}}{', {access}' * ('access' in call)})"
    access = call.constant("access") if "access" in call else None
    if access is None and "access" in call:
        return "open_stream({path}, {mode}, {access})"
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
buffered.add("Stream UnderlyingStream { get; }", "{self}")
buffered.add("BufferedStream(Stream stream, int bufferSize)", "{stream}")

memory_stream = LibraryType("class System.IO.MemoryStream : Stream", "BytesIO")
memory_stream.add("MemoryStream()", "ByteBuffer()")
memory_stream.add(
    "MemoryStream(int capacity)", lambda call: f"{operands.count(call, 'capacity')}\nByteBuffer()"
)
memory_stream.add("byte[] ToArray()", "list({self}.getvalue())")
memory_stream.add(
    "void WriteTo(Stream stream)", "{stream}.write({self}.getvalue())", changes="world"
)


@memory_stream.rule(
    "MemoryStream(byte[] buffer)",
    "MemoryStream(byte[] buffer, bool writable)",
    "MemoryStream(byte[] buffer, int index, int count)",
    "MemoryStream(byte[] buffer, int index, int count, bool writable)",
    keeps="*",
)
def _over_array(call: LibraryCall) -> str:
    part = ", checked_part({buffer}, {index}, {count})" * ("count" in call)
    return f"ArrayStream({{buffer}}{part}{', is_writable={writable}' * ('writable' in call)})"


reader = LibraryType("class System.IO.BinaryReader : IDisposable", hint="BinaryIO")
reader.add("BinaryReader(Stream input)", "{input}")
reader.add("Stream BaseStream { get; }", "{self}")
reader.add(
    "byte[] ReadBytes(int count)",
    lambda call: f"list({{self}}.read({operands.count(call)}))",
    changes="world",
)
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
    lambda call: f"{{self}}.write(bytes({_part(call, 'index')}))",
)
writer.add(
    "long Seek(int offset, SeekOrigin origin)", "{self}.seek({offset}, {origin})", changes="world"
)
writer.add("void Write(ReadOnlySpan<byte> buffer)", "{self}.write(bytes({buffer}))")
writer.add("void Write(ReadOnlySpan<char> chars)", "{self}.write({chars}.encode())")
writer.add(
    "void Write(char[] buffer, int index, int count)",
    lambda call: f'{{self}}.write("".join({_part(call, "index")}).encode())',
)
for type_, suffix, bits in (("int", "", 32), ("long", "64", 64)):
    writer.add(
        f"void Write7BitEncodedInt{suffix}({type_} value)",
        f"write_varint({{self}}, {{value}} % 2**{bits})",
    )
    reader.add(
        f"{type_} Read7BitEncodedInt{suffix}()",
        f"int{bits}(read_varint({{self}}))",
        changes="world",
    )
reader.add("int PeekChar()", "next_char_code({self}, is_taken=False)", changes="world")
reader.add("int Read()", "next_char_code({self})", changes="world")
reader.add(
    "int Read(byte[] buffer, int offset, int count)",
    "checked_part({buffer}, {offset}, {count})\n" + _READ_INTO,
    changes="buffer world",
)
reader.add(
    "int Read(char[] buffer, int offset, int count)",
    "checked_part({buffer}, {offset}, {count})\n"
    f"chars = {_READ_CHARS % '{count}'}\n"
    "{buffer}[{offset}:{offset} + len(chars)] = chars\nlen(chars)",
    changes="buffer world",
)
for signature in ("int Read(Span<byte> buffer)", "void ReadExactly(Span<byte> buffer)"):
    reader.add(signature, _MEMBERS[signature], changes="buffer world")
reader.add("char ReadChar()", "read_char({self})", changes="world")
reader.add(
    "char[] ReadChars(int count)",
    _READ_CHARS % "checked_count({count})",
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
