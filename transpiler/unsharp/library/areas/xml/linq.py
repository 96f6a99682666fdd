"""LINQ to XML, on the elements of `xml.etree`. A name is a `str`, as `{namespace}name`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import nodes as core
from unsharp.library.areas.tables import (
    TOKEN,
    add_async_forms,
    attributes,
    enumeration,
    may_catch,
    members,
)
from unsharp.lowering.exception_kinds import NULL_REFERENCE
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import data_types
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contract_of, contracts, in_namespace
from unsharp.model.program import Program
from unsharp.model.symbols import Method

_LINQ = "System.Xml.Linq"
_NODES = "XObject XNode XContainer XElement XDocument XAttribute XText XComment Extensions"

contracts(in_namespace(_LINQ, _NODES), reads="", calls="ToString kept streams")
contracts(in_namespace(_LINQ, "XName XNamespace XDeclaration"), reads="", calls="", keeps="")

ENUMS = [
    enumeration(f"{_LINQ}.SaveOptions", "", "None DisableFormatting"),
    enumeration(f"{_LINQ}.LoadOptions", "", "None PreserveWhitespace"),
]

name = LibraryType(f"sealed class {_LINQ}.XName", hint="str")
namespace = LibraryType(f"sealed class {_LINQ}.XNamespace", hint="str")
members(
    name,
    {
        "static implicit operator XName(string expandedName)": "{expandedName}",
        "static XName Get(string localName, string namespaceName)": (
            "qualified({namespaceName}, {localName})"
        ),
        "static XName Get(string expandedName)": "{expandedName}",
        "string LocalName { get; }": "local_name({self})",
        "string NamespaceName { get; }": "namespace_of({self})",
        "XNamespace Namespace { get; }": "namespace_of({self})",
    },
)
members(
    namespace,
    {
        "static implicit operator XNamespace(string namespaceName)": "{namespaceName}",
        "static XNamespace Get(string namespaceName)": "{namespaceName}",
        "XName GetName(string localName)": "qualified({self}, {localName})",
        "static XNamespace None { get; }": '""',
        "static XNamespace Xmlns { get; }": '"http://www.w3.org/2000/xmlns/"',
        "static XNamespace Xml { get; }": '"http://www.w3.org/XML/1998/namespace"',
        "static XName operator +(XNamespace ns, string localName)": "qualified({ns}, {localName})",
        "string NamespaceName { get; }": "{self}",
    },
)
for _table, _type in ((name, "XName"), (namespace, "XNamespace")):
    _table.add("override string ToString()", "{self}")
    for _sign in ("==", "!="):
        _signature = f"static bool operator {_sign}({_type}? left, {_type}? right)"
        _table.add(_signature, f"{{left}} {_sign} {{right}}")


def _changes_trees(program: Program) -> bool:
    return any(
        call.method.owner.namespace == _LINQ and "self" in contract_of(call.method).changes
        for call in program.nodes(bound.Call)
        if call.method.owner and call.method.is_library
    ) or any(call.method.name == "Remove" for call in program.nodes(bound.Call))


def _is_kept(program: Program, nodes: bound.Expr) -> bool:
    """Whether a query of these nodes is stored, and so may run after the tree has changed."""
    for outer in program.ancestors(nodes):
        if isinstance(outer, bound.Call):
            if not types.is_named(outer.type, *_LAZY):
                return not outer.method.is_library
        elif not isinstance(outer, bound.Argument | bound.Convert):
            return isinstance(outer, bound.Declare | bound.Assign | bound.Return)
    return True


_LAZY = ("System.Collections.Generic.IEnumerable", "System.Linq.IOrderedEnumerable")


def _axis(function: str, argument: str = "") -> Callable[[LibraryCall], str]:
    def rule(call: LibraryCall) -> str:
        program = call.ctx.program
        if program.fact(_changes_trees) and _is_kept(program, call.node):
            return f"XmlAxis({function}, {argument})"
        return f"{function}({argument})"

    return rule


def _descendants(call: LibraryCall) -> object:
    tag = call.value("name")
    if isinstance(tag, core.Constant) and "{" not in str(tag.value):
        return _axis("{self}.findall", repr(f".//{tag.value}"))(call)
    return _axis("{self}.descendants", "{name}")(call)


def _is_attribute_lookup(call: LibraryCall, operand: str) -> bool:
    """If so, the call's values become those of the lookup: `{element}` and `{name}`."""
    match call.argument(operand):
        case bound.Call(bound.Expr() as element, Method("Attribute", is_library=True), _, [key]):
            call.arguments = {"element": element, "name": key.value}
            return True
    return False


