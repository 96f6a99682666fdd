"""`StringBuilder`: a plain `str` in a local that nothing else can see, and else a `StringIO`."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.collections.builders import (
    builder_of,
    is_capacity_seen,
    is_chained,
    is_shared_builder_measured,
    text_locals,
)
from unsharp.library.text import strings
from unsharp.library.text.joining import composite_pieces, join, sequence_overloads
from unsharp.lowering.interface import Context, LibraryCall, library_use, may_differ
from unsharp.lowering.values.text import fstrings, joining, nulls, rendering
from unsharp.lowering.values.text.fstrings import Pieces
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp.model.types import CHAR, ArrayType
from unsharp.tree import clone, walk

WRITTEN_TYPES = [
    "string?",
    "object?",
    "char[]?",
    "char",
    "bool",
    "int",
    "long",
    "uint",
    "ulong",
    "float",
    "double",
    "decimal",
]

builder = LibraryType("sealed class System.Text.StringBuilder", "StringIO")
handler = LibraryType("struct System.Text.StringBuilder.AppendInterpolatedStringHandler")


class _Builder:
    """The receiver of a call, after the statements of the calls that are chained before it."""

    def __init__(self, call: LibraryCall) -> None:
        self.is_text = _is_text(call, call.arguments["self"])
        self._is_measured = call.ctx.fact(is_shared_builder_measured)
        self.statements: list[core.Stmt] = []
        self._handle = build.reusable(call.value("self"), "builder", self.statements)

    @property
    def handle(self) -> core.Expr:
        return clone(self._handle)

    @property
    def text(self) -> core.Expr:
        return fstrings.text(self.handle if self.is_text else build.method(self.handle, "getvalue"))

    def may_be_seen_by(self, pieces: Pieces) -> bool:
        footprint = effects.Footprint(*pieces)
        if self.is_text:
            return bool(footprint.read & effects.Footprint(self._handle).read)
        calls = [found.function for found in walk(*pieces) if isinstance(found, core.Call)]
        is_read = any(isinstance(f, core.Attribute) and f.name == "getvalue" for f in calls)
        return footprint.effect is Effect.WRITES or is_read or (bool(calls) and self._is_measured)

    def append(self, pieces: Pieces) -> None:
        text = fstrings.join(pieces, prefers_sum=True)
        if self.is_text:
            self.statements.append(core.AugmentedAssign(self.handle, "+", text))
        else:
            write = build.method(self.handle, "write", text, effect=Effect.WRITES)
            self.statements.append(core.Evaluate(write))

    def replaced_by(self, text: core.Expr) -> core.Expr:
        if self.is_text:
            self.statements.append(build.assign(self.handle, text))
        else:
            change = build.call("overwrite", self.handle, text, effect=Effect.WRITES)
            self.statements.append(core.Evaluate(change))
        return self.giving(self.handle)

    def giving(self, value: core.Expr) -> core.Expr:
        return build.sequence(self.statements, value)


def _is_text(call: LibraryCall, receiver: bound.Expr) -> bool:
    if isinstance(receiver, bound.Ready) and isinstance(receiver.value, core.Name):
        return receiver.value.variable in call.ctx.plan(_text_variables)
    return builder_of(receiver) in call.ctx.fact(text_locals)


def _text_variables(ctx: Context) -> set[core.Variable]:
    return {ctx.variable(local) for local in ctx.fact(text_locals)}


@builder.rule(
    "StringBuilder()",
    "StringBuilder(int capacity)",
    "StringBuilder(string? value)",
    "StringBuilder(string? value, int capacity)",
    "StringBuilder(int capacity, int maxCapacity)",
    "StringBuilder(string? value, int startIndex, int length, int capacity)",
)
def _new(call: LibraryCall) -> str:
    if "value" in call:
        text = nulls.text_or_empty(call.ctx, call.arguments["value"])
        call.bind(
            "value", strings.part(call, text, "startIndex", "length") if "length" in call else text
        )
        for name in "startIndex", "length":
            call.arguments.pop(name, None)
    if call.ctx.fact(is_capacity_seen):
        names = {"value": "text", "capacity": "capacity", "maxCapacity": "most"}
        return f"SizedBuffer({', '.join(f'{names[name]}={{{name}}}' for name in call.arguments)})"
    declaration = call.ctx.program.parent(call.node)
    if isinstance(declaration, bound.Declare) and declaration.variable in call.ctx.fact(
        text_locals
    ):
        return "{value}" if "value" in call else '""'
    is_empty = "value" not in call or call.constant("value") == ""
    made = "TextBuffer()" if call.ctx.fact(_has_writers_on_builders) else "StringIO()"
    return made if is_empty else f"overwrite({made}, {{value}})"


def _has_writers_on_builders(program: Program) -> bool:
    """Closing such a writer must leave the builder readable."""
    return any(
        str(new.type) == "StringWriter" and new.arguments for new in program.nodes(bound.New)
    )


@builder.rule(
    *(f"StringBuilder Append({type_} value)" for type_ in WRITTEN_TYPES),
    "StringBuilder Append(StringBuilder? value)",
    "StringBuilder Append(ReadOnlySpan<char> value)",
    "StringBuilder Append(StringBuilder? value, int startIndex, int count)",
    "StringBuilder Append(char value, int repeatCount)",
    "StringBuilder Append(string? value, int startIndex, int count)",
    "StringBuilder Append(char[]? value, int startIndex, int count)",
    *(
        f"StringBuilder {name}(IFormatProvider? provider, AppendInterpolatedStringHandler text)"
        for name in ("Append", "AppendLine")
    ),
    "StringBuilder AppendLine()",
    "StringBuilder AppendLine(string? value)",
    "StringBuilder AppendFormat(string format, params object?[] args)",
    "StringBuilder AppendFormat(IFormatProvider? provider, string format, params object?[] args)",
    *(
        signature
        for separator in ("string? separator, ", "char separator, ")
        for signature in sequence_overloads("StringBuilder AppendJoin", separator)
        if "<string" not in signature
    ),
    changes="self",
)
def _append(call: LibraryCall) -> core.Expr:
    """Appends that are chained become one, unless a later text can see the builder."""
    chain = [call]
    while isinstance(earlier := chain[-1].arguments["self"], bound.Call) and is_chained(earlier):
        if not earlier.method.name.startswith("Append"):
            break
        chain.append(library_use(call.ctx, earlier))
    target = _Builder(chain[-1])
    program = call.ctx.program
    is_in_try = any(isinstance(outer, bound.Try) for outer in program.ancestors(call.node))
    pending: Pieces = []
    for pieces in (step for link in reversed(chain) for step in _steps(link)):
        has_call = any(isinstance(found, core.Call) for found in walk(*pieces))
        is_apart = call.ctx.fact(is_capacity_seen) or (is_in_try and has_call)
        if pending and (is_apart or target.may_be_seen_by(pieces)):
            target.append(pending)
            pending = []
        pending += pieces
    target.append(pending)
    return target.giving(target.handle)


def _steps(call: LibraryCall) -> list[Pieces]:
    """.NET appends each part of an interpolated string before it evaluates the next."""
    pieces = _appended(call)
    is_stepwise = isinstance(call.arguments.get("value"), bound.Interpolated)
    is_stepwise = is_stepwise or call.ctx.fact(is_capacity_seen)
    return [[piece] for piece in pieces] if is_stepwise else [pieces]


def _appended(call: LibraryCall) -> Pieces:
    if "format" in call:
        return composite_pieces(call, "args")
    if "values" in call:
        return fstrings.pieces_of(fstrings.text(join(call)))
    if "repeatCount" in call:
        given = {name: call.value(name) for name in ("value", "repeatCount")}
        repeated = py(f"{{value}} * {strings.count_of(call, 'repeatCount')}", **given)
        return [core.Formatted(fstrings.text(repeated))]
    if "count" in call:
        is_text = not isinstance(call.type_of("value"), ArrayType)
        whole = (
            rendering.to_text(call.ctx, call.argument("value")) if is_text else call.value("value")
        )
        part = strings.part(call, whole, "startIndex", "count")
        return [
            core.Formatted(
                fstrings.text(part if is_text else strings.joined(build.constant(""), part))
            )
        ]
    if "text" in call:
        pieces = joining.in_culture(call.ctx, call.argument("text"), call.arguments["provider"])
    else:
        pieces = written_pieces(call)
    return [*pieces, build.constant("\n" * (call.member.name == "AppendLine"))]


def written_pieces(call: LibraryCall, format: str | None = None) -> Pieces:
    """The text of the argument `value`, if there is one. A `char[]` parameter spells itself out."""
    if "value" not in call:
        return []
    if call.arguments["value"].type == ArrayType(CHAR):
        text = strings.joined(
            build.constant(""), nulls.text_or_empty(call.ctx, call.arguments["value"])
        )
        return [core.Formatted(fstrings.text(text))]
    return rendering.formatted(call.ctx, call.argument("value"), format)


def _edit(
    change: Callable[[LibraryCall, core.Expr], core.Expr],
) -> Callable[[LibraryCall], core.Expr]:
    """A rule from a function that gives the new text for the old."""

    def rule(call: LibraryCall) -> core.Expr:
        if call.ctx.fact(is_capacity_seen):
            why = "the capacity afterwards depends on the chunks in which .NET holds the text"
            may_differ(call.ctx, call.node.span, "this change of a StringBuilder", why)
        target = _Builder(call)
        return target.replaced_by(change(call, target.text))

    return rule


builder.add("StringBuilder Clear()", _edit(lambda call, old: build.constant("")), changes="self")


@builder.rule(
    *(f"StringBuilder Insert(int index, {type_} value)" for type_ in WRITTEN_TYPES),
    "StringBuilder Insert(int index, ReadOnlySpan<char> value)",
    "StringBuilder Insert(int index, string? value, int count)",
    "StringBuilder Insert(int index, char[]? value, int startIndex, int charCount)",
    changes="self",
)
@_edit
def _insert(call: LibraryCall, old: core.Expr) -> core.Expr:
    call.bind("value", fstrings.join(written_pieces(call)))
    new = f"{{value}} * {strings.count_of(call, 'count')}" if "count" in call else "{value}"
    new = "substring({value}, {startIndex}, {charCount})" if "charCount" in call else new
    if call.constant("index") == 0:
        return call.fill(f"{new} + {{self}}", self=old)
    index = strings.count_of(call, "index", "len({self})").replace("checked_count", "checked_place")
    return call.fill(f"{{self}}[:{index}] + {new} + {{self}}[{{index}}:]", self=old)


@builder.rule("StringBuilder Remove(int startIndex, int length)", changes="self")
@_edit
def _remove(call: LibraryCall, old: core.Expr) -> core.Expr:
    return strings.without(call, old, "length")


@builder.rule(
    *(
        f"StringBuilder Replace({pair}{part})"
        for pair in ("string oldValue, string? newValue", "char oldChar, char newChar")
        for part in ("", ", int startIndex, int count")
    ),
    changes="self",
)
@_edit
def _replace(call: LibraryCall, old: core.Expr) -> core.Expr:
    if "newValue" in call:
        call.bind("newValue", nulls.text_or_empty(call.ctx, call.arguments["newValue"]))
    replace = "replace({oldChar}, {newChar})"
    if "oldValue" in call:
        sought = "{oldValue}" if call.constant("oldValue") else "checked_old_value({oldValue})"
        replace = f"replace({sought}, {{newValue}})"
    if "count" not in call:
        return call.fill(f"{{self}}.{replace}", self=old)
    stop = "{startIndex} + {count}"
    middle = f"substring({{self}}, {{startIndex}}, {{count}}).{replace}"
    return call.fill(f"{{self}}[:{{startIndex}}] + {middle} + {{self}}[{stop}:]", self=old)


@builder.rule("override string ToString()", "string ToString(int startIndex, int length)")
def _to_string(call: LibraryCall) -> core.Expr:
    if "length" not in call and not _is_text(call, call.arguments["self"]):
        return call.fill("{self}.getvalue()")
    target = _Builder(call)
    text = (
        strings.part(call, target.text, "startIndex", "length") if "length" in call else target.text
    )
    return target.giving(text)


def _ensure_capacity(call: LibraryCall) -> str:
    return "{self}.reserve({capacity})" if call.ctx.fact(is_capacity_seen) else "None"


def _set_capacity(call: LibraryCall) -> str:
    return "{self}.resize({value})" if call.ctx.fact(is_capacity_seen) else "None"


def _length(call: LibraryCall) -> str:
    return "len({self})" if _is_text(call, call.arguments["self"]) else "{self}.tell()"


@_edit
def _set_length(call: LibraryCall, old: core.Expr) -> core.Expr:
    match size := call.value("value"):
        case core.Constant(0):
            return build.constant("")
        case _ if strings.checks_range(call):
            size = build.call("checked_count", size, build.constant("value"))
        case core.Binary(core.Call(), "-", core.Constant(int(cut))) if cut > 0:
            if isinstance(call.ctx.program.parent(call.node), bound.CompoundAssign):
                return py("{old}[:{stop}]", old=old, stop=build.constant(-cut))
    return py(r'{old}[:{size}].ljust({size}, "\0")', old=old, size=size)


def _character(call: LibraryCall) -> core.Expr:
    if not _is_text(call, call.arguments["self"]):
        call.bind("self", build.method(call.value("self"), "getvalue"))
    return strings.character_at(call)


@_edit
def _set_character(call: LibraryCall, old: core.Expr) -> core.Expr:
    index = strings.count_of(call, "index", "len({self}) - 1")
    return call.fill(f"{{self}}[:{index}] + {{value}} + {{self}}[{{index}} + 1:]", self=old)


@builder.rule(
    "void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)",
    changes="destination",
)
def _copy_to(call: LibraryCall) -> str:
    text = "{self}" if _is_text(call, call.arguments["self"]) else "{self}.getvalue()"
    part = f"{text}[checked_part({text}, {{sourceIndex}}, {{count}})]"
    return f"write_at({{destination}}, {part}, {{destinationIndex}})"


@builder.rule(
    "void CopyTo(int sourceIndex, Span<char> destination, int count)", changes="destination"
)
def _copy_to_span(call: LibraryCall) -> str:
    text = "{self}" if _is_text(call, call.arguments["self"]) else "{self}.getvalue()"
    return f"write_at({{destination}}, substring({text}, {{sourceIndex}}, {{count}}))"


builder.add("int EnsureCapacity(int capacity)", _ensure_capacity, changes="self")
builder.add("int Capacity { get; set; }", "{self}.capacity", setter=_set_capacity)
builder.add("int MaxCapacity { get; }", "{self}.most")
builder.add(
    "bool Equals(StringBuilder? sb)", "{sb} is not None and {self}.getvalue() == {sb}.getvalue()"
)
builder.add("bool Equals(ReadOnlySpan<char> span)", "{self}.getvalue() == {span}")
builder.add("int Length { get; set; }", _length, setter=_set_length)
builder.add("char this[int index] { get; set; }", _character, setter=_set_character)
