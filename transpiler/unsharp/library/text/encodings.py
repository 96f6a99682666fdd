"""`Encoding`. At run time, an encoding is the name of its codec."""

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.sources import library_member
from unsharp.library.numbers import members
from unsharp.library.text.strings import joined
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import surrogates
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import STRING

_FALLBACKS = "EncoderFallback encoderFallback, DecoderFallback decoderFallback"
_CONVERTING = ("GetBytes", "GetByteCount", "GetString", "GetChars", "GetCharCount")

encoding = LibraryType("abstract class System.Text.Encoding : ICloneable", "str")
for name, codec in {
    "UTF8": "utf-8",
    "ASCII": "ascii",
    "Latin1": "latin-1",
    "Unicode": "utf-16-le",
    "BigEndianUnicode": "utf-16-be",
    "UTF32": "utf-32-le",
}.items():
    encoding.add(f"static Encoding {name} {{ get; }}", repr(codec))
for key in "string name", "int name":
    encoding.add(f"static Encoding GetEncoding({key})", "find_encoding({name})")
    encoding.add(
        f"static Encoding GetEncoding({key}, {_FALLBACKS})",
        "find_encoding({name}, {encoderFallback}, {decoderFallback})",
    )
for part, data in ("", "{bytes}"), (", int index, int count", "part_of({bytes}, {index}, {count})"):
    encoding.add(
        f"static byte[] Convert(Encoding srcEncoding, Encoding dstEncoding, byte[] bytes{part})",
        f"encode_text({{dstEncoding}}, decode_bytes({{srcEncoding}}, {data}))",
    )
for signature, part in {
    "int CodePage { get; }": "code_page",
    "string WebName { get; }": "web_name",
    "string BodyName { get; }": "web_name",
    "string HeaderName { get; }": "web_name",
    "string EncodingName { get; }": "display_name",
    "bool IsSingleByte { get; }": "is_single_byte",
    "override string ToString()": "class_name",
    "byte[] GetPreamble()": "mark",
    "ReadOnlySpan<byte> Preamble { get; }": "mark",
    "EncoderFallback EncoderFallback { get; }": "on_encode",
    "DecoderFallback DecoderFallback { get; }": "on_decode",
    "int GetMaxByteCount(int charCount)": "most_bytes({charCount})",
    "int GetMaxCharCount(int byteCount)": "most_chars({byteCount})",
    "override bool Equals(object? value)": "has_same_settings({value})",
}.items():
    encoding.add(signature, f"settings_of({{self}}).{part}")
encoding.add("static void RegisterProvider(EncodingProvider provider)", "allow_code_pages()")
encoding.add("Decoder GetDecoder()", "PiecewiseDecoder({self})")
encoding.add("Encoder GetEncoder()", "PiecewiseEncoder({self})")


@encoding.rule("static EncodingInfo[] GetEncodings()")
def _all(call: LibraryCall) -> str:
    if any(use.method.name == "RegisterProvider" for use in call.ctx.program.nodes(bound.Call)):
        interface.may_differ(call.ctx, call.node.span, "this list", "it has no code pages")
    return "all_encodings()"


code_pages = LibraryType("sealed class System.Text.CodePagesEncodingProvider", hint="object")
code_pages.add("static EncodingProvider Instance { get; }", "None", returns="present")
info = LibraryType("sealed class System.Text.EncodingInfo", "TextEncoding")
info.add("int CodePage { get; }", "{self}.code_page")
info.add("string Name { get; }", "{self}.web_name")
info.add("string DisplayName { get; }", "{self}.display_name")
info.add("Encoding GetEncoding()", "{self}")