def _attribute_value(call: LibraryCall) -> str:
    is_short = not may_catch(call, NULL_REFERENCE) and _is_attribute_lookup(call, "self")
    return "{element}.attrib[{name}]" if is_short else "{self}.value"


def _cast(operand: str, call: LibraryCall) -> str:
    text = f"text_of({{{operand}}})"
    if _is_attribute_lookup(call, operand):
        text = "{element}.get({name})"
    if call.member.type == types.STRING:
        return text
    call.bind("kind", data_types.shape(call.ctx, call.member.type))
    return f"from_xml({text}, {{kind}})"


def with_content(template: str) -> Translation:
    """`%s` is the content: one value, or those of `params`."""

    def rule(call: LibraryCall) -> str:
        is_list = isinstance(call.member, Method) and call.member.parameters[-1].is_params
        return template % ("*{content}" if is_list else "{content}")

    return rule


def _content_members(table: LibraryType, entries: dict[str, str]) -> None:
    for start, template in entries.items():
        for content in ("object? content", "params object?[] content"):
            table.add(f"{start}{content})", with_content(template))


def _options(template: str, keyword: str, is_inverse: bool, call: LibraryCall) -> str:
    """Of both enums, only the lowest bit matters."""
    known = call.constant("options") if "options" in call else 0
    if known is None:
        return template % f", {keyword}={{options}} & 1 == {int(not is_inverse)}"
    return template % (f", {keyword}={not is_inverse}" * (known & 1))


part = LibraryType(f"abstract class {_LINQ}.XObject", "XmlNode")
attributes(
    part,
    {
        "XElement? Parent": "parent_element",
        "XDocument? Document": "document",
        "XmlNodeType NodeType": "kind",
    },
    "get;",
)

node = LibraryType(f"abstract class {_LINQ}.XNode : XObject", "XmlNode")
_TEXT = partial(_options, "xml_text({self}%s)", "indented", True)
_ELEMENTS = "[each for each in {self}.%s if isinstance(each, XmlElement)]"
members(
    node,
    {
        "XNode? NextNode { get; }": "{self}.sibling(1)",
        "XNode? PreviousNode { get; }": "{self}.sibling(-1)",
        "IEnumerable<XElement> Ancestors()": _ELEMENTS % "ancestors()",
        "IEnumerable<XElement> Ancestors(XName? name)": (
            "[each for each in {self}.ancestors() if each.tag == {name}]"
        ),
        "IEnumerable<XElement> ElementsAfterSelf()": _ELEMENTS % "siblings(1)",
        "IEnumerable<XElement> ElementsAfterSelf(XName? name)": (
            "[each for each in {self}.siblings(1) if each.tag == {name}]"
        ),
        "IEnumerable<XNode> NodesAfterSelf()": "{self}.siblings(1)",
        "XmlReader CreateReader()": "XmlReader(StringIO(xml_text({self}, indented=False)))",
        "IEnumerable<XElement> ElementsBeforeSelf()": _ELEMENTS % "siblings(-1)[::-1]",
        "static bool DeepEquals(XNode? n1, XNode? n2)": (
            "({n1} and {n1}.signature()) == ({n2} and {n2}.signature())"
        ),
        "static XNode ReadFrom(XmlReader reader)": "{reader}.take().clone()",
        "override string ToString()": _TEXT,
        "string ToString(SaveOptions options)": _TEXT,
        "void Remove()": "{self}.detach()",
    },
)
node.add("void WriteTo(XmlWriter writer)", "{writer}.node({self})", changes="world")
_content_members(
    node,
    {
        "void AddAfterSelf(": "{self}.add_beside(1, %s)",
        "void AddBeforeSelf(": "{self}.add_beside(0, %s)",
        "void ReplaceWith(": "{self}.replace_with(%s)",
    },
)

