"""Elements of `xml.etree` that also know their parent, and the other nodes among their children.

Read them as any element: `find`, `findall`, `get`, `attrib`. Change them only by the methods here.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from typing import Any, Self
from xml.etree.ElementTree import Element

from unsharp_support.area_errors import XmlError
from unsharp_support.errors import ArgumentError, InvalidOperationError
from unsharp_support.named_numbers import NamedNumber
from unsharp_support.xml_values import to_xml

__all__ = [
    "XmlAttribute",
    "XmlAttributes",
    "XmlAxis",
    "XmlCData",
    "XmlComment",
    "XmlContainer",
    "XmlDeclaration",
    "XmlDocument",
    "XmlElement",
    "XmlInstruction",
    "XmlNode",
    "XmlNodeType",
    "XmlText",
    "local_name",
    "namespace_of",
    "qualified",
    "text_of",
]

XMLNS = "http://www.w3.org/2000/xmlns/"
FIXED_PREFIXES = {"xml": "http://www.w3.org/XML/1998/namespace", "xmlns": XMLNS}


class XmlNodeType(NamedNumber):
    NONE = 0
    ELEMENT = 1
    ATTRIBUTE = 2
    TEXT = 3
    CDATA = 4
    PROCESSING_INSTRUCTION = 7
    COMMENT = 8
    DOCUMENT = 9
    DOCUMENT_TYPE = 10
    WHITESPACE = 13
    END_ELEMENT = 15
    XML_DECLARATION = 17

    def __str__(self) -> str:
        return "CDATA" if self is XmlNodeType.CDATA else super().__str__()


def qualified(namespace: str | None, name: str) -> str:
    return f"{{{namespace}}}{name}" if namespace else name


def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def namespace_of(name: str) -> str:
    return name.rpartition("}")[0][1:]


def _checked_name(name: str) -> str:
    if wrong := re.search(r"^[\d.-]|[^\w.:\xb7-]", local_name(name)):
        sign = f"'{wrong[0]}' character, hexadecimal value 0x{ord(wrong[0]):02X}"
        if wrong.start():
            raise XmlError(f"The {sign}, cannot be included in a name.")
        raise XmlError(f"Name cannot begin with the {sign}.")
    return name


def text_of(node: XmlNode | None) -> str | None:
    return None if node is None else node.value


class XmlNode:
    kind = XmlNodeType.NONE
    # As `{namespace}name`.
    tag: Any
    # None leaves the choice to the declarations around it.
    prefix: str | None = None
    parent: XmlContainer | None = None
    nodes: list[XmlNode] = []
    # The line and the column of its name, if it was parsed.
    place = (0, 0)

    def __init__(self, value: str | None) -> None:
        self._value = value or ""

    @property
    def value(self) -> str:
        return self._value

    @value.setter
    def value(self, value: str) -> None:
        self._value = value
        if self.parent is not None:
            self.parent.refresh()

    @property
    def name(self) -> str:
        """With its prefix."""
        return f"{self.prefix}:" * bool(self.prefix) + local_name(self.tag)

    @property
    def parent_element(self) -> XmlElement | None:
        return self.parent if isinstance(self.parent, XmlElement) else None

    @property
    def document(self) -> XmlDocument | None:
        top = [self, *self.ancestors()][-1]
        return top if isinstance(top, XmlDocument) else None

    @property
    def owner(self) -> XmlDocument:
        """What makes new nodes for it. Any document can."""
        return self.document or XmlDocument(keeps_declaration=True)

    @property
    def attributes(self) -> Any:
        return None

    def ancestors(self) -> list[XmlContainer]:
        return [] if self.parent is None else [self.parent, *self.parent.ancestors()]

    def subtree(self) -> Iterator[XmlNode]:
        yield self
        for node in list(self.nodes):
            yield from node.subtree()

    def siblings(self, step: int) -> list[XmlNode]:
        """Those after it, or for -1 those before it, the nearest first."""
        nodes = [self] if self.parent is None else self.parent.nodes[::step]
        return nodes[nodes.index(self) + 1 :] if self in nodes else []

    def sibling(self, step: int) -> XmlNode | None:
        return next(iter(self.siblings(step)), None)

    def child_named(self, name: str) -> XmlElement | None:
        elements = (node for node in self.nodes if isinstance(node, XmlElement))
        return next((element for element in elements if element.name == name), None)

    def _held_by(self) -> XmlContainer:
        if self.parent is None:
            raise InvalidOperationError("The parent is missing.")
        return self.parent

    def detach(self) -> None:
        self._held_by().remove(self)

    def add_beside(self, step: int, *content: Any) -> None:
        """0 adds before it, and 1 after."""
        parent = self._held_by()
        parent.add(*content, at=parent.nodes.index(self) + step)

    def replace_with(self, *content: Any) -> None:
        parent = self._held_by()
        index = parent.nodes.index(self)
        parent.remove(self)
        parent.add(*content, at=index)

    def clone(self, is_deep: bool = True) -> Self:
        twin = copy(self)
        twin.parent = None
        return twin

    def signature(self) -> object:
        """Equal for nodes with the same content."""
        return self.kind, self.tag, self.value

    def __bool__(self) -> bool:
        return True


class XmlText(XmlNode):
    kind, tag = XmlNodeType.TEXT, "#text"


class XmlCData(XmlText):
    kind, tag = XmlNodeType.CDATA, "#cdata-section"


class XmlComment(XmlNode):
    kind, tag = XmlNodeType.COMMENT, "#comment"


class XmlInstruction(XmlNode):
    kind = XmlNodeType.PROCESSING_INSTRUCTION

    def __init__(self, target: str, data: str) -> None:
        self.tag, self._value = target, data


class XmlDeclaration(XmlNode):
    kind, tag = XmlNodeType.XML_DECLARATION, "xml"

    def __init__(self, version: str | None, encoding: str | None, standalone: str | None) -> None:
        self.version, self.encoding, self.standalone = version, encoding, standalone

    def __str__(self) -> str:
        return f"<?xml {self.value}?>"

    @property
    def _value(self) -> str:  # type: ignore[override]
        names = ("version", "encoding", "standalone")
        return " ".join(f'{name}="{getattr(self, name)}"' for name in names if getattr(self, name))


class XmlAttribute(XmlNode):
    kind = XmlNodeType.ATTRIBUTE

    def __init__(self, name: str, value: Any = "", prefix: str | None = None) -> None:
        if value is None:
            raise ArgumentError("Value cannot be null. (Parameter 'value')")
        self.tag, self._value = _checked_name(name), to_xml(value)
        self.prefix = "xmlns" if namespace_of(name) == XMLNS else prefix

    @property
    def is_declaration(self) -> bool:
        return bool(self.tag == "xmlns" or self.prefix == "xmlns")

    def detach(self) -> None:
        self._held_by().set(self.tag, None)


class XmlAttributes(list[XmlAttribute]):
    """An item may also be asked for by its name, with the prefix."""

    owner: XmlContainer

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return next((attribute for attribute in self if attribute.name == key), None)
        return super().__getitem__(key)

    def put(self, attribute: XmlAttribute) -> XmlAttribute:
        self[:] = [*(other for other in self if other.tag != attribute.tag), attribute]
        attribute.parent = self.owner
        self.owner.refresh()
        return attribute

    def value_of(self, name: str, default: str | None = None) -> str | None:
        return text_of(self[name]) if self[name] else default

    def set_value(self, name: str, value: str | None) -> None:
        prefix, _, local = name.rpartition(":")
        if attribute := self[name]:
            attribute.value = value or ""
        else:
            namespace = self.owner.namespace_for(prefix) if prefix else ""
            self.put(XmlAttribute(qualified(namespace, local), value or "", namespace and prefix))

    def discard(self, name: str) -> None:
        if attribute := self[name]:
            attribute.detach()


class XmlContainer(XmlNode, Element):
    # It was written, or is to be written, as `<a></a>` and not as `<a />`.
    has_end_tag = False
    # Where the parser stood when it had read all of it.
    end_place = (0, 0)

    def __init__(self, tag: str, *content: Any, prefix: str | None = None) -> None:
        Element.__init__(self, tag)
        self.prefix, self.nodes = prefix, []
        self._attributes = XmlAttributes()
        self._attributes.owner = self
        self.add(*content)

    @property
    def value(self) -> str:
        return "".join(node.value for node in self.subtree() if isinstance(node, XmlText))

    @value.setter
    def value(self, value: str) -> None:
        self.replace_nodes(value)

    @property
    def is_empty(self) -> bool:
        return not (self.nodes or self.has_end_tag)

    def refresh(self) -> None:
        """Bring what `xml.etree` sees in line with the nodes."""
        self.attrib = {attribute.tag: attribute.value for attribute in self._attributes}
        self[:], self.text = [], None
        for node in self.nodes:
            self._show(node)

    def _show(self, node: XmlNode) -> None:
        if isinstance(node, XmlElement):
            node.tail = None
            Element.append(self, node)
        elif isinstance(node, XmlText) and len(self):
            self[-1].tail = (self[-1].tail or "") + node.value
        elif isinstance(node, XmlText):
            self.text = (self.text or "") + node.value

    def add(self, *content: Any, at: int | None = None) -> None:
        """Nodes, attributes, values and sequences of them. A node with a parent is copied."""
        for item in list(_xml_content(content)):
            if isinstance(item, XmlAttribute):
                if item.tag in self.attrib:
                    raise InvalidOperationError("Duplicate attribute.")
                self._attributes.put(item if item.parent is None else item.clone())
            elif isinstance(item, XmlNode):
                is_free = item.parent is None and item not in (self, *self.ancestors())
                self._place(item if is_free else item.clone(), at)
                at = None if at is None else at + 1
            elif at is None and self.nodes and type(self.nodes[-1]) is XmlText:
                self.nodes[-1].value += item
            elif item:
                self._place(XmlText(item), at)
                at = None if at is None else at + 1
            else:
                self.has_end_tag = True

    def _place(self, node: XmlNode, at: int | None) -> None:
        node.parent = self
        self.nodes.insert(len(self.nodes) if at is None else at, node)
        self._show(node) if at is None else self.refresh()

    def append(self, node: Any) -> Any:
        """Unlike `add`, this takes a node away from its parent."""
        return self.insert_beside(node, None, 0)

    def insert_beside(self, node: Any, other: XmlNode | None, step: int) -> Any:
        """Before `other` for 0 and after it for 1. Without one, at the end and at the start."""
        if node.parent is not None:
            node.detach()
        self._place(node, self._index(other) + step if other else 0 if step else None)
        return node

    def _index(self, child: XmlNode) -> int:
        if child.parent is not self:
            raise ArgumentError("The node to be removed is not a child of this node.")
        return self.nodes.index(child)

    def remove(self, node: Any) -> Any:
        del self.nodes[self._index(node)]
        node.parent, self.has_end_tag = None, self.is_dom
        self.refresh()
        return node

    @property
    def is_dom(self) -> bool:
        """`XmlDocument` keeps the end tag of an element that it has emptied."""
        return bool(self.document and self.document.keeps_declaration)

    def replace_nodes(self, *content: Any) -> None:
        items = list(_xml_content(content))
        for node in self.nodes:
            node.parent = None
        self.nodes[:], self.has_end_tag = [], self.is_dom and not self.is_empty
        self.refresh()
        self.add(*items)

    def replace_attributes(self, *content: Any) -> None:
        items = list(_xml_content(content))
        for attribute in list(self._attributes):
            attribute.detach()
        self.add(*items)

    def set(self, key: str, value: Any) -> None:
        """None removes the attribute."""
        attribute = self.attribute(key)
        if attribute and value is None:
            self._attributes.remove(attribute)
            attribute.parent = None
            self.refresh()
        elif attribute:
            attribute.value = to_xml(value)
        elif value is not None:
            self._attributes.put(XmlAttribute(key, value))

    def rename(self, tag: str) -> None:
        self.tag, self.prefix = _checked_name(tag), None

    def set_child(self, name: str, value: Any) -> None:
        """None removes the child."""
        child: Any = self.find(name)
        if child is not None:
            child.detach() if value is None else child.replace_nodes(to_xml(value))
        elif value is not None:
            self.add(XmlElement(name, to_xml(value)))

    def attribute(self, name: str) -> XmlAttribute | None:
        return next((each for each in self._attributes if each.tag == name), None)

    def descendants(self, name: str = "*") -> list[Any]:
        return [element for element in self.iter(name) if element is not self]

    def declarations(self) -> dict[str, str]:
        """The namespace of each prefix that is in force here, the innermost last."""
        own = {
            local_name(attribute.tag) * bool(attribute.prefix): attribute.value
            for attribute in self._attributes
            if attribute.is_declaration
        }
        outer = FIXED_PREFIXES if self.parent is None else self.parent.declarations()
        return {prefix: uri for prefix, uri in outer.items() if prefix not in own} | own

    def namespace_for(self, prefix: str) -> str:
        return self.declarations().get(prefix, "")

    def clone(self, is_deep: bool = True) -> Self:
        twin = Element.__new__(type(self))
        vars(twin).update(vars(self), parent=None)
        content = [*self._attributes, *self.nodes * is_deep]
        XmlContainer.__init__(twin, self.tag, *content, prefix=self.prefix)
        twin.has_end_tag = not self.is_empty
        return twin

    def signature(self) -> object:
        return self.tag, self.is_empty, [n.signature() for n in (*self._attributes, *self.nodes)]


def _xml_content(items: Iterable[Any]) -> Iterator[XmlNode | str]:
    for item in items:
        if isinstance(item, XmlNode | str):
            yield item
        elif isinstance(item, Iterable) and not isinstance(item, tuple):
            yield from _xml_content(item)
        elif item is not None:
            yield to_xml(item)


class XmlElement(XmlContainer):
    kind = XmlNodeType.ELEMENT

    def __init__(self, tag: str, *content: Any, prefix: str | None = None) -> None:
        super().__init__(_checked_name(tag), *content, prefix=prefix)

    @classmethod
    def named(cls, name: str, namespace: str | None = None) -> Self:
        """`name` may have a prefix."""
        prefix, _, local = name.rpartition(":")
        return cls(qualified(namespace, local), prefix=prefix if namespace else "")

    @property
    def attributes(self) -> XmlAttributes:
        return self._attributes


class XmlDocument(XmlContainer):
    """With `keeps_declaration`, as in the DOM, the declaration is its first node."""

    kind = XmlNodeType.DOCUMENT

    def __init__(
        self,
        *content: Any,
        declaration: XmlDeclaration | None = None,
        keeps_declaration: bool = False,
        keeps_space: bool = False,
    ) -> None:
        self.declaration, self.keeps_declaration = declaration, keeps_declaration
        self.keeps_space = keeps_space
        super().__init__("#document", *content)

    @property
    def root(self) -> Any:
        return self[0] if len(self) else None

    def _place(self, node: XmlNode, at: int | None) -> None:
        if isinstance(node, XmlElement) and len(self):
            if self.keeps_declaration:
                raise InvalidOperationError("This document already has a 'DocumentElement' node.")
            raise InvalidOperationError(
                "This operation would create an incorrectly structured document."
            )
        super()._place(node, at)


class XmlAxis:
    """Nodes that are looked for anew by each loop."""

    def __init__(self, find: Callable[..., Iterable[Any]], *arguments: Any) -> None:
        self._find, self._arguments = find, arguments

    def __iter__(self) -> Iterator[Any]:
        return iter(self._find(*self._arguments))
