"""`Trace`, `Debug` and `TraceSource`, on `logging`."""

from __future__ import annotations

from functools import partial

from unsharp.library.areas.tables import members
from unsharp.library.text.joining import composite_pieces
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import fstrings, rendering
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace
from unsharp.model.program import Program

_SPACE = "System.Diagnostics"

contracts(
    in_namespace(_SPACE, "Trace Debug TraceSource"), keeps="", calls="ToString streams listeners"
)
contracts(f"{_SPACE}.TraceListenerCollection", calls="")


def _has_listeners(program: Program) -> bool:
    return any(use.member.name == "Listeners" for use in program.nodes(bound.PropertyAccess))


def _with_text(template: str, call: LibraryCall) -> str:
    """`{text}` is the message, the value, or the format with its arguments."""
    if "args" in call:
        text = fstrings.join(composite_pieces(call, "args"))
    else:
        text = rendering.to_text(
            call.ctx, call.argument("message" if "message" in call else "value")
        )
    call.arguments = {
        name: value
        for name, value in call.arguments.items()
        if name not in ("format", "args", "message", "value")
    }
    call.bind("text", text)
    return template


def _write(method: str, call: LibraryCall) -> str:
    template = f"TRACE_LOG.{method}({{text}}{', {category}' * ('category' in call)})"
    if "category" not in call and not call.ctx.fact(_has_listeners):
        template = "logging.debug({text})"
    return _with_text(f"if {{condition}}: {template}" if "condition" in call else template, call)


trace, debug = (
    LibraryType(f"sealed class {_SPACE}.Trace"),
    LibraryType(f"static class {_SPACE}.Debug"),
)
_FORMAT = "string format, params object?[] args"
for _table in (trace, debug):
    members(
        _table,
        {
            "static void Assert(bool condition)": "assert {condition}",
            "static void Assert(bool condition, string? message)": "assert {condition}, {message}",
            "static void Fail(string? message)": "raise AssertionError({message})",
            "static void Write(string? message)": partial(_write, "write"),
            "static void Indent()": "TRACE_LOG.indent += 1",
            "static void Unindent()": "TRACE_LOG.indent = max(TRACE_LOG.indent - 1, 0)",
        },
    )
    for _parameters in ("string? message", "object? value", "string? message, string? category"):
        _table.add(f"static void WriteLine({_parameters})", partial(_write, "write_line"))
    _table.add(
        "static void WriteLineIf(bool condition, string? message)", partial(_write, "write_line")
    )
debug.add(f"static void WriteLine({_FORMAT})", partial(_write, "write_line"))
debug.add("static void Print(string? message)", partial(_write, "write_line"))
members(
    trace,
    {
        "static TraceListenerCollection Listeners { get; }": "TRACE_LOG.handlers",
        "static bool AutoFlush { get; set; }": "TRACE_LOG.flushes",
        "static int IndentSize { get; set; }": "TRACE_LOG.indent_size",
        "static int IndentLevel { get; set; }": "TRACE_LOG.indent",
        "static void Flush()": "TRACE_LOG.flush()",
        "static void Close()": "TRACE_LOG.close()",
    },
    changes="world",
)


def _event(kind: int, call: LibraryCall) -> str:
    is_heard = call.ctx.fact(_has_listeners)
    return _with_text(
        f"TRACE_LOG.event({kind}, {{text}})" if is_heard else "logging.debug({text})", call
    )


source = LibraryType(f"class {_SPACE}.TraceSource", "TraceLog")
for _parameters in ("string? message", _FORMAT):
    for _name, _kind in {"Error": 2, "Warning": 4, "Information": 8}.items():
        trace.add(f"static void Trace{_name}({_parameters})", partial(_event, _kind))
    members(
        source,
        {
            f"void TraceInformation({_parameters})": partial(_with_text, "{self}.event(8, {text})"),
            f"void TraceEvent(TraceEventType eventType, int id, {_parameters})": partial(
                _with_text, "{self}.event({eventType}, {text}, {id})"
            ),
        },
        changes="world",
    )
members(
    source,
    {
        "TraceSource(string name, SourceLevels defaultLevel)": "TraceLog({name}, {defaultLevel})",
        "TraceListenerCollection Listeners { get; }": "{self}.handlers",
        "void Flush()": "{self}.flush()",
    },
)

listeners = LibraryType(f"class {_SPACE}.TraceListenerCollection", "list", "list[logging.Handler]")
members(
    listeners,
    {
        "int Add(TraceListener listener)": lambda call: (
            "{self}.append({listener})" + "\nlen({self}) - 1" * (not call.is_statement)
        ),
        "void Remove(TraceListener? listener)": (
            "if {listener} in {self}: {self}.remove({listener})"
        ),
        "void Clear()": "{self}.clear()",
    },
    changes="self world",
)
listeners.add("int Count { get; }", "len({self})")

listener = LibraryType(f"abstract class {_SPACE}.TraceListener : IDisposable", "TraceSink")
members(
    listener,
    {
        "abstract void Write(string? message)": "{self}.write({message})",
        "abstract void WriteLine(string? message)": "{self}.write_line({message})",
        "virtual void Flush()": "{self}.flush()",
    },
    changes="self world",
)
writing = LibraryType(f"class {_SPACE}.TextWriterTraceListener : TraceListener", "WriterSink")
writing.add("TextWriterTraceListener(TextWriter writer)", "WriterSink({writer})")
writing.add("TextWriterTraceListener(string? fileName)", "WriterSink({fileName})", changes="world")
console = LibraryType(
    f"class {_SPACE}.ConsoleTraceListener : TextWriterTraceListener", "WriterSink"
)
console.add("ConsoleTraceListener()", "WriterSink(sys.stdout)")