def _fallbacks(side: str) -> list[LibraryType]:
    name = f"{side}Fallback"
    base = LibraryType(f"abstract class System.Text.{name}", "Fallback")
    base.add(f"static {name} ExceptionFallback {{ get; }}", "Fallback()")
    base.add(f"static {name} ReplacementFallback {{ get; }}", 'Fallback("?")')
    strict = LibraryType(f"sealed class System.Text.{side}ExceptionFallback : {name}", "Fallback")
    strict.add(f"{side}ExceptionFallback()", "Fallback()")
    lenient = LibraryType(
        f"sealed class System.Text.{side}ReplacementFallback : {name}", "Fallback"
    )
    lenient.add(f"{side}ReplacementFallback()", 'Fallback("?")')
    lenient.add(f"{side}ReplacementFallback(string replacement)", "Fallback({replacement})")
    lenient.add("string DefaultString { get; }", "{self}.text")
    return [base, strict, lenient]


FALLBACKS = [*_fallbacks("Encoder"), *_fallbacks("Decoder")]


def _new(codec: str, call: LibraryCall) -> str:
    """One that is used at once needs no settings: a file's rule reads them from the C#."""
    user = call.ctx.program.parent(call.node)
    while isinstance(user, bound.Convert | bound.Argument):
        user = call.ctx.program.parent(user)
    user = user.target if isinstance(user, bound.Assign) else user
    member = library_member(user) if isinstance(user, bound.Expr) else None
    owner = member.owner.full_name if member and member.owner else ""
    is_used_at_once = (
        owner.startswith(("System.IO.", "System.Console")) or str(member) in _CONVERTING
    )
    is_fixed = all(call.constant(name) is not None for name in call.arguments)
    if is_used_at_once and is_fixed and "isStrict" not in call and codec in ("utf-8", "ascii"):
        return repr(codec)
    name = repr(codec if codec in ("utf-8", "ascii") else f"{codec}-le")
    if "bigEndian" in call:
        name = f'"{codec}-be" if {{bigEndian}} else {name}'
    mark = "{hasMark}" if "hasMark" in call else "False" * (codec == "utf-8")
    settings = [f"has_mark={mark}"] * bool(mark) + ["is_strict={isStrict}"] * ("isStrict" in call)
    return f"TextEncoding({', '.join([name, *settings])})"


def _class(name: str, codec: str, *parameters: str) -> LibraryType:
    table = LibraryType(f"class System.Text.{name} : Encoding", "str")
    for given in "", *parameters, *(f"{each}, bool isStrict" for each in parameters):
        table.add(f"{name}({given})", partial(_new, codec))
    return table


CLASSES = [
    _class("ASCIIEncoding", "ascii"),
    _class("UTF8Encoding", "utf-8", "bool hasMark"),
    _class("UnicodeEncoding", "utf-16", "bool bigEndian, bool hasMark"),
    _class("UTF32Encoding", "utf-32", "bool bigEndian, bool hasMark"),
]
CLASSES[2].add("const int CharSize = 2", "2")
encoding.add("static Encoding Default { get; }", partial(_new, "utf-8"))

seven_bits = LibraryType("class System.Text.UTF7Encoding : Encoding", "str")
seven_bits.add("UTF7Encoding()", "utf7()")
seven_bits.add("UTF7Encoding(bool allowOptionals)", "utf7({allowOptionals})")
encoding.add("static Encoding UTF7 { get; }", "utf7()")

unencodable = LibraryType("class System.Text.EncoderFallbackException")
undecodable = LibraryType("class System.Text.DecoderFallbackException")
undecodable.add("byte[]? BytesUnknown { get; }", "{self}.unknown")
unencodable.add("bool IsUnknownSurrogate()", "len({self}.unknown) == 2")
for name, place, size in ("", 0, 1), ("High", 0, 2), ("Low", 1, 2):
    unencodable.add(
        f"char CharUnknown{name} {{ get; }}",
        f'{{self}}.unknown[{place}] if len({{self}}.unknown) == {size} else "\\0"',
    )
for table in unencodable, undecodable:
    table.add("int Index { get; }", "{self}.index")

