"""`XmlDocument`, on the same nodes as LINQ to XML, and XPath for both."""

from __future__ import annotations

from unsharp.library.areas.tables import (
    attributes,
    enumeration,
    members,
    no_effect,
    optional,
)
from unsharp.lowering.interface import LibraryCall, untranslated
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_XML = "System.Xml"

contracts(
    in_namespace(_XML, "XmlNode XmlElement XmlDocument XmlNodeList XmlAttributeCollection")
    + in_namespace(_XML, "XmlNamedNodeMap XmlNamespaceManager XmlConvert XPath.Extensions")
    + in_namespace(f"{_XML}.XPath", "XPathNavigator XPathNodeIterator XPathDocument"),
    reads="",
    calls="streams",
)

node_type = enumeration(
    f"{_XML}.XmlNodeType",
    "XmlNodeType",
    "None Element Attribute Text CDATA ProcessingInstruction=7 Comment Document DocumentType"
    " Whitespace=13 EndElement=15 XmlDeclaration=17",
)

node = LibraryType(f"abstract class {_XML}.XmlNode : IEnumerable", "XmlNode", items="{value}.nodes")
attributes(
    node,
    {
        "string Name": "name",
        "XmlNodeType NodeType": "kind",
        "XmlNodeList ChildNodes": "nodes",
        "XmlAttributeCollection? Attributes": "attributes",
        "XmlNode? ParentNode": "parent",
        "XmlDocument? OwnerDocument": "owner",
        "XmlNode? NextSibling": "sibling(1)",
        "XmlNode? PreviousSibling": "sibling(-1)",
    },
    "get;",
)
_FIRST, _ALL = (optional(f"{f}({{self}}, {{xpath}}...)", "nsmgr") for f in ("xpath_first", "xpath"))
members(
    node,
    {
        "string LocalName { get; }": "local_name({self}.tag)",
        "string NamespaceURI { get; }": "namespace_of({self}.tag)",
        "string Prefix { get; }": '{self}.prefix or ""',
        "string InnerText { get; set; }": "{self}.value",
        "string OuterXml { get; }": "xml_text({self}, indented=False)",
        "bool HasChildNodes { get; }": "len({self}.nodes) > 0",
        "XmlNode? FirstChild { get; }": "next(iter({self}.nodes), None)",
        "XmlNode? LastChild { get; }": "next(reversed({self}.nodes), None)",
        "XmlElement? this[string name] { get; }": "{self}.child_named({name})",
        "XmlNode Clone()": "{self}.clone()",
        "XmlElement? this[string localname, string ns] { get; }": (
            "{self}.find(qualified({ns}, {localname}))"
        ),
        "XmlNode CloneNode(bool deep)": "{self}.clone({deep})",
        "XmlNode? SelectSingleNode(string xpath)": _FIRST,
        "XmlNode? SelectSingleNode(string xpath, XmlNamespaceManager nsmgr)": _FIRST,
    },
)
members(
    node,
    {
        "XmlNodeList? SelectNodes(string xpath)": _ALL,
        "XmlNodeList? SelectNodes(string xpath, XmlNamespaceManager nsmgr)": _ALL,
        "XPathNavigator? CreateNavigator()": "{self}",
    },
    returns="present",
)
node.add(
    "string? Value { get; set; }",
    "None if isinstance({self}, XmlContainer) else {self}.value",
    setter="{self}.value = {value}",
)
node.add(
    "string InnerXml { get; set; }",
    "inner_xml({self})",
    setter="{self}.replace_nodes(parse_fragment({value}, {self}))",
)
_BESIDE = "(XmlNode newChild, XmlNode? refChild)"
members(
    node,
    {
        "XmlNode? AppendChild(XmlNode newChild)": "{self}.append({newChild})",
        "XmlNode? PrependChild(XmlNode newChild)": "{self}.insert_beside({newChild}, None, 1)",
        f"XmlNode? InsertBefore{_BESIDE}": "{self}.insert_beside({newChild}, {refChild}, 0)",
        f"XmlNode? InsertAfter{_BESIDE}": "{self}.insert_beside({newChild}, {refChild}, 1)",
        "XmlNode RemoveChild(XmlNode oldChild)": "{self}.remove({oldChild})",
        "XmlNode ReplaceChild(XmlNode newChild, XmlNode oldChild)": (
            "{self}.insert_beside({newChild}, {oldChild}, 0)\n{self}.remove({oldChild})"
        ),
        "void RemoveAll()": ("{self}.replace_attributes()\n{self}.replace_nodes()"),
    },
    changes="self world",
)
node.add(
    "void WriteContentTo(XmlWriter w)", "for node in {self}.nodes: {w}.node(node)", changes="world"
)
node.add("void WriteTo(XmlWriter w)", "{w}.node({self})", changes="world")

