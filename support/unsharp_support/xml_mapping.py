"""Objects as XML. A class says what it has in `to_xml_dict`, and makes itself in `from_xml_dict`.

Each key says where its value stands: `Name` in an element, `@id` in an attribute, `#text` in the
element itself. A list has an element around its items, as in `Tags` or `Tags/tag`, or none: `tag*`.
"""

import base64
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time, timedelta
from enum import Enum, Flag
from typing import Any, NamedTuple, NoReturn
from uuid import UUID

from unsharp_support.area_errors import XmlError
from unsharp_support.boxes import Char, Single
from unsharp_support.errors import InvalidOperationError
from unsharp_support.reflection import type_name
from unsharp_support.type_shapes import TypeShape, enum_member, filled
from unsharp_support.xml_nodes import XmlDocument, XmlElement, local_name, namespace_of, qualified
from unsharp_support.xml_parsing import XmlBuilder, xml_source
from unsharp_support.xml_reading import XmlReader
from unsharp_support.xml_values import from_xml, to_xml
from unsharp_support.xml_writing import XmlStyle, XmlWriter

__all__ = ["XmlFields", "XmlMapper", "XmlMember", "XmlNames"]

_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_SCHEMA_PREFIXES = {"xsi": _XSI, "xsd": "http://www.w3.org/2001/XMLSchema"}
_SCHEMA_NAMES = {"String": "string", "Int32": "int", "Int64": "long", "Int16": "short"}
_SCHEMA_NAMES |= {"Single": "float", "Byte": "unsignedByte", "Object": "anyType", "Char": "char"}
_SCHEMA_NAMES |= {"Double": "double", "Decimal": "decimal", "Boolean": "boolean"}
_SCHEMA_CLASSES = {datetime: "dateTime", UUID: "guid", bytes: "base64Binary", timedelta: "TimeSpan"}
_NO_DEFAULT: Any = object()


class XmlMember(NamedTuple):
    """A value, with the type that it does not tell."""

    value: Any
    kind: Any = object
    is_written: bool = True


class XmlNames(NamedTuple):
    """What the attributes of a class say. `subtypes` may stand in its place."""

    type: str | None = None
    root: str | None = None
    namespace: str | None = None
    subtypes: Iterable[Any] = ()


def _xml_names(kind: Any) -> XmlNames:
    names: XmlNames = kind.xml_names(None) if "xml_names" in vars(kind) else XmlNames()
    return names


def _is_xml_list(shape: TypeShape) -> bool:
    return shape.origin in (list, set)


def _schema_name(shape: TypeShape) -> str:
    inner = "".join(name[0].upper() + name[1:] for name in map(_schema_name, shape.arguments))
    if _is_xml_list(shape):
        return f"ArrayOf{inner}"
    name = _xml_names(shape.origin).type or type_name(shape.origin).partition("`")[0]
    return _SCHEMA_CLASSES.get(shape.origin) or _SCHEMA_NAMES.get(name, name) + f"Of{inner}" * bool(
        inner
    )


def _subtypes_of(kind: Any) -> list[Any]:
    listed = (subtype for base in kind.__mro__ for subtype in _xml_names(base).subtypes)
    return [found for each in listed for found in (each, *_xml_names(each).subtypes)]


def _enum_spellings(shape: TypeShape) -> dict[Enum, str]:
    return {member: str(member) for member in shape.origin.__members__.values()} | (
        shape.extra(dict) or {}
    )


def _member_text(value: Any, shape: TypeShape) -> str:
    if isinstance(value, Enum):
        names = _enum_spellings(shape._replace(origin=type(value)))
        return names.get(value) or " ".join(
            names[part] for part in (value if isinstance(value, Flag) else ())
        )
    if shape.origin is bytes:
        return base64.b64encode(bytes(value)).decode()
    if "date" in shape.extras or type(value) in (date, time):
        return str((value.date() if "date" in shape.extras else value).isoformat())
    return (
        str(ord(value))
        if shape.origin is Char
        else to_xml(Single(value) if shape.origin is Single else value)
    )


