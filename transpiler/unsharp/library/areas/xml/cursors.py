"""`XmlReader`, `XmlWriter` and `XmlConvert`."""

from __future__ import annotations

from functools import partial

from unsharp.flow.graph.uses import library_member
from unsharp.library.areas.tables import (
    add_async_forms,
    attributes,
    enumeration,
    finished,
    members,
    no_effect,
    optional,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import data_types
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contracts, in_namespace

_XML = "System.Xml"

contracts(
    in_namespace(_XML, "XmlReader XmlWriter XmlTextReader XmlTextWriter")
    + in_namespace(_XML, "XmlReaderSettings XmlWriterSettings"),
    reads="",
    calls="streams",
)

ENUMS = [
    enumeration(f"{_XML}.ConformanceLevel", "", "Auto Fragment Document"),
    enumeration(f"{_XML}.DtdProcessing", "", "Prohibit Ignore Parse"),
    enumeration(f"{_XML}.Formatting", "", "None Indented"),
]


def _converted(template: str, call: LibraryCall) -> str:
    call.bind("kind", data_types.shape(call.ctx, call.member.type))
    return f"from_xml({template}, {{kind}})"


convert = LibraryType(f"class {_XML}.XmlConvert")
for _type, _name in {
    "bool": "Boolean",
    "int": "Int32",
    "long": "Int64",
    "Guid": "Guid",
    "double": "Double",
    "decimal": "Decimal",
    "TimeSpan": "TimeSpan",
}.items():
    convert.add(f"static string ToString({_type} value)", "to_xml({value})")
    convert.add(f"static {_type} To{_name}(string s)", partial(_converted, "{s}"))

filter_ = LibraryType(f"sealed class {_XML}.XmlReaderSettings", "XmlFilter", takes_keywords=True)
filter_.add("XmlReaderSettings()", "XmlFilter()")
attributes(
    filter_,
    {
        "bool IgnoreWhitespace": "skips_space",
        "bool IgnoreComments": "skips_comments",
        "bool IgnoreProcessingInstructions": "skips_instructions",
        "DtdProcessing DtdProcessing": "doctypes",
    },
)

reader = LibraryType(f"abstract class {_XML}.XmlReader : IDisposable", "XmlReader")
attributes(
    reader,
    {
        "XmlNodeType NodeType": "kind",
        "string Name": "name",
        "string Value": "value",
        "int Depth": "depth",
        "bool IsEmptyElement": "is_empty",
        "bool EOF": "is_at_end",
    },
    "get;",
)
members(
    reader,
    {
        "string LocalName { get; }": '{self}.name.rpartition(":")[2]',
        "string NamespaceURI { get; }": "namespace_of({self}.node.tag)",
        "string Prefix { get; }": '{self}.name.rpartition(":")[0]',
        "Task<string> GetValueAsync()": finished("{self}.value"),
        "bool HasValue { get; }": '{self}.value != ""',
        "bool HasAttributes { get; }": "len({self}.attributes) > 0",
        "int AttributeCount { get; }": "len({self}.attributes)",
        "string? GetAttribute(string name)": "{self}.get({name})",
        "string GetAttribute(int i)": "{self}.get({i})",
        "string? this[string name] { get; }": "{self}.get({name})",
        "void Close()": "pass",
        "void Dispose()": "pass",
    },
)
_MOVES: dict[str, Translation] = {
    "bool Read()": "{self}.read()",
    "void Skip()": "{self}.take()",
    "XmlNodeType MoveToContent()": "{self}.to_content()",
    "bool MoveToElement()": "{self}.to_element()",
    "bool MoveToFirstAttribute()": "{self}.to_attribute(0)",
    "bool MoveToNextAttribute()": "{self}.to_next_attribute()",
    "bool MoveToAttribute(string name)": "{self}.to_attribute({name})",
    "void MoveToAttribute(int i)": "{self}.to_attribute({i})",
    "bool IsStartElement()": "{self}.is_at_start()",
    "bool IsStartElement(string name)": "{self}.is_at_start({name})",
    "void ReadStartElement()": "{self}.enter()",
    "void ReadStartElement(string name)": "{self}.enter({name})",
    "void ReadEndElement()": "{self}.leave()",
    "bool ReadToFollowing(string name)": "{self}.find({name})",
    "bool ReadToDescendant(string name)": "{self}.find_inside({name})",
    "bool ReadToNextSibling(string name)": "{self}.find_sibling({name})",
    "string ReadString()": "{self}.read_text()",
    "string ReadElementString()": "{self}.take_text()",
    "string ReadElementContentAsString()": "{self}.take_text()",
    "string ReadInnerXml()": "{self}.take_markup(is_inner=True)",
    "string ReadOuterXml()": "{self}.take_markup(is_inner=False)",
    "XmlReader ReadSubtree()": "{self}.subtree()",
}
for _type, _name in (
    ("int", "Int"),
    ("long", "Long"),
    ("DateTime", "DateTime"),
    ("double", "Double"),
    ("decimal", "Decimal"),
    ("bool", "Boolean"),
):
    _MOVES[f"{_type} ReadElementContentAs{_name}()"] = partial(_converted, "{self}.take_text()")
    _MOVES[f"{_type} ReadContentAs{_name}()"] = partial(_converted, "{self}.read_text()")
_MOVES["string ReadContentAsString()"] = "{self}.read_text()"
_MOVES["string ReadElementString(string name)"] = "{self}.take_text({name})"
members(reader, _MOVES, changes="self")
for _source in ("string inputUri", "Stream input", "TextReader input"):
    for _more in ("", ", XmlReaderSettings? settings"):
        _rule = optional(f"XmlReader({{{_source.split()[1]}}}...)", "settings")
        reader.add(f"static XmlReader Create({_source}{_more})", _rule, changes="world")
text_reader = LibraryType(f"class {_XML}.XmlTextReader : XmlReader", "XmlReader")
text_reader.add(
    "XmlTextReader(TextReader input)", "XmlReader({input}, XmlFilter(doctypes=2))", changes="world"
)


add_async_forms(
    reader, ("bool Read()", "XmlNodeType MoveToContent()", "string ReadElementContentAsString()")
)
no_effect(filter_, "bool Async", "XmlResolver? XmlResolver")
for _source in ("string url", "Stream input"):
    text_reader.add(
        f"XmlTextReader({_source})",
        f"XmlReader({{{_source.split()[1]}}}, XmlFilter(doctypes=2))",
        changes="world",
    )
text_reader.add(
    "WhitespaceHandling WhitespaceHandling { set; }",
    "",
    setter="{self}.filter.skips_space = {value} != 0",
)


def _marked(encoding: bound.Expr, otherwise: str) -> str:
    """`Encoding.UTF8` writes a byte order mark, and `new UTF8Encoding(false)` does not."""
    member = library_member(bound.unconverted(encoding))
    return {"UTF8": '"utf-8-sig"', "Unicode": '"utf-16"'}.get(str(member), otherwise)


def _set_encoding(call: LibraryCall) -> str:
    given = call.ctx.program.parent(call.node)
    value = _marked(given.value, "{value}") if isinstance(given, bound.Assign) else "{value}"
    return f"{{self}}.encoding = {value}"


style = LibraryType(f"sealed class {_XML}.XmlWriterSettings", "XmlStyle", takes_keywords=True)
style.add("XmlWriterSettings()", "XmlStyle()")
style.add("Encoding Encoding { set; }", "", setter=_set_encoding)
attributes(
    style,
    {
        "bool Indent": "indented",
        "string IndentChars": "indent",
        "string NewLineChars": "new_line",
        "bool NewLineOnAttributes": "splits_attributes",
        "bool OmitXmlDeclaration": "omits_declaration",
        "ConformanceLevel ConformanceLevel": "conformance",
    },
)

writer = LibraryType(f"abstract class {_XML}.XmlWriter : IDisposable", "XmlWriter", is_context=True)
for _target in (
    "string outputFileName",
    "Stream output",
    "TextWriter output",
    "StringBuilder output",
):
    for _more in ("", ", XmlWriterSettings? settings"):
        _rule = optional(f"XmlWriter({{{_target.split()[1]}}}...)", "settings")
        writer.add(f"static XmlWriter Create({_target}{_more})", _rule, changes="world")
_NAMED, _PREFIXED = "string localName, string? ns", "string? prefix, string localName, string? ns"
_WRITES: dict[str, Translation] = {
    "void WriteStartDocument()": "{self}.declare()",
    "void WriteStartDocument(bool standalone)": '{self}.declare("yes" if {standalone} else "no")',
    "void WriteEndDocument()": "{self}.end_all()",
    "void WriteEndElement()": "{self}.end()",
    "void WriteFullEndElement()": "{self}.end(is_full=True)",
    "void WriteStartAttribute(string localName)": "{self}.start_attribute({localName})",
    "void WriteEndAttribute()": "{self}.end_attribute()",
    "void WriteString(string? text)": "{self}.text({text})",
    "void WriteValue(string? value)": "{self}.text({value})",
    "void WriteWhitespace(string? ws)": "{self}.raw({ws})",
    "void WriteBase64(byte[] buffer, int index, int count)": (
        "{self}.text(base64.b64encode(bytes({buffer}[{index}:{index} + {count}])).decode())"
    ),
    "void WriteNode(XmlReader reader, bool defattr)": (
        "{self}.node(load_xml({reader}, keeps_space=True))"
    ),
    "void WriteRaw(string data)": "{self}.raw({data})",
    "void WriteCData(string? text)": "{self}.cdata({text})",
    "void WriteComment(string? text)": "{self}.node(XmlComment({text}))",
    "void WriteProcessingInstruction(string name, string? text)": (
        "{self}.node(XmlInstruction({name}, {text}))"
    ),
    "void Flush()": "{self}.flush()",
    "void Close()": "{self}.close()",
    "void Dispose()": "{self}.close()",
}
for _type in ("bool", "int", "long", "double", "decimal", "DateTime"):
    _WRITES[f"void WriteValue({_type} value)"] = "{self}.text(to_xml({value}))"
for _name, _more in (
    ("string localName", ""),
    (_NAMED, ", {ns}"),
    (_PREFIXED, ", {ns}, {prefix}"),
):
    _WRITES[f"void WriteStartElement({_name})"] = f"{{self}}.start({{localName}}{_more})"
    for _kind in ("Element", "Attribute"):
        _python = f"{{self}}.{_kind.lower()}({{localName}}, {{value}}{_more})"
        _WRITES[f"void Write{_kind}String({_name}, string? value)"] = _python
members(writer, _WRITES, changes="self world")

text_writer = LibraryType(f"class {_XML}.XmlTextWriter : XmlWriter", "XmlWriter")
text_writer.add(
    "XmlTextWriter(TextWriter w)", "XmlWriter({w}, XmlStyle(breaks_empty=True), is_direct=True)"
)
attributes(text_writer, {"Formatting Formatting": "style.indented"})
text_writer.add("int Indentation { set; }", "", setter='{self}.style.indent = " " * {value}')
no_effect(style, "bool Async")
add_async_forms(
    writer,
    (
        *(
            f"void {name}()"
            for name in ("WriteStartDocument", "WriteEndDocument", "WriteEndElement", "Flush")
        ),
        "void WriteString(string? text)",
        f"void WriteStartElement({_PREFIXED})",
        *(
            f"void Write{kind}String({_PREFIXED}, string? value)"
            for kind in ("Element", "Attribute")
        ),
    ),
)


@text_writer.rule("XmlTextWriter(string filename, Encoding? encoding)", changes="world")
def _to_file(call: LibraryCall) -> str:
    encoding = _marked(call.argument("encoding"), "{encoding}")
    return (
        f"XmlWriter({{filename}}, XmlStyle(encoding={encoding}, breaks_empty=True), is_direct=True)"
    )