_BY_TAG = "[each for each in {self}.descendants() if {name} in (each.name, '*')]"
element = LibraryType(f"class {_XML}.XmlElement : XmlLinkedNode", "XmlElement")
members(
    element,
    {
        "XmlAttributeCollection Attributes { get; }": "{self}.attributes",
        "bool HasAttributes { get; }": "len({self}.attrib) > 0",
        "string GetAttribute(string name)": '{self}.attributes.value_of({name}, "")',
        "XmlAttribute? GetAttributeNode(string name)": "{self}.attributes[{name}]",
        "bool IsEmpty { get; }": "{self}.is_empty",
        "string GetAttribute(string localName, string? namespaceURI)": (
            '{self}.get(qualified({namespaceURI}, {localName}), "")'
        ),
        "void RemoveAllAttributes()": "{self}.replace_attributes()",
        "bool HasAttribute(string name)": "{self}.attributes[{name}] is not None",
        "XmlNodeList GetElementsByTagName(string name)": _BY_TAG,
        "XmlNodeList GetElementsByTagName(string localName, string namespaceURI)": (
            "{self}.descendants(qualified({namespaceURI}, {localName}))"
        ),
        "void SetAttribute(string name, string? value)": (
            "{self}.attributes.set_value({name}, {value})"
        ),
        "void RemoveAttribute(string name)": "{self}.attributes.discard({name})",
    },
)
element.add(
    "XmlAttribute? SetAttributeNode(XmlAttribute newAttr)",
    "{self}.attributes.put({newAttr})",
    changes="self",
)


def _create_node(call: LibraryCall) -> object:
    made = {1: "XmlElement.named({name}, {namespaceURI})", 2: "XmlAttribute({name})"}
    kind = call.constant("type")
    return made.get(kind) or untranslated(call.ctx, call.node.span, "CreateNode of this type")


document = LibraryType(f"class {_XML}.XmlDocument : XmlNode", "XmlDocument", takes_keywords=True)
members(
    document,
    {
        "XmlDocument()": "XmlDocument(keeps_declaration=True)",
        "XmlElement? DocumentElement { get; }": "{self}.root",
        "XmlNameTable NameTable { get; }": "None",
        "bool PreserveWhitespace { get; set; }": "{self}.keeps_space",
        "XmlNodeList GetElementsByTagName(string name)": _BY_TAG,
        "XmlNodeList GetElementsByTagName(string localName, string namespaceURI)": (
            "{self}.descendants(qualified({namespaceURI}, {localName}))"
        ),
        "void LoadXml(string xml)": "parse_xml({xml}, into={self})",
        "XmlElement CreateElement(string name)": "XmlElement({name})",
        "XmlElement CreateElement(string qualifiedName, string? namespaceURI)": (
            "XmlElement.named({qualifiedName}, {namespaceURI})"
        ),
        "XmlElement CreateElement(string? prefix, string localName, string? namespaceURI)": (
            'XmlElement(qualified({namespaceURI}, {localName}), prefix={prefix} or "")'
        ),
        "XmlAttribute CreateAttribute(string name)": "XmlAttribute({name})",
        "XmlAttribute CreateAttribute(string? prefix, string localName, string? namespaceURI)": (
            "XmlAttribute(qualified({namespaceURI}, {localName}), prefix={prefix} or None)"
        ),
        "XmlNode CreateNode(XmlNodeType type, string name, string? namespaceURI)": _create_node,
        "XmlText CreateTextNode(string? text)": "XmlText({text})",
        "XmlComment CreateComment(string? data)": "XmlComment({data})",
        "XmlCDataSection CreateCDataSection(string? data)": "XmlCData({data})",
        "XmlProcessingInstruction CreateProcessingInstruction(string target, string? data)": (
            "XmlInstruction({target}, {data})"
        ),
        "XmlDeclaration CreateXmlDeclaration(string version, string? encoding,"
        " string? standalone)": ("XmlDeclaration({version}, {encoding}, {standalone})"),
        "XmlNode ImportNode(XmlNode node, bool deep)": "{node}.clone({deep})",
    },
)
for _source in ("string filename", "Stream inStream", "TextReader txtReader", "XmlReader reader"):
    _python = f"load_xml({{{_source.split()[1]}}}, into={{self}})"
    document.add(f"void Load({_source})", _python, changes="self world")
for _target in ("string filename", "Stream outStream", "TextWriter writer", "XmlWriter w"):
    _python = f"save_xml({{self}}, {{{_target.split()[1]}}})"
    document.add(f"void Save({_target})", _python, changes="world")

attribute = LibraryType(f"class {_XML}.XmlAttribute : XmlNode", "XmlAttribute")
attributes(attribute, {"string Value": "value"})
LEAVES = [
    LibraryType(f"class {_XML}.Xml{name}", f"Xml{python}")
    for name, python in {
        "Text": "Text",
        "Comment": "Comment",
        "CDataSection": "CData",
        "ProcessingInstruction": "Instruction",
        "Declaration": "Declaration",
    }.items()
]