def _member_value(text: str, shape: TypeShape) -> Any:
    if shape.derives_from(Enum):
        numbers = {name: member.value for member, name in _enum_spellings(shape).items()}
        if unknown := [word for word in text.split() or [""] if word not in numbers]:
            raise InvalidOperationError(
                f"Instance validation error: '{unknown[0]}' is not a valid value for"
                f" {_schema_name(shape)}."
            )
        return enum_member(shape.origin, sum(numbers[word] for word in text.split()))
    return chr(int(text)) if shape.origin is Char else from_xml(text, shape)


class XmlMapper:
    def __init__(self, kind: Any, root: str | None = None, extra_types: Iterable[Any] = ()) -> None:
        self._shape, self.extra_types = TypeShape.of(kind), list(extra_types)
        names = _xml_names(self._shape.origin)
        self._root = qualified(names.namespace, root or names.root or _schema_name(self._shape))

    def dump(self, target: Any, value: Any, prefixes: Mapping[str, str] | None = None) -> None:
        """`target` is a file or an `XmlWriter`."""
        writer = target
        if not isinstance(target, XmlWriter):
            writer = XmlWriter(target, XmlStyle(indented=True, encoding="utf-8"))
        is_simple = not (_is_xml_list(self._shape) or hasattr(self._shape.origin, "to_xml_dict"))
        declared = prefixes or ({} if is_simple else _SCHEMA_PREFIXES)
        try:
            self._write(writer, self._root, value, self._shape, declared)
        except InvalidOperationError as error:
            raise InvalidOperationError(
                "There was an error generating the XML document."
            ) from error
        writer.flush()

    def _write(
        self, writer: XmlWriter, tag: str, value: Any, shape: TypeShape, prefixes: Mapping[str, str]
    ) -> None:
        namespace = namespace_of(tag)
        own = next((p for p, uri in prefixes.items() if uri == namespace), None)
        writer.start(local_name(tag), namespace, own)
        for prefix, uri in prefixes.items():
            if prefix:
                writer.attribute(prefix, uri, prefix="xmlns")
        if value is None:
            writer.attribute("nil", "true", _XSI)
        elif _is_xml_list(shape):
            name = shape.extra(_ItemName) or _schema_name(shape.argument(0))
            for item in value:
                self._write(writer, qualified(namespace, name), item, shape.argument(0), {})
        elif hasattr(value, "to_xml_dict"):
            self._write_object(writer, namespace, value, shape)
        else:
            writer.text(_member_text(value, shape) or None)
        writer.end()

    def _write_object(
        self, writer: XmlWriter, namespace: str, value: Any, shape: TypeShape
    ) -> None:
        if shape.origin not in (object, type(value)):
            if type(value) not in (*self.extra_types, *_subtypes_of(shape.origin)):
                raise InvalidOperationError(
                    f"The type {TypeShape(type(value))} was not expected. Use the XmlInclude or"
                    " SoapInclude attribute to specify types that are not known statically."
                )
            writer.attribute("type", _schema_name(TypeShape(type(value))), _XSI)
        for key, given in sorted(value.to_xml_dict().items(), key=lambda pair: pair[0][0] != "@"):
            item, kind, is_written = given if isinstance(given, XmlMember) else XmlMember(given)
            tag, inner = _member_place(key, namespace, TypeShape.of(kind, shape.scope))
            if not is_written or (item is None and (key[0] in "@#" or not inner.is_optional)):
                continue
            if key[0] == "@":
                writer.attribute(local_name(tag), _member_text(item, inner), namespace_of(tag))
            elif key[0] == "#":
                writer.text(_member_text(item, inner))
            else:
                for each in item if key[-1] == "*" else [item]:
                    self._write(
                        writer, tag, each, inner.argument(0) if key[-1] == "*" else inner, {}
                    )

    def load(self, source: Any) -> Any:
        """`source` is a file or an `XmlReader`."""
        try:
            if isinstance(source, XmlReader):
                source.to_content()
                self.current = root = source.take()
            elif failure := (built := XmlBuilder(xml_source(source), XmlDocument())).error:
                raise failure
            else:
                self.current = root = built.document.root
            if root.tag != self._root:
                root.end_place, name = root.place, local_name(root.tag)
                raise InvalidOperationError(
                    f"<{name} xmlns='{namespace_of(root.tag)}'> was not expected."
                )
            return self.read(root, self._shape)
        except (XmlError, InvalidOperationError, ValueError, OverflowError) as error:
            place = (
                (error.line, error.column)
                if isinstance(error, XmlError)
                else self.current.end_place
            )
            raise InvalidOperationError(f"There is an error in XML document {place}.") from error

    def read(self, element: Any, shape: TypeShape) -> Any:
        self.current = element
        if element.get(qualified(_XSI, "nil")) == "true":
            return None
        if _is_xml_list(shape):
            name = shape.extra(_ItemName) or _schema_name(shape.argument(0))
            return self.read_all(element.findall(qualified(namespace_of(element.tag), name)), shape)
        if not hasattr(shape.origin, "from_xml_dict"):
            return _member_value(element.value, shape)
        named = element.get(qualified(_XSI, "type"))
        subtypes = map(TypeShape, [*self.extra_types, *_subtypes_of(shape.origin)])
        shape = next((each for each in subtypes if _schema_name(each) == named), shape)
        return shape.origin.from_xml_dict(
            *shape.extra(tuple) or (), XmlFields(self, element, shape)
        )

    def read_all(self, elements: Iterable[Any], shape: TypeShape) -> Any:
        items = [self.read(element, shape.argument(0)) for element in elements]
        return filled(shape.new_collection(), items)