decoder = LibraryType("abstract class System.Text.Decoder", "PiecewiseDecoder")
encoder = LibraryType("abstract class System.Text.Encoder", "PiecewiseEncoder")
decoder.add("void Reset()", '{self}.pending = b""')
encoder.add("void Reset()", '{self}.pending = ""')
_PART = "int index, int count"


def _source(call: LibraryCall) -> str:
    return "part_of({source}, {index}, {count})" if "index" in call else "{source}"


def _piecewise(call: LibraryCall) -> str:
    options = ", {flush}" * ("flush" in call) + ", is_trial=True" * ("Count" in call.member.name)
    return f"{{self}}.convert({_source(call)}{options})"


def _delivered(call: LibraryCall, items: str) -> str:
    """The items themselves, their number, or their number once they are written somewhere."""
    if "written" in call:
        return members.counted(f"try_write({{destination}}, {items})")
    if "destination" in call:
        return f"write_at({{destination}}, {items}{', {start}' * ('start' in call)})"
    return f"len({items})" if "Count" in call.member.name else items


def _encode(call: LibraryCall) -> str:
    codec = call.value("self")
    if str(call.member.owner) == "Encoder":
        return _delivered(call, _piecewise(call))
    is_plain = isinstance(codec, core.Constant) and str(codec.value).startswith("utf")
    if not is_plain or "index" in call:
        return _delivered(call, f"encode_text({{self}}, {_source(call)})")
    if call.type_of("source") != STRING:
        call.bind("source", joined(build.constant(""), call.value("source")))
    given = "" if build.is_constant(codec, "utf-8") else "{self}"
    data = f"{surrogates.outgoing(call.ctx, '{source}')}.encode({given})"
    return f"list({data})" if str(call.node.type) == "byte[]" else _delivered(call, data)


def _decode(call: LibraryCall) -> str:
    codec, text = call.value("self"), f"decode_bytes({{self}}, {_source(call)})"
    if str(call.member.owner) == "Decoder":
        text = _piecewise(call)
    elif isinstance(codec, core.Constant) and codec.value != "ascii":
        text = f'bytes({_source(call)}).decode({{self}}, "replace")'
    if call.member.name != "GetString":
        text = f"utf16({text})"
    else:
        text = surrogates.incoming(call.ctx, text)
    return f"list({text})" if str(call.node.type) == "char[]" else _delivered(call, text)


for verb, source, target, rule, piecewise in (
    ("Byte", "char", "byte", _encode, encoder),
    ("Char", "byte", "char", _decode, decoder),
):
    span = f"ReadOnlySpan<{source}> source"
    for kind in [f"{source}[]", *["string"] * (source == "char")]:
        for parameters in f"{kind} source", f"{kind} source, {_PART}":
            encoding.add(f"{target}[] Get{verb}s({parameters})", rule)
            encoding.add(f"int Get{verb}Count({parameters})", rule)
        into_array = f"int Get{verb}s({kind} source, {_PART}, {target}[] destination, int start"
        encoding.add(f"{into_array})", rule, changes="destination")
    into_span = f"Get{verb}s({span}, Span<{target}> destination"
    encoding.add(f"int Get{verb}Count({span})", rule)
    encoding.add(f"int {into_span})", rule, changes="destination")
    encoding.add(f"bool Try{into_span}, out int written)", rule, changes="destination")
    into_array = f"int Get{verb}s({source}[] source, {_PART}, {target}[] destination, int start"
    for flush in [", bool flush"] + [""] * (source == "byte"):
        piecewise.add(f"int Get{verb}Count({source}[] source, {_PART}{flush})", rule)
        piecewise.add(f"{into_array}{flush})", rule, changes="self destination")
    piecewise.add(f"int Get{verb}Count({span}, bool flush)", rule)
    piecewise.add(f"int {into_span}, bool flush)", rule, changes="self destination")
for parameters in "byte[] source", "ReadOnlySpan<byte> source", f"byte[] source, {_PART}":
    encoding.add(f"string GetString({parameters})", _decode)
