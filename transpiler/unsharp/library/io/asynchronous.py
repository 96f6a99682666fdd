"""The `...Async` forms of reading and writing, which do their work at once."""

from __future__ import annotations

import re
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.io.binary import stream
from unsharp.library.io.binary import writer as binary_writer
from unsharp.library.io.console import reader, writer
from unsharp.library.io.files import file
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import Entry

_TOKEN = ", CancellationToken cancellationToken = default"


def _at_once(plain: Entry, call: LibraryCall) -> core.Expr:
    call.arguments.pop("cancellationToken", None)
    return build.call("finished_task", call.translate(plain.python), effect=core.Effect.WRITES)


def _line_by_line(plain: Entry, call: LibraryCall) -> core.Expr:
    call.arguments.pop("cancellationToken", None)
    return build.call("each_async", call.translate(plain.python), effect=core.Effect.WRITES)


def _changes(name: str) -> str:
    return "buffer world" if name.startswith("Read") else "world"


for table, signatures in {
    file: [
        *(
            f"static {start}{encoding})"
            for encoding in ("", ", Encoding encoding")
            for start in (
                "string ReadAllText(string path",
                "string[] ReadAllLines(string path",
                "void WriteAllText(string path, string? contents",
                "void AppendAllText(string path, string? contents",
                "void WriteAllLines(string path, IEnumerable<string> contents",
                "void AppendAllLines(string path, IEnumerable<string> contents",
            )
        ),
        "static void AppendAllBytes(string path, byte[] bytes)",
        "static byte[] ReadAllBytes(string path)",
        "static void WriteAllBytes(string path, byte[] bytes)",
    ],
    reader: [
        "string? ReadLine()",
        "string ReadToEnd()",
        *(f"int {name}(char[] buffer, int index, int count)" for name in ("Read", "ReadBlock")),
    ],
    writer: [
        "void Write(string? value)",
        *(
            f"void {name}({parameters})"
            for name in ("Write", "WriteLine")
            for parameters in ("char value", "char[] buffer, int index, int count")
        ),
        "void WriteLine()",
        "void WriteLine(string? value)",
        "void Flush()",
    ],
    stream: [
        "int Read(byte[] buffer, int offset, int count)",
        "void Write(byte[] buffer, int offset, int count)",
        "void ReadExactly(byte[] buffer, int offset, int count)",
        "void CopyTo(Stream destination)",
        "void Flush()",
    ],
}.items():
    for entry in [entry for entry in table.entries if entry.signature in signatures]:
        head, _, parameters = entry.signature[:-1].partition("(")
        *static, result, name = head.split()
        task = "Task" if result == "void" else f"Task<{result}>"
        task, has_token = ("ValueTask", True) if name == "ReadExactly" else (task, bool(static))
        signature = f"{' '.join([*static, task, name])}Async({parameters}{_TOKEN * has_token})"
        table.add(signature, partial(_at_once, entry), changes=_changes(name))

for entry in list(stream.entries):
    if found := re.fullmatch(r"(\w+) (Read\w*|Write)\((\w*)Span<byte> buffer\)", entry.signature):
        task = "ValueTask" if found[1] == "void" else f"ValueTask<{found[1]}>"
        signature = f"{task} {found[2]}Async({found[3]}Memory<byte> buffer{_TOKEN})"
        stream.add(signature, partial(_at_once, entry), changes=_changes(found[2]))
for entry in list(reader.entries):
    if found := re.fullmatch(r"int (Read\w*)\(Span<char> buffer\)", entry.signature):
        signature = f"ValueTask<int> {found[1]}Async(Memory<char> buffer{_TOKEN})"
        reader.add(signature, partial(_at_once, entry), changes="buffer world")
for entry in list(file.entries):
    if found := re.fullmatch(r"static IEnumerable<string> ReadLines\((.*)\)", entry.signature):
        signature = f"static IAsyncEnumerable<string> ReadLinesAsync({found[1]}{_TOKEN})"
        file.add(signature, partial(_line_by_line, entry), changes="world")
for table in (stream, writer, binary_writer):
    table.add("ValueTask DisposeAsync()", "finished_task({self}.close())", changes="world")
