"""`Console`, and the text readers and writers, which are Python's text files."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import upper_case
from unsharp.core.templates import instantiate
from unsharp.library.text import strings
from unsharp.library.text.builders import WRITTEN_TYPES, written_pieces
from unsharp.library.text.joining import composite_pieces
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.lowering.values.text import fstrings, surrogates
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import CHAR, STRING
from unsharp.representation.threads import prints_concurrently

console = LibraryType("static class System.Console")
writer = LibraryType("abstract class System.IO.TextWriter : IDisposable", hint="TextIO")
reader = LibraryType("abstract class System.IO.TextReader : IDisposable", hint="TextIO")

_WRITES = [
    "void WriteLine()",
    *(
        f"void {name}({parameters})"
        for name in ("Write", "WriteLine")
        for parameters in (
            *(f"{type_} value" for type_ in WRITTEN_TYPES),
            "ReadOnlySpan<char> value",
            "char[] buffer, int index, int count",
            "string format, params object?[] arg",
        )
    ),
]


def _pieces(call: LibraryCall) -> fstrings.Pieces:
    if "buffer" in call:
        part = strings.part(call, call.value("buffer"), "index", "count")
        return [core.Formatted(fstrings.text(strings.joined(build.constant(""), part)))]
    return composite_pieces(call, "arg") if "format" in call else written_pieces(call, format="")


def _print(call: LibraryCall, file: core.Expr | None) -> core.Expr:
    pieces, ends_line = _pieces(call), call.member.name.startswith("WriteLine")
    if not ends_line and pieces and isinstance(last := pieces[-1], core.Constant):
        ends_line = str(last.value).endswith("\n")
        pieces = [*pieces[:-1], build.constant(str(last.value).removesuffix("\n"))]
    text = fstrings.printable(pieces, prefers_sum=True)
    arguments = [] if build.is_constant(text, "") else ["{text}"]
    arguments += ['end=""'] * (not ends_line) + ["file={file}"] * bool(file)
    values = {"file": file, "text": text} if file else {"text": text}
    function = "safe_print" if call.ctx.fact(prints_concurrently) else "print"
    return instantiate(f"{function}({', '.join(arguments)})", values, Effect.WRITES)


@console.rule(*(f"static {signature}" for signature in _WRITES))
def _write_to_console(call: LibraryCall) -> core.Expr:
    return _print(call, None)


@writer.rule(*_WRITES, changes="world")
def _write(call: LibraryCall) -> core.Expr:
    file = call.value("self")
    is_standard = isinstance(file, core.Attribute) and isinstance(file.value, core.Global)
    if isinstance(file, core.Attribute) and is_standard and file.name == "stdout":
        return _print(call, None)
    if surrogates.are_split(call.ctx):
        pieces = [*_pieces(call), build.constant("\n" * (call.member.name.startswith("WriteLine")))]
        return build.method(
            file, "write", build.call("from_utf16", fstrings.join(pieces)), effect=Effect.WRITES
        )
    if is_standard or call.member.name.startswith("WriteLine"):
        return _print(call, file)
    return build.method(file, "write", fstrings.join(_pieces(call)), effect=Effect.WRITES)


writer.add("void Flush()", "{self}.flush()", changes="world")


def _set_new_line(call: LibraryCall) -> core.Expr:
    if build.is_constant(call.value("value"), "\n"):
        return build.constant(None)
    return interface.untranslated(call.ctx, call.node.span, "a line end other than \\n")


writer.add("Encoding Encoding { get; }", '({self}.encoding or "utf-16-le").removesuffix("-sig")')
writer.add("string NewLine { get; set; }", r'"\n"', setter=_set_new_line)
for table in (reader, writer):
    table.add("void Close()", "{self}.close()", changes="world")
    table.add("void Dispose()", "{self}.close()", changes="world")

console.add("static TextWriter Out { get; }", "sys.stdout")
console.add("static TextWriter Error { get; }", "sys.stderr")
console.add("static TextReader In { get; }", "sys.stdin")
console.add("static void SetOut(TextWriter newOut)", "sys.stdout = {newOut}")
console.add("static void SetIn(TextReader newIn)", "sys.stdin = {newIn}")
console.add("static void SetError(TextWriter newError)", "sys.stderr = {newError}")
for name, standard in (("Input", "stdin"), ("Output", "stdout"), ("Error", "stderr")):
    console.add(f"static Stream OpenStandard{name}()", f"StandardStream(sys.__{standard}__)")
console.add("static bool IsErrorRedirected { get; }", "not sys.stderr.isatty()")
console.add("static bool IsInputRedirected { get; }", "not sys.stdin.isatty()")
console.add("static bool IsOutputRedirected { get; }", "not sys.stdout.isatty()")
console.add(
    "static Encoding OutputEncoding { get; set; }",
    "sys.stdout.encoding",
    setter="if isinstance(sys.stdout, io.TextIOWrapper): sys.stdout.reconfigure(encoding={value})",
)
console.add(
    "static Encoding InputEncoding { get; set; }",
    "sys.stdin.encoding",
    setter="if isinstance(sys.stdin, io.TextIOWrapper): sys.stdin.reconfigure(encoding={value})",
)
console.add("static void Clear()", r'set_terminal("H\x1b[2J")')
console.add(
    "static void SetCursorPosition(int left, int top)",
    'set_terminal(str({top} + 1) + ";" + str({left} + 1) + "H")',
)
console.add("static int WindowWidth { get; }", "shutil.get_terminal_size().columns")
console.add("static int WindowHeight { get; }", "shutil.get_terminal_size().lines")
for name, size in (("Width", "columns"), ("Height", "lines")):
    for kind in ("Buffer", "LargestWindow"):
        console.add(f"static int {kind}{name} {{ get; }}", f"shutil.get_terminal_size().{size}")
for name in ("Left", "Top"):
    console.add(f"static int Window{name} {{ get; }}", "0")
for name, place, code in (("Left", 0, "G"), ("Top", 1, "d")):
    console.add(
        f"static int Cursor{name} {{ get; set; }}",
        f"cursor_position()[{place}]",
        setter=f'set_terminal(str({{value}} + 1) + "{code}")',
        changes="world",
    )
console.add("static (int Left, int Top) GetCursorPosition()", "cursor_position()", changes="world")
console.add("static bool KeyAvailable { get; }", "is_key_waiting()", changes="world")
console.add(
    "static bool CursorVisible { set; }",
    "",
    setter='set_terminal("?25h" if {value} else "?25l")',
    changes="world",
)
console.add("static string Title { set; }", "", setter="set_title({value})", changes="world")
console.add("static void Beep()", r'print("\a" * sys.stdout.isatty(), end="")')
console.add("static void ResetColor()", "ConsoleColor.reset()")

_COLORS = """Black DarkBlue DarkGreen DarkCyan DarkRed DarkMagenta DarkYellow Gray
    DarkGray Blue Green Cyan Red Magenta Yellow White"""
color = LibraryType("enum System.ConsoleColor", "ConsoleColor")
for number, name in enumerate(_COLORS.split()):
    color.add(f"{name} = {number}", f"ConsoleColor.{upper_case(name)}")
console.add(
    "static ConsoleColor ForegroundColor { get; set; }",
    "ConsoleColor.chosen()",
    setter="{value}.show()",
    changes="world",
)
console.add(
    "static ConsoleColor BackgroundColor { get; set; }",
    "ConsoleColor.chosen(is_background=True)",
    setter="{value}.show(is_background=True)",
    changes="world",
)


@console.rule("static string? ReadLine()", changes="world")
def _read_console_line(call: LibraryCall) -> str:
    if call.is_statement:
        return "sys.stdin.readline()"
    return surrogates.incoming(call.ctx, "input()" if _must_give_a_line(call) else "read_line()")


def _must_give_a_line(call: LibraryCall) -> bool:
    """Whether the end of the input would throw anyway, with nothing meant to catch it."""
    program = call.ctx.program
    outer = program.parent(call.node)
    if isinstance(outer, bound.Argument) and isinstance(parse := program.parent(outer), bound.Call):
        is_needed = parse.method.is_library and parse.method.name == "Parse"
    else:
        is_needed = isinstance(outer, bound.Call | bound.PropertyAccess)
    thrown = "System.NullReferenceException", "System.ArgumentNullException"
    return is_needed and exceptions.may_skip_check(call.ctx, call.node, *thrown)


console.add(
    "static int Read()", "ord(char) if (char := sys.stdin.read(1)) else -1", changes="world"
)
reader.add("int Read()", "ord(char) if (char := {self}.read(1)) else -1", changes="world")
for name in ("Read", "ReadBlock"):
    reader.add(
        f"int {name}(char[] buffer, int index, int count)",
        "checked_part({buffer}, {index}, {count})\n"
        "text = {self}.read({count})\n{buffer}[{index}:{index} + len(text)] = text\nlen(text)",
        changes="buffer world",
    )
    reader.add(
        f"int {name}(Span<char> buffer)",
        "text = {self}.read(len({buffer}))\n{buffer}[:len(text)] = text\nlen(text)",
        changes="buffer world",
    )
reader.add("static readonly TextReader Null", "StringIO()")
writer.add("static readonly TextWriter Null", 'open(os.devnull, "w", encoding="utf-8")')
reader.add("static TextReader Synchronized(TextReader reader)", "{reader}", keeps="*")
writer.add("static TextWriter Synchronized(TextWriter writer)", "{writer}", keeps="*")
reader.add("int Peek()", "peek_char({self})")


@reader.rule("string? ReadLine()", "string ReadToEnd()", changes="world")
def _read(call: LibraryCall) -> str:
    template = "read_line({self})" if call.member.name.startswith("ReadLine") else "{self}.read()"
    return surrogates.incoming(call.ctx, template)


string_writer = LibraryType("class System.IO.StringWriter : TextWriter", "StringIO")
string_writer.add("StringWriter()", "TextBuffer()")
string_writer.add("StringWriter(StringBuilder sb)", "{sb}")
string_writer.add(
    "override string ToString()", lambda call: surrogates.incoming(call.ctx, "{self}.getvalue()")
)
string_writer.add("StringBuilder GetStringBuilder()", "{self}")


@string_writer.rule("StringWriter(IFormatProvider? formatProvider)")
def _writer_in_culture(call: LibraryCall) -> str:
    writes = (c for c in call.ctx.program.nodes(bound.Call) if str(c.method.owner) == "TextWriter")
    if any(a.value.type not in (STRING, CHAR) for write in writes for a in write.arguments):
        why = "it formats values in the current culture"
        interface.may_differ(call.ctx, call.node.span, "this StringWriter", why)
    return "TextBuffer()"


string_reader = LibraryType("class System.IO.StringReader : TextReader", "StringIO")
string_reader.add("StringReader(string s)", 'StringIO({s}, newline="")')
