"""`XmlSerializer`."""

from __future__ import annotations

from unsharp.library.areas.tables import members, optional
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import data_types
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts
from unsharp.model.symbols import Method

_SPACE = "System.Xml.Serialization"

contracts(f"{_SPACE}.XmlSerializer", reads="", calls="serializers streams")
contracts(f"{_SPACE}.XmlSerializerNamespaces", reads="", calls="")

serializer = LibraryType(f"class {_SPACE}.XmlSerializer", "XmlMapper")


@serializer.rule(
    "XmlSerializer(Type type)",
    "XmlSerializer(Type type, XmlRootAttribute? root)",
    "XmlSerializer(Type type, Type[]? extraTypes)",
)
def _create(call: LibraryCall) -> object:
    match call.argument("type"):
        case bound.TypeOf(type_):
            call.bind("type", data_types.shape(call.ctx, type_))
        case bound.Call(bound.VariableUse(type=type_), Method("GetType")) if not _varies(type_):
            call.bind("type", data_types.shape(call.ctx, type_))
    return optional("XmlMapper({type}...)", "root", extra_types="extraTypes")(call)


def _varies(type_: types.Type) -> bool:
    """Whether `GetType()` of such a value may be other than its static type."""
    return type_ == types.OBJECT or bool(types.user_definition(type_))


for _target in ("Stream stream", "TextWriter textWriter", "XmlWriter xmlWriter"):
    for _more in ("", ", XmlSerializerNamespaces? namespaces"):
        _rule = optional(f"{{self}}.dump({{{_target.split()[1]}}}, {{o}}...)", "namespaces")
        serializer.add(f"void Serialize({_target}, object? o{_more})", _rule, changes="world")
for _source in ("Stream stream", "TextReader textReader", "XmlReader xmlReader"):
    _python = f"{{self}}.load({{{_source.split()[1]}}})"
    serializer.add(f"object? Deserialize({_source})", _python, changes="world")

root = LibraryType(f"class {_SPACE}.XmlRootAttribute : Attribute", hint="str")
root.add("XmlRootAttribute(string elementName)", "{elementName}")

namespaces = LibraryType(f"class {_SPACE}.XmlSerializerNamespaces", hint="dict[str, str]")
members(
    namespaces,
    {
        "XmlSerializerNamespaces()": "{}",
        "XmlSerializerNamespaces(XmlQualifiedName[] namespaces)": "dict({namespaces})",
        "void Add(string prefix, string? ns)": "{self}[{prefix}] = {ns}",
    },
)
name = LibraryType("class System.Xml.XmlQualifiedName", hint="tuple[str, str]")
name.add("static readonly XmlQualifiedName Empty", '("", "")')
name.add("XmlQualifiedName(string? name, string? ns)", "({name}, {ns})")
