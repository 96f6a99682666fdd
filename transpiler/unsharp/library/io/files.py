"""`File`, and the text files that it opens."""

from __future__ import annotations

import os

from unsharp.core import build
from unsharp.flow.values.places import is_same_place
from unsharp.flow.values.sources import library_member
from unsharp.library.text.joining import texts_of
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.lowering.values.text import alphabet, nulls, surrogates
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.program import Program
from unsharp.model.types import is_named

_ENCODINGS = ("", ", Encoding encoding")
_WRITERS = ("WriteAllText", "WriteAllLines", "CreateText", ".ctor")

file = LibraryType("static class System.IO.File")
stream_reader = LibraryType("class System.IO.StreamReader : TextReader", hint="TextIO")
stream_writer = LibraryType("class System.IO.StreamWriter : TextWriter", hint="TextIO")


def _encoding(call: LibraryCall, is_reading: bool) -> str:
    """.NET skips a byte order mark, and writes one if it is given `Encoding.UTF8`."""
    if "encoding" not in call or bound.is_null(call.argument("encoding")):
        return '"utf-8-sig"' if is_reading else '"utf-8"'
    given = call.argument("encoding")
    member = library_member(given)
    if build.is_constant(call.value("encoding"), "utf-8") and member:
        asks_for_mark = isinstance(given, bound.New) and any(
            a.value.constant for a in given.arguments
        )
        return '"utf-8-sig"' if is_reading or member.name == "UTF8" or asks_for_mark else '"utf-8"'
    if member and member.name in ("BigEndianUnicode", "UTF32"):
        why = "its byte order mark is neither written nor skipped"
        interface.may_differ(call.ctx, call.node.span, "this encoding of a file", why)
    if member is None and not is_reading:
        return "marked_codec({encoding})"
    return '"utf-16"' if member and member.name == "Unicode" else "{encoding}"


def _decoding(call: LibraryCall) -> str:
    """The encoding in which a file is read, where its own mark may say UTF-16."""
    encoding = _encoding(call, True)
    if not (call.ctx.options.exact or call.ctx.fact(_knows_utf16)):
        return encoding
    return "encoding_of({path})" if "-sig" in encoding else f"encoding_of({{path}}, {encoding})"


def _knows_utf16(program: Program) -> bool:
    return any(str(library_member(use)) == "Unicode" for use in program.nodes(bound.PropertyAccess))


def _writing(call: LibraryCall) -> str:
    """The arguments of `open`.

    A character that the encoding lacks becomes `?`, and Windows must not add carriage returns.
    """
    encoding = _encoding(call, False)
    return f"encoding={encoding}" + ', errors="replace"' * ("utf" not in encoding) + ', newline=""'


def _text_writes(program: Program) -> list[bound.Call | bound.New]:
    uses: list[bound.Call | bound.New] = [*program.nodes(bound.Call), *program.nodes(bound.New)]
    return [
        use
        for use in uses
        if (member := library_member(use)) and member.name in _WRITERS and use.arguments
        if member.owner and member.owner.name in ("File", "StreamWriter")
    ]


def _is_own_plain_text(call: LibraryCall) -> bool:
    """Whether the program writes this file itself, without carriage returns or a mark."""
    path, writes = call.argument("path"), call.ctx.fact(_text_writes)
    if any(a.parameter.name == "encoding" for write in writes for a in write.arguments):
        return False
    return not alphabet.may_hold(call.ctx, "\r\ufeff".__contains__) and any(
        is_same_place(written, path) or (path.constant and written.constant == path.constant)
        for written in (write.arguments[0].value for write in writes)
    )


@file.rule(*(f"static string ReadAllText(string path{e})" for e in _ENCODINGS), changes="world")
def _read_text(call: LibraryCall) -> str:
    template = f"Path({{path}}).read_bytes().decode({_decoding(call)}, 'replace')"
    if "encoding" not in call and _is_own_plain_text(call):
        template = 'Path({path}).read_text(encoding="utf-8")'
    return surrogates.incoming(call.ctx, template)


@file.rule(
    *(f"static string[] ReadAllLines(string path{e})" for e in _ENCODINGS),
    *(f"static IEnumerable<string> ReadLines(string path{e})" for e in _ENCODINGS),
    changes="world",
)
def _read_lines(call: LibraryCall) -> str:
    encoding = _encoding(call, True)
    lines = "read_lines({path})" if "-sig" in encoding else f"read_lines({{path}}, {encoding})"
    return f"[utf16(line) for line in {lines}]" if surrogates.are_split(call.ctx) else lines


def _stored(call: LibraryCall, text: str) -> str:
    text, options = surrogates.outgoing(call.ctx, text), _writing(call)
    if call.member.name.startswith("Write"):
        return f"Path({{path}}).write_text({text}, {options})"
    return f'with open({{path}}, "a", {options}) as file:\n    file.write({text})'


@file.rule(
    *(
        f"static void {verb}AllText(string path, string? contents{e})"
        for verb in ("Write", "Append")
        for e in _ENCODINGS
    )
)
def _write_text(call: LibraryCall) -> str:
    call.bind("contents", nulls.text_or_empty(call.ctx, call.arguments["contents"]))
    return _stored(call, "{contents}")


@file.rule(
    *(
        f"static void {verb}AllLines(string path, IEnumerable<string> contents{e})"
        for verb in ("Write", "Append")
        for e in _ENCODINGS
    )
)
def _write_lines(call: LibraryCall) -> str:
    call.bind("contents", texts_of(call.ctx, call.argument("contents")))
    return _stored(call, r'"".join(line + "\n" for line in {contents})')