class _ItemName(str):
    pass


def _member_place(key: str, namespace: str, shape: TypeShape) -> tuple[str, TypeShape]:
    """The tag of a key, and the shape with the name that the key gives to its items."""
    name, _, item = local_name(key.strip("@*")).partition("/")
    if "{" in key or key[0] == "@":
        namespace = namespace_of(key.strip("@*"))
    extras = (*shape.extras, _ItemName(item)) if item else shape.extras
    return qualified(namespace, name), shape._replace(extras=extras)


class XmlFields:
    """What one element holds, by the keys that its class has."""

    def __init__(self, mapper: XmlMapper, element: XmlElement, shape: TypeShape) -> None:
        self._mapper, self._element, self._shape = mapper, element, shape

    def _find(self, key: str) -> Any:
        tag, _ = _member_place(key, namespace_of(self._element.tag), TypeShape())
        if key[0] == "#":
            return [
                node
                for node in self._element.nodes
                if node.tag[0] == "#" and node.tag != "#comment"
            ]
        return (
            [*filter(None, [self._element.attribute(tag)])]
            if key[0] == "@"
            else self._element.findall(tag)
        )

    def __contains__(self, key: str) -> bool:
        return bool(self._find(key))

    def get(self, key: str, kind: Any, default: Any = _NO_DEFAULT) -> Any:
        """A missing list is empty, though a missing array is None."""
        _, shape = _member_place(key, "", TypeShape.of(kind, self._shape.scope))
        if not (found := self._find(key)):
            is_growing = _is_xml_list(shape) and "array" not in shape.extras
            return (
                default
                if default is not _NO_DEFAULT
                else shape.new_collection()
                if is_growing
                else shape.zero
            )
        if key[0] in "@#":
            return _member_value("".join(node.value for node in found), shape)
        return (
            self._mapper.read_all(found, shape)
            if key[-1] == "*"
            else self._mapper.read(found[0], shape)
        )

    def refuse(self) -> NoReturn:
        raise InvalidOperationError(
            f"{self._shape} cannot be serialized because it does not have a parameterless"
            " constructor."
        )

    def fill(self, key: str, kind: Any, collection: Any) -> Any:
        return filled(collection, self.get(key, kind))