container = LibraryType(f"abstract class {_LINQ}.XContainer : XNode", "XmlContainer")
members(
    container,
    {
        "XElement? Element(XName name)": "{self}.find({name})",
        "IEnumerable<XElement> Elements()": _axis("list", "{self}"),
        "IEnumerable<XElement> Elements(XName? name)": _axis("{self}.findall", "{name}"),
        "IEnumerable<XElement> Descendants()": _axis("{self}.descendants"),
        "IEnumerable<XElement> Descendants(XName? name)": _descendants,
        "IEnumerable<XNode> Nodes()": _axis("list", "{self}.nodes"),
        "IEnumerable<XNode> DescendantNodes()": "list({self}.subtree())[1:]",
        "XNode? FirstNode { get; }": "next(iter({self}.nodes), None)",
        "XNode? LastNode { get; }": "next(reversed({self}.nodes), None)",
        "void RemoveNodes()": "{self}.replace_nodes()",
    },
)
_content_members(
    container,
    {
        "void Add(": "{self}.add(%s)",
        "void AddFirst(": "{self}.add(%s, at=0)",
        "void ReplaceNodes(": "{self}.replace_nodes(%s)",
    },
)

element = LibraryType(f"class {_LINQ}.XElement : XContainer", "XmlElement")
members(
    element,
    {
        "XElement(XName name)": "XmlElement({name})",
        "XElement(XElement other)": "{other}.clone()",
        "string Value { get; set; }": "{self}.value",
        "bool HasElements { get; }": "len({self}) > 0",
        "bool HasAttributes { get; }": "len({self}.attrib) > 0",
        "bool IsEmpty { get; }": "{self}.is_empty",
        "XAttribute? Attribute(XName name)": "{self}.attribute({name})",
        "XAttribute? FirstAttribute { get; }": "next(iter({self}.attributes), None)",
        "IEnumerable<XAttribute> Attributes()": _axis("list", "{self}.attributes"),
        "IEnumerable<XAttribute> Attributes(XName? name)": (
            "[each for each in {self}.attributes if each.tag == {name}]"
        ),
        "IEnumerable<XElement> DescendantsAndSelf()": "list({self}.iter())",
        "IEnumerable<XElement> AncestorsAndSelf()": f"[{{self}}, *{_ELEMENTS % 'ancestors()'}]",
        "IEnumerable<XElement> DescendantsAndSelf(XName? name)": "list({self}.iter({name}))",
        "XAttribute? LastAttribute { get; }": "next(reversed({self}.attributes), None)",
        "void ReplaceAttributes(object? content)": "{self}.replace_attributes({content})",
        "XNamespace GetDefaultNamespace()": '{self}.namespace_for("")',
        "XNamespace? GetNamespaceOfPrefix(string prefix)": "{self}.declarations().get({prefix})",
        "void SetValue(object value)": "{self}.value = to_xml({value})",
        "void SetAttributeValue(XName name, object? value)": "{self}.set({name}, {value})",
        "void SetElementValue(XName name, object? value)": "{self}.set_child({name}, {value})",
        "void RemoveAttributes()": "{self}.replace_attributes()",
        "void RemoveAll()": "{self}.replace_attributes()\n{self}.replace_nodes()",
    },
)
element.add("XName Name { get; set; }", "{self}.tag", setter="{self}.rename({value})")
_content_members(element, {"XElement(XName name, ": "XmlElement({name}, %s)"})

document = LibraryType(f"class {_LINQ}.XDocument : XContainer", "XmlDocument")
members(
    document,
    {
        "XDocument()": "XmlDocument()",
        "XDocument(XDocument other)": "{other}.clone()",
        "XDocument(params object?[] content)": "XmlDocument(*{content})",
        "XDocument(XDeclaration? declaration, params object?[] content)": (
            "XmlDocument(*{content}, declaration={declaration})"
        ),
        "XElement? Root { get; }": "{self}.root",
        "XDeclaration? Declaration { get; set; }": "{self}.declaration",
    },
)

