"""`Encoding`. At run time, an encoding is the name of its codec."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.text.strings import joined
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import surrogates
from unsharp.model.catalog import LibraryType
from unsharp.model.types import STRING

encoding = LibraryType("abstract class System.Text.Encoding", hint="str")
for name, codec in {
    "UTF8": "utf-8",
    "Default": "utf-8",
    "ASCII": "ascii",
    "Latin1": "latin-1",
    "Unicode": "utf-16-le",
    "BigEndianUnicode": "utf-16-be",
    "UTF32": "utf-32-le",
}.items():
    encoding.add(f"static Encoding {name} {{ get; }}", repr(codec))

# Python's plain UTF-16 and UTF-32 would add a byte order mark.
encoding.add(
    "static Encoding GetEncoding(string name)",
    're.sub("^utf-(16|32)$", r"\\g<0>-le", codecs.lookup({name}).name)',
)

encoding.add(
    "static byte[] Convert(Encoding srcEncoding, Encoding dstEncoding, byte[] bytes)",
    'list(bytes({bytes}).decode({srcEncoding}, "replace").encode({dstEncoding}, "replace"))',
)

utf8 = LibraryType("class System.Text.UTF8Encoding : Encoding", hint="str")
utf8.add("UTF8Encoding()", '"utf-8"')
utf8.add("UTF8Encoding(bool encoderShouldEmitUTF8Identifier)", '"utf-8"')


@encoding.rule(
    "byte[] GetBytes(string s)", "byte[] GetBytes(char[] s)", "int GetByteCount(string s)"
)
def _encode(call: LibraryCall) -> str:
    codec = call.value("self")
    if call.type_of("s") != STRING:
        call.bind("s", joined(build.constant(""), call.value("s")))
    is_complete = isinstance(codec, core.Constant) and str(codec.value).startswith("utf")
    errors = "" if is_complete else ', "replace"'
    given = "" if build.is_constant(codec, "utf-8") else f"{{self}}{errors}"
    function = "list" if call.member.name == "GetBytes" else "len"
    return f"{function}({surrogates.outgoing(call.ctx, '{s}')}.encode({given}))"


@encoding.rule(
    "int GetCharCount(byte[] bytes)",
    "char[] GetChars(byte[] bytes)",
    "string GetString(byte[] bytes)",
    "string GetString(ReadOnlySpan<byte> bytes)",
    "string GetString(byte[] bytes, int index, int count)",
)
def _decode(call: LibraryCall) -> str:
    data = "{bytes}[{index}:{index} + {count}]" if "index" in call else "{bytes}"
    text = f'bytes({data}).decode({{self}}, "replace")'
    if build.is_constant(call.value("self"), "ascii"):
        text += r'.replace("\ufffd", "?")'
    else:
        text = surrogates.incoming(call.ctx, text)
    function = {"GetChars": "list", "GetCharCount": "len"}.get(call.member.name)
    return f"{function}({text})" if function else text
