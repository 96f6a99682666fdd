"""`string`: making one, taking parts of it and changing it."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.values.sources import library_member, operands_of
from unsharp.library.collections import operands
from unsharp.library.numbers.members import hash_code
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.lowering.values.text import alphabet, cultures, nulls, slices, surrogates
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.types import STRING

string = LibraryType(
    "sealed class System.String : IEnumerable<char>, IComparable, IComparable<string>,"
    " IEquatable<string>, ICloneable, IConvertible",
    "str",
)
string.add("static readonly string Empty", '""')
string.add("int Length { get; }", "len({self})")
string.add("override string ToString()", "{self}")
string.add("string ToString(IFormatProvider? provider)", "{self}")
string.add("override int GetHashCode()", hash_code)
string.add("string Normalize()", 'unicodedata.normalize("NFC", {self})')
string.add(
    "string Normalize(NormalizationForm normalizationForm)",
    "unicodedata.normalize({normalizationForm}, {self})",
)
string.add("char[] ToCharArray()", "list({self})")
string.add("bool IsNormalized()", 'unicodedata.is_normalized("NFC", {self})')
string.add(
    "bool IsNormalized(NormalizationForm normalizationForm)",
    "unicodedata.is_normalized({normalizationForm}, {self})",
)
string.add("object Clone()", "{self}")
string.add("static string Copy(string str)", "{str}")
string.add("string ReplaceLineEndings()", r're.sub("\r\n|[\r\f\x85\u2028\u2029]", "\n", {self})')
string.add(
    "string ReplaceLineEndings(string replacementText)",
    r'{replacementText}.join(re.split("\r\n|[\r\n\f\x85\u2028\u2029]", {self}))',
)

normalization_form = LibraryType("enum System.Text.NormalizationForm", hint="str")
for form, number in (("C", 1), ("D", 2), ("KC", 5), ("KD", 6)):
    normalization_form.add(f"Form{form} = {number}", f'"NF{form}"')


def checks_range(call: LibraryCall) -> bool:
    """Whether a bad argument has to throw, rather than give whatever Python gives."""
    return not exceptions.may_skip_check(call.ctx, call.node, "System.ArgumentOutOfRangeException")


def _holds_part(call: LibraryCall, start: str, length: str = "") -> bool:
    return operands.holds_part(call, start, length, next(iter(call.arguments)))


def count_of(call: LibraryCall, name: str, most: str = "") -> str:
    """A template for an argument that must lie between 0 and `most`."""
    is_safe = not most and call.ctx.fact(Ranges).of(call.arguments[name])[0] >= 0
    is_safe = is_safe or (most == "len({self})" and _holds_part(call, name))
    if is_safe or not checks_range(call):
        return f"{{{name}}}"
    return f"checked_count({{{name}}}, {name!r}{most and ', '}{most})"


@string.rule("char this[int index] { get; }")
def character_at(call: LibraryCall) -> core.Expr:
    text, index = call.argument("self"), call.arguments["index"]
    character = interface.element(call.ctx, call.node, call.value("self"), text, index)
    if isinstance(character, core.Subscript):
        character.effect = core.Effect.NONE
    return character


@string.rule("String(char c, int count)")
def _repeated(call: LibraryCall) -> str:
    return f"{{c}} * {count_of(call, 'count')}"


@string.rule("String(char[]? value)")
def _from_characters(call: LibraryCall) -> core.Expr:
    return joined(build.constant(""), nulls.text_or_empty(call.ctx, call.arguments["value"]))


string.add("String(ReadOnlySpan<char> value)", "{value}")


def joined(separator: core.Expr, texts: core.Expr) -> core.Expr:
    """`join` takes any iterable, so a list that is made only for it is left out."""
    match texts:
        case core.Call(core.Global("list"), [source]):
            texts = source
        case core.Comprehension("list"):
            texts.kind = "generator"
    match separator, texts:
        case core.Constant(""), core.Call(core.Global("reversed"), [text]) if text.type == STRING:
            return py("{text}[::-1]", text=text)
        case core.Constant(""), core.Subscript(
            core.Call(core.Global("list"), [text]) | text, core.Slice() as cut
        ) if text.type == STRING:
            return core.Subscript(text, cut, core.Effect.NONE)
    return py("{separator}.join({texts})", separator=separator, texts=texts)


@string.rule("String(char[] value, int startIndex, int length)")
def _from_some_characters(call: LibraryCall) -> core.Expr:
    return joined(build.constant(""), part(call, call.value("value"), "startIndex", "length"))


@string.rule("string Substring(int startIndex)", "string Substring(int startIndex, int length)")
def _substring(call: LibraryCall) -> core.Expr:
    return part(call, call.value("self"), "startIndex", "length")


@string.rule("char[] ToCharArray(int startIndex, int length)")
def _some_characters(call: LibraryCall) -> core.Expr:
    return build.call("list", _substring(call))


def part(call: LibraryCall, text: core.Expr, start: str, length: str) -> core.Expr:
    """The part of a text that two of the arguments, of which the second is optional, mark out."""
    size = call.value(length) if length in call else None
    if not _holds_part(call, start, length) and checks_range(call):
        return build.call("substring", text, call.value(start), *([size] if size else []))
    return slices.part_of(text, call.value(start), size)


@string.rule("string Remove(int startIndex)", "string Remove(int startIndex, int count)")
def _remove(call: LibraryCall) -> core.Expr:
    return without(call, call.value("self"), "count")


def without(call: LibraryCall, text: core.Expr, count: str) -> core.Expr:
    start = call.value("startIndex")
    if not _holds_part(call, "startIndex", count) and checks_range(call):
        size = f", {{{count}}}" * (count in call)
        if count == "length":  # A `StringBuilder` words its error in another way.
            size = ', checked_place({length}, "length", len({self}) - {startIndex})'
        return call.fill(f"remove_text({{self}}, {{startIndex}}{size})", self=text)
    if count not in call:
        return slices.part_of(text, build.constant(0), start)
    if build.is_constant(start, 0):
        return slices.part_of(text, call.value(count), None)
    return call.fill(
        f"{{self}}[:{{startIndex}}] + {{self}}[{{startIndex}} + {{{count}}}:]", self=text
    )


@string.rule("string Insert(int startIndex, string value)")
def _insert(call: LibraryCall) -> str:
    if call.constant("startIndex") == 0:
        return "{value} + {self}"
    start = count_of(call, "startIndex", "len({self})")
    return f"{{self}}[:{start}] + {{value}} + {{self}}[{{startIndex}}:]"


@string.rule(
    "string Replace(char oldChar, char newChar)",
    "string Replace(string oldValue, string? newValue)",
)
def _replace(call: LibraryCall) -> str:
    if "oldChar" in call:
        return "{self}.replace({oldChar}, {newChar})"
    call.bind("newValue", nulls.text_or_empty(call.ctx, call.arguments["newValue"]))
    thrown = "System.ArgumentException"
    if call.constant("oldValue") or exceptions.may_skip_check(call.ctx, call.node, thrown):
        return "{self}.replace({oldValue}, {newValue})"
    return "{self}.replace(checked_old_value({oldValue}), {newValue})"


@string.rule(
    "string PadLeft(int totalWidth)",
    "string PadLeft(int totalWidth, char paddingChar)",
    "string PadRight(int totalWidth)",
    "string PadRight(int totalWidth, char paddingChar)",
)
def _pad(call: LibraryCall) -> str:
    method = "rjust" if call.member.name == "PadLeft" else "ljust"
    padding = ", {paddingChar}" if "paddingChar" in call else ""
    return f"{{self}}.{method}({count_of(call, 'totalWidth')}{padding})"


_STRIPS = {"Trim": "strip", "TrimStart": "lstrip", "TrimEnd": "rstrip"}


def _trim_characters(call: LibraryCall) -> str:
    method, space = (
        _STRIPS[call.member.name],
        alphabet.white_space(call.ctx, *call.arguments.values()),
    )
    written = constant_items(call.argument("trimChars")) if "trimChars" in call else []
    if written is None:
        return f'{{self}}.{method}("".join({{trimChars}} or "") or {space or None})'
    return f"{{self}}.{method}({''.join(written)!r})" if written else f"{{self}}.{method}({space})"


def constant_items(items: bound.Expr) -> list[str] | None:
    """The characters or strings of an array that is written out. Null has none."""
    if bound.is_null(items):
        return []
    match items:
        case bound.Collection(values):
            texts = [value.constant for value in values]
            return None if None in texts or any(map(surrogates.has_pair, texts)) else texts
        case bound.Call(bound.Expr(constant=str(text)), method, _, []):
            return list(text) if method.name == "ToCharArray" else None
    return None


for name, strip in _STRIPS.items():
    string.add(f"string {name}()", _trim_characters)
    string.add(f"string {name}(char trimChar)", f"{{self}}.{strip}({{trimChar}})")
    string.add(f"string {name}(params char[]? trimChars)", _trim_characters)


def case_rule(operand: str, culture: str = "culture") -> Translation:
    """For `ToUpper`, `ToLower` and their invariant forms. `culture` names the argument."""

    def rule(call: LibraryCall) -> str:
        given = call.arguments.get(culture)
        if given and str(library_member(given)) == "TextInfo":
            given = operands_of(given)[0]
        known = cultures.known_name(call.ctx, given)
        chosen = f"{{{culture}}}" if given and known is None else ""
        if call.member.name.endswith("Invariant") or known == cultures.INVARIANT:
            chosen = repr(cultures.INVARIANT)
        if known:
            call.arguments.pop(culture, None)
        return alphabet.changed_case(
            call.ctx, call.member.name[2:7].lower(), operand, chosen, *call.arguments.values()
        )

    return rule


for name in "ToUpper", "ToLower":
    for form in "()", "Invariant()", "(CultureInfo? culture)":
        string.add(f"string {name}{form}", case_rule("{self}"))

string.add("static bool IsNullOrEmpty(string? value)", "not {value}")


@string.rule("static bool IsNullOrWhiteSpace(string? value)")
def _is_blank(call: LibraryCall) -> str:
    if alphabet.white_space(call.ctx, *call.arguments.values()):
        return "is_blank({value})"
    if call.ctx.fact(Nullness).is_never_null(call.arguments["value"]):
        return "not {value}.strip()"
    if effects.is_cheap(call.value("value")):
        return "not {value} or {value}.isspace()"
    return 'not ({value} or "").strip()'


string.add("static string Intern(string str)", "sys.intern({str})")
string.add(
    "void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)",
    "write_part({destination}, substring({self}, {sourceIndex}, {count}), {destinationIndex},"
    ' "destinationIndex")',
    changes="destination",
)


string.add(
    "bool TryCopyTo(Span<char> destination)",
    "try_write({destination}, {self}) >= 0",
    changes="destination",
)