@file.rule("static StreamReader OpenText(string path)", changes="world")
@stream_reader.rule(
    *(f"StreamReader(string path{e}, bool detectsMark)" for e in _ENCODINGS), changes="world"
)
@stream_reader.rule(*(f"StreamReader(string path{e})" for e in _ENCODINGS), changes="world")
def _open_to_read(call: LibraryCall) -> str:
    if "detectsMark" in call and call.constant("detectsMark") is not True:
        why = "a byte order mark always chooses the encoding"
        interface.may_differ(call.ctx, call.node.span, "this reader", why)
    errors = "" if _is_own_plain_text(call) and "encoding" not in call else ', errors="replace"'
    return f'open({{path}}, encoding={_decoding(call)}{errors}, newline="")'


@file.rule(
    "static StreamWriter CreateText(string path)",
    "static StreamWriter AppendText(string path)",
    changes="world",
)
@stream_writer.rule(
    "StreamWriter(string path)",
    *(f"StreamWriter(string path, bool append{e})" for e in _ENCODINGS),
    changes="world",
)
def _open_to_write(call: LibraryCall) -> str:
    appends = call.constant("append") if "append" in call else call.member.name == "AppendText"
    mode = '"a" if {append} else "w"' if appends is None else '"a"' if appends else '"w"'
    return f"open({{path}}, {mode}, {_writing(call)})"


def warn_if_left_open(call: LibraryCall, stream: str) -> None:
    if call.constant("leaveOpen") is not False and str(call.type_of(stream)) != "MemoryStream":
        why = "Python closes the stream with its reader or writer"
        interface.may_differ(call.ctx, call.node.span, "leaveOpen", why)


_BUFFERING = "int bufferSize = -1, bool leaveOpen = false"


@stream_reader.rule(
    "StreamReader(Stream stream, Encoding? encoding = null,"
    f" bool detectEncodingFromByteOrderMarks = true, {_BUFFERING})"
)
@stream_reader.rule("StreamReader(Stream stream, bool detectEncodingFromByteOrderMarks)")
@stream_writer.rule(f"StreamWriter(Stream stream, Encoding? encoding = null, {_BUFFERING})")
def _wrap(call: LibraryCall) -> str:
    if "leaveOpen" in call:
        warn_if_left_open(call, "stream")
    is_reading = is_named(call.node.type, "System.IO.StreamReader")
    encoding = _encoding(call, is_reading)
    errors = ', "replace"' * (is_reading or "utf" not in encoding)
    return f'io.TextIOWrapper({{stream}}, {encoding}{errors}, newline="")'


def _set_auto_flush(call: LibraryCall) -> str:
    """Half a line shows only where `print` writes to the same stream."""
    is_shared = call.ctx.fact(_opens_standard_streams)
    return f"{{self}}.reconfigure(line_buffering={{value}}{', write_through={value}' * is_shared})"


def _opens_standard_streams(program: Program) -> bool:
    return any(
        str(library_member(call)).startswith("OpenStandard") for call in program.nodes(bound.Call)
    )


stream_reader.add("Encoding CurrentEncoding { get; }", '{self}.encoding.removesuffix("-sig")')
for table in (stream_reader, stream_writer):
    table.add("Stream BaseStream { get; }", "{self}.buffer", keeps="*")
stream_reader.add(
    "void DiscardBufferedData()", "{self}.seek({self}.buffer.tell())", changes="world"
)
stream_reader.add("bool EndOfStream { get; }", "at_end({self})")
stream_writer.add(
    "bool AutoFlush { get; set; }",
    "{self}.line_buffering",
    setter=_set_auto_flush,
)

for signature, python in {
    "byte[] ReadAllBytes(string path)": "list(Path({path}).read_bytes())",
    "void WriteAllBytes(string path, byte[] bytes)": "Path({path}).write_bytes(bytes({bytes}))",
    "void AppendAllBytes(string path, byte[] bytes)": (
        'with open({path}, "ab") as file:\n    file.write(bytes({bytes}))'
    ),
    "FileStream Create(string path)": 'open({path}, "w+b")',
    "FileStream OpenRead(string path)": 'open({path}, "rb")',
    "FileStream OpenWrite(string path)": (
        'open(os.open({path}, os.O_WRONLY | os.O_CREAT, 0o666), "wb")'
    ),
}.items():
    file.add(f"static {signature}", python, changes="world")


@file.rule("static void Delete(string path)")
def _delete(call: LibraryCall) -> str:
    """A file may be missing, but not its folder."""
    is_bare = os.path.dirname((call.constant("path") or "/").replace("\\", "/")) == ""
    folder_error = "System.IO.DirectoryNotFoundException"
    if is_bare or exceptions.may_skip_check(call.ctx, call.node, folder_error):
        return "Path({path}).unlink(missing_ok=True)"
    return "delete_file({path})"


def for_any_path(template: str) -> Translation:
    """For a test that is false of null, as it is of the empty path."""

    def rule(call: LibraryCall) -> str:
        call.bind("path", nulls.text_or_empty(call.ctx, call.arguments["path"]))
        return template

    return rule


file.add(
    "static bool Exists(string? path)", for_any_path("os.path.isfile({path})"), changes="world"
)
for name, move in (("Copy", ""), ("Move", ", move=True")):
    head = f"static void {name}(string sourceFileName, string destFileName"
    file.add(f"{head})", f"copy_file({{sourceFileName}}, {{destFileName}}{move})")
    file.add(
        f"{head}, bool overwrite)",
        f"copy_file({{sourceFileName}}, {{destFileName}}, overwrite={{overwrite}}{move})",
    )