nodes = LibraryType(f"abstract class {_XML}.XmlNodeList : IEnumerable", "list", "list[XmlNode]")
_ITEM = "{self}[{%s}] if 0 <= {%s} < len({self}) else None"
nodes.add("int Count { get; }", "len({self})")
nodes.add("XmlNode? this[int i] { get; }", _ITEM % ("i", "i"))
nodes.add("XmlNode? Item(int index)", _ITEM % ("index", "index"))

named = LibraryType(f"sealed class {_XML}.XmlAttributeCollection : IEnumerable", "XmlAttributes")
members(
    named,
    {
        "int Count { get; }": "len({self})",
        "XmlAttribute? this[string name] { get; }": "{self}[{name}]",
        "XmlAttribute this[int i] { get; }": "{self}[{i}]",
        "XmlNode? GetNamedItem(string name)": "{self}[{name}]",
    },
)
named.add("XmlAttribute Append(XmlAttribute node)", "{self}.put({node})", changes="self")

manager = LibraryType(f"class {_XML}.XmlNamespaceManager", hint="dict[str, str]")
manager.add("XmlNamespaceManager(XmlNameTable nameTable)", "{}")
manager.add("void AddNamespace(string prefix, string uri)", "{self}[{prefix}] = {uri}")
name_table = LibraryType(f"class {_XML}.NameTable : XmlNameTable")
name_table.add("NameTable()", "None")

error = LibraryType(f"class {_XML}.XmlException : SystemException")
attributes(error, {"int LineNumber": "line", "int LinePosition": "column"}, "get;")

paths = LibraryType(f"static class {_XML}.XPath.Extensions")
for _start, _function in {
    "XElement? XPathSelectElement": "xpath_first",
    "IEnumerable<XElement> XPathSelectElements": "xpath",
    "object XPathEvaluate": "xpath",
}.items():
    for _more in ("", ", IXmlNamespaceResolver? resolver"):
        paths.add(
            f"static {_start}(this XNode node, string expression{_more})",
            optional(f"{_function}({{node}}, {{expression}}...)", "resolver"),
        )

# A navigator that never moves is its node.
parsed = LibraryType(f"class {_XML}.XPath.XPathDocument", "XmlDocument")
parsed.add("XPathDocument(TextReader textReader)", "load_xml({textReader})", changes="world")
parsed.add("XPathNavigator CreateNavigator()", "{self}")
navigator = LibraryType(f"abstract class {_XML}.XPath.XPathNavigator", "XmlNode")
members(
    navigator,
    {
        "string Name { get; }": "{self}.name",
        "string Value { get; }": "{self}.value",
        "string GetAttribute(string localName, string namespaceURI)": (
            '{self}.get(qualified({namespaceURI}, {localName}), "")'
        ),
        "object Evaluate(string xpath)": "xpath({self}, {xpath})",
        "XPathNodeIterator Select(string xpath)": "ListCursor(xpath({self}, {xpath}))",
        "XPathNavigator? SelectSingleNode(string xpath)": "xpath_first({self}, {xpath})",
    },
)
cursor = LibraryType(f"abstract class {_XML}.XPath.XPathNodeIterator : IEnumerable", "ListCursor")
cursor.add("int Count { get; }", "len({self})")
cursor.add("XPathNavigator? Current { get; }", "{self}.current")
cursor.add("bool MoveNext()", "{self}.advance()", changes="self")

no_effect(document, "XmlResolver? XmlResolver")
attribute.add("XmlElement? OwnerElement { get; }", "{self}.parent")
named.add(
    "XmlNode? RemoveNamedItem(string name)",
    "found = {self}[{name}]\n{self}.discard({name})\nfound",
    changes="self",
)
attributes(LEAVES[-1], {"string Version": "version"}, "get;")
for _source in ("string uri", "Stream stream"):
    parsed.add(f"XPathDocument({_source})", f"load_xml({{{_source.split()[1]}}})", changes="world")
members(
    navigator,
    {
        "string LocalName { get; }": "local_name({self}.tag)",
        "string OuterXml { get; }": "xml_text({self})",
        "int ValueAsInt { get; }": "from_xml({self}.value, int)",
        "double ValueAsDouble { get; }": "from_xml({self}.value, float)",
        "XmlNameTable NameTable { get; }": "None",
        "XPathNodeIterator Select(string xpath, IXmlNamespaceResolver? resolver)": (
            "ListCursor(xpath({self}, {xpath}, {resolver}))"
        ),
    },
)
paths.add("static XPathNavigator CreateNavigator(this XNode node)", "{node}")