for _table, _type, _parse, _load in (
    (element, "XElement", "parse_element({text}%s)", "load_element({SOURCE}%s)"),
    (document, "XDocument", "parse_xml({text}%s)", "load_xml({SOURCE}%s)"),
):
    for _more in ("", ", LoadOptions options"):
        _rule = partial(_options, _parse, "keeps_space", False)
        _table.add(f"static {_type} Parse(string text{_more})", _rule)
    for _source in ("string uri", "Stream stream", "TextReader textReader", "XmlReader reader"):
        _rule = partial(_options, _load.replace("SOURCE", _source.split()[1]), "keeps_space", False)
        for _more in ("", ", LoadOptions options")[: 1 if "Xml" in _source else 2]:
            _table.add(f"static {_type} Load({_source}{_more})", _rule, changes="world")
    for _target in (
        "string fileName",
        "Stream stream",
        "TextWriter textWriter",
        "XmlWriter writer",
    ):
        _rule = partial(
            _options, f"save_xml({{self}}, {{{_target.split()[1]}}}%s)", "indented", True
        )
        _table.add(f"void Save({_target})", _rule, changes="world")
        if not _target.startswith("Xml"):
            _table.add(f"void Save({_target}, SaveOptions options)", _rule, changes="world")
    _streaming = (
        f"static {_type} Load(Stream stream, LoadOptions options)",
        "void Save(Stream stream, SaveOptions options)",
    )
    add_async_forms(_table, _streaming, TOKEN)

attribute = LibraryType(f"class {_LINQ}.XAttribute : XObject", "XmlAttribute")
members(
    attribute,
    {
        "XAttribute(XName name, object value)": "XmlAttribute({name}, {value})",
        "XAttribute(XAttribute other)": "{other}.clone()",
        "XName Name { get; }": "{self}.tag",
        "bool IsNamespaceDeclaration { get; }": "{self}.is_declaration",
        "void SetValue(object value)": "{self}.value = to_xml({value})",
        "void Remove()": "{self}.detach()",
        "override string ToString()": "xml_text({self})",
    },
)
attribute.add("string Value { get; set; }", _attribute_value, setter="{self}.value = {value}")

_CASTS = "string? bool int long double float decimal DateTime TimeSpan Guid"
_CASTS += " DateTimeOffset uint bool? int? long? double? float? decimal? DateTime? Guid?"
for _type in _CASTS.split():
    for _table, _from, _operand in (
        (element, "XElement", "element"),
        (attribute, "XAttribute", "attribute"),
    ):
        _table.add(
            f"static explicit operator {_type}({_from} {_operand})", partial(_cast, _operand)
        )

text = LibraryType(f"class {_LINQ}.XText : XNode", "XmlText")
text.add("XText(string value)", "XmlText({value})")
cdata = LibraryType(f"class {_LINQ}.XCData : XText", "XmlCData")
cdata.add("XCData(string value)", "XmlCData({value})")
comment = LibraryType(f"class {_LINQ}.XComment : XNode", "XmlComment")
comment.add("XComment(string value)", "XmlComment({value})")
for _table in (text, comment):
    attributes(_table, {"string Value": "value"})
instruction = LibraryType(f"class {_LINQ}.XProcessingInstruction : XNode", "XmlInstruction")
instruction.add(
    "XProcessingInstruction(string target, string data)", "XmlInstruction({target}, {data})"
)
declaration = LibraryType(f"class {_LINQ}.XDeclaration", "XmlDeclaration")
declaration.add(
    "XDeclaration(string? version, string? encoding, string? standalone)",
    "XmlDeclaration({version}, {encoding}, {standalone})",
)
declaration.add("override string ToString()", "str({self})")
attributes(
    declaration,
    {
        "string? Version": "version",
        "string? Encoding": "encoding",
        "string? Standalone": "standalone",
    },
)

of_many = LibraryType(f"static class {_LINQ}.Extensions")
_EACH = "[found for node in {source} if node is not None for found in %s]"
for _start, _python in {
    "IEnumerable<XElement> Elements<T>(this IEnumerable<T?> source": "node",
    "IEnumerable<XElement> Descendants<T>(this IEnumerable<T?> source": "node.descendants()",
    "IEnumerable<XAttribute> Attributes(this IEnumerable<XElement?> source": "node.attributes",
}.items():
    _limit = " where T : XContainer" * ("<T>" in _start)
    of_many.add(f"static {_start}){_limit}", _EACH % _python)
    of_many.add(
        f"static {_start}, XName? name){_limit}", _EACH % f"{_python} if found.tag == {{name}}"
    )
for _signature in (
    "Remove<T>(this IEnumerable<T?> source) where T : XNode",
    "Remove(this IEnumerable<XAttribute?> source)",
):
    of_many.add(f"static void {_signature}", "for node in list({source}):\n    node.detach()")
of_many.add(
    "static IEnumerable<XNode> Nodes<T>(this IEnumerable<T?> source) where T : XContainer",
    _EACH % "node.nodes",
)
attributes(instruction, {"string Target": "tag", "string Data": "value"})
