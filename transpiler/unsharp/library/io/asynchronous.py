"""The `...Async` forms of reading and writing, which do their work at once."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.io.binary import stream
from unsharp.library.io.console import reader, writer
from unsharp.library.io.files import file
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model.catalog import Entry

_TOKEN = ", CancellationToken cancellationToken = default"


def _at_once(plain: Entry, call: LibraryCall) -> core.Expr:
    call.arguments.pop("cancellationToken", None)
    return build.call("finished_task", call.translate(plain.python), effect=core.Effect.WRITES)


for table, signatures in {
    file: [
        "static string ReadAllText(string path)",
        "static string[] ReadAllLines(string path)",
        "static void WriteAllText(string path, string? contents)",
        "static void AppendAllText(string path, string? contents)",
        "static void WriteAllLines(string path, IEnumerable<string> contents)",
        "static void AppendAllLines(string path, IEnumerable<string> contents)",
        "static byte[] ReadAllBytes(string path)",
        "static void WriteAllBytes(string path, byte[] bytes)",
    ],
    reader: ["string? ReadLine()", "string ReadToEnd()"],
    writer: [
        "void Write(string? value)",
        "void WriteLine()",
        "void WriteLine(string? value)",
        "void Flush()",
    ],
    stream: [
        "int Read(byte[] buffer, int offset, int count)",
        "void Write(byte[] buffer, int offset, int count)",
        "void CopyTo(Stream destination)",
        "void Flush()",
    ],
}.items():
    for entry in [entry for entry in table.entries if entry.signature in signatures]:
        head, _, parameters = entry.signature[:-1].partition("(")
        *static, result, name = head.split()
        task = "Task" if result == "void" else f"Task<{result}>"
        signature = f"{' '.join([*static, task, name])}Async({parameters}{_TOKEN * bool(static)})"
        table.add(signature, partial(_at_once, entry), changes="world")
