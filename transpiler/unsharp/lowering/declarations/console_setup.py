"""The standard streams of a program that may print more than ASCII, or a carriage return.

On Windows, Python writes to a file or a pipe in a code page, so `print("✓")` raises. It also turns
`\\r\\n` into `\\r\\r\\n`. What a program only copies from standard input gets through unharmed.
"""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import instantiate
from unsharp.flow.graph.uses import library_member
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.lowering.context import Context
from unsharp.lowering.values.text import surrogates
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, TypeKind

# The text that these give comes from outside the source, or from numbers.
_TEXT_SOURCES = (
    *("System.IO.File", "System.IO.Directory", "System.IO.StreamReader", "System.IO.BinaryReader"),
    *("System.Text.Encoding", "System.Text.Rune", "System.Text.Json", "System.Xml", "System.Net"),
    *("System.Globalization", "System.Diagnostics.Process", "System.Resources"),
    *("System.Environment.Get", "System.Uri.Unescape", "System.BitConverter.ToChar"),
    *("System.Char.ConvertFromUtf32", "System.Convert.ToChar"),
    "System.Text.RegularExpressions.Regex.Unescape",
)
_INFINITY_TESTS = ("System.Double.IsInf", "System.Double.IsFinite", "System.Single.IsInf")
_HARMLESS = ("InvariantCulture", "InvariantInfo", "GetBytes", "Exists", "Delete", "UTF8", "ASCII")
_NO_TEXT = (types.BOOL, types.INT, types.LONG, types.DOUBLE)
_READS = ("Read", "ReadLine", "ReadKey", "In")


def prologue(ctx: Context, main: Method | None) -> list[core.Stmt]:
    used = set(map(_full_name, ctx.fact(_library_members)))
    if not any(name.startswith(("System.Console.Write", "System.Console.Out")) for name in used):
        return []
    texts = _texts(ctx.program)
    is_beyond_ascii = (
        not all(map(str.isascii, texts))
        or surrogates.are_split(ctx)
        or _computes_characters(ctx)
        or (main is not None and _keeps_arguments(ctx.program, main))
    )
    settings = ['encoding="utf-8"'] * is_beyond_ascii
    settings += ['newline=""'] * any("\r\n" in text or text == "\r" for text in texts)
    statements = _reconfigure("stdout", ", ".join(settings)) if settings else []
    if is_beyond_ascii and any(f"System.Console.{name}" in used for name in _READS):
        statements += _reconfigure("stdin", 'encoding="utf-8", errors="replace"')
    return statements


def _reconfigure(stream: str, settings: str) -> list[core.Stmt]:
    """An IDE or a test may have put another kind of object in the stream's place."""
    template = (
        f"if isinstance(sys.{stream}, io.TextIOWrapper): sys.{stream}.reconfigure({settings})"
    )
    return build.evaluate(instantiate(template, {}, core.Effect.WRITES))


def _library_members(program: Program) -> set[Member]:
    members = {library_member(expr) for expr in program.expressions()}
    return {member for member in members if member and member.owner}


def _full_name(member: Member) -> str:
    return f"{owner_of(member).full_name}.{member.name}"


def _is_text_source(member: Member) -> bool:
    name = _full_name(member)
    if name.startswith(_INFINITY_TESTS):
        return True
    if not name.startswith(_TEXT_SOURCES) or name.endswith(_HARMLESS):
        return False
    if owner_of(member).name.endswith("Calendar") or owner_of(member).kind is TypeKind.ENUM:
        return False
    parameters = member.parameters if isinstance(member, Method) else []
    is_constructor = member.name == ".ctor"
    # `Read(char[] buffer)` gives text without returning it.
    is_plain = all(p.type in (*_NO_TEXT, types.STRING) and not p.ref_kind for p in parameters)
    is_file_step = name.startswith("System.IO.") and member.type in (*_NO_TEXT, types.VOID)
    return is_constructor or not (is_file_step and is_plain)


def _texts(program: Program) -> list[str]:
    """Its literals and formats, and the names that `ToString` may show."""
    texts = [e.constant for e in program.expressions() if isinstance(e.constant, str)]
    texts += [hole.format for hole in program.nodes(bound.Hole) if hole.format]
    return texts + [shown.name for t in program.types for shown in (t, *t.members)]


def _computes_characters(ctx: Context) -> bool:
    if any(map(_is_text_source, ctx.fact(_library_members))):
        return True
    return any(_is_wide_cast(ctx, e) or _is_infinite(ctx, e) for e in ctx.program.expressions())


def _keeps_arguments(program: Program, main: Method) -> bool:
    """`args.Length` and `int.Parse(args[0])` let none of their text through."""
    for use in program.nodes(bound.VariableUse):
        if use.variable in main.parameters:
            outer = (found for found in program.ancestors(use) if isinstance(found, bound.Expr))
            user = next((e for e in outer if not isinstance(e, bound.ArrayElement)), None)
            is_built_in = isinstance(user, bound.Binary) or (user and library_member(user))
            if not (user and is_built_in and user.type in _NO_TEXT):
                return True
    return False


def _is_wide_cast(ctx: Context, expr: bound.Expr) -> bool:
    if not (isinstance(expr, bound.Convert) and expr.type == types.CHAR and expr.constant is None):
        return False
    if expr.kind is not bound.ConversionKind.NUMERIC:
        return False
    return not intervals.within(ctx.fact(Ranges).of(expr), (0, 127))


def _is_infinite(ctx: Context, expr: bound.Expr) -> bool:
    """It prints as ∞. `double.MaxValue` is one step from it."""
    if isinstance(expr, bound.Binary) and expr.operator == "/" and types.is_floating(expr.type):
        return tuple(ctx.fact(Ranges).of_real(expr.right)[:2]) == (0, 0)
    return isinstance(expr.constant, float) and abs(expr.constant) > 1e307
