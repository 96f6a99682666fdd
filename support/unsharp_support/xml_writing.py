"""Writing XML as .NET lays it out."""

import codecs
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from io import StringIO, TextIOBase
from typing import Any

from unsharp_support.errors import InvalidOperationError
from unsharp_support.xml_nodes import (
    FIXED_PREFIXES,
    XMLNS,
    XmlAttribute,
    XmlContainer,
    XmlDeclaration,
    XmlDocument,
    XmlElement,
    XmlNode,
    XmlNodeType,
    local_name,
    namespace_of,
)

__all__ = ["XmlStyle", "XmlWriter", "inner_xml", "save_xml", "xml_text"]

_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_VALUE_ESCAPES = _TEXT_ESCAPES | str.maketrans(
    {'"': "&quot;", "\t": "&#x9;", "\n": "&#xA;", "\r": "&#xD;"}
)


@dataclass
class XmlStyle:
    indented: bool = False
    indent: str = "  "
    new_line: str = "\n"
    splits_attributes: bool = False
    omits_declaration: bool = False
    # Of a file or a binary stream. A text stream has its own.
    encoding: str | None = "utf-8-sig"
    # 1 allows a fragment, which has no declaration.
    conformance: int = 2
    # Even the end tag of an element without content is on a line of its own.
    breaks_empty: bool = False


@dataclass
class _OpenTag:
    name: str
    namespaces: dict[str, str]
    is_mixed: bool
    has_content: bool = False
    # The declarations that its start tag still needs.
    missing: dict[str, str] = field(default_factory=dict)


class XmlWriter(AbstractContextManager["XmlWriter"]):
    """`target` is a path or a file. With `is_direct`, nothing waits for `flush`."""

    def __init__(self, target: Any, style: XmlStyle | None = None, is_direct: bool = False) -> None:
        self.style, self._is_direct = style or XmlStyle(), is_direct
        self._owns_target = isinstance(target, str)
        self._target: Any = open(target, "wb") if self._owns_target else target  # noqa: SIM115
        self._is_text = isinstance(target, TextIOBase)
        self._encode = codecs.getincrementalencoder(self.style.encoding or "utf-8")(
            "replace"
        ).encode
        if not self._is_text and self._target.seekable() and self._target.tell():
            self._encode("")  # Drops the byte order mark.
        self._parts: list[str] = []
        self._tags = [_OpenTag("", {"": "", **FIXED_PREFIXES}, False)]
        self._is_in_tag = self._has_started = False
        self._attribute: list[Any] | None = None

    def _put(self, text: str) -> None:
        self._parts.append(text)
        self._has_started = True
        if self._is_direct and self._is_text:
            self._target.write(self._parts.pop())

    def _line(self, depth: int) -> str:
        is_laid_out = self.style.indented and self._has_started and not self._tags[-1].is_mixed
        return (self.style.new_line + self.style.indent * depth) * is_laid_out

    def _close_start_tag(self, ending: str = ">") -> None:
        if self._is_in_tag:
            for prefix, namespace in reversed(self._tags[-1].missing.items()):
                self._pair(f"xmlns:{prefix}".removesuffix(":"), namespace)
            self._is_in_tag = False
            self._put(ending)

    def _begin_node(self) -> None:
        if not (self._has_started or self._is_direct) and self.style.conformance == 2:
            self.declare()
        self._close_start_tag()
        self._tags[-1].has_content = True

    def markup(self, text: str) -> None:
        """A comment or the like, on a line of its own."""
        if not text.startswith("<?xml "):
            self._begin_node()
        self._put(self._line(len(self._tags) - 1) + text)

    def declare(self, standalone: str | None = None) -> None:
        encoding = self.style.encoding
        if self._is_text:
            # A subclass of `StringIO` cannot replace `encoding`, so its own is `encoding_`.
            encoding = getattr(self._target, "encoding_", self._target.encoding) or "utf-16"
        encoding = encoding and encoding.lower().removesuffix("-sig").removesuffix("-le")
        if not self.style.omits_declaration:
            self._put(str(XmlDeclaration("1.0", encoding, standalone)))

    def _prefix_for(self, namespace: str, may_be_empty: bool) -> str | None:
        known = reversed(self._tags[-1].namespaces.items())
        return next((p for p, uri in known if uri == namespace and (p or may_be_empty)), None)

    def _bind(self, prefix: str, namespace: str) -> None:
        tag = self._tags[-1]
        if tag.namespaces.pop(prefix, None) != namespace:
            tag.missing[prefix] = namespace
        tag.namespaces[prefix] = namespace

    def start(self, name: str, namespace: str | None = None, prefix: str | None = None) -> None:
        outer = self._tags[-1]
        if prefix is None:
            prefix = (namespace and self._prefix_for(namespace, True)) or ""
        name = f"{prefix}:" * bool(prefix) + name
        self.markup(f"<{name}")
        self._tags.append(_OpenTag(name, dict(outer.namespaces), outer.is_mixed))
        self._is_in_tag = True
        if namespace is not None:
            self._bind(prefix, namespace)

    def _pair(self, name: str, value: str) -> None:
        space = self._line(len(self._tags) - 1) * self.style.splits_attributes or " "
        self._put(f'{space}{name}="{value.translate(_VALUE_ESCAPES)}"')

    def attribute(
        self, name: str, value: str | None, namespace: str | None = None, prefix: str | None = None
    ) -> None:
        if not self._is_in_tag:
            raise InvalidOperationError("An attribute must follow the start of its element.")
        if prefix == "xmlns" or namespace == XMLNS or name == "xmlns":
            declared, prefix = ("", "") if name == "xmlns" else (name, "xmlns")
            self._bind(declared, value or "")
            self._tags[-1].missing.pop(declared, None)
        elif namespace:
            prefix = prefix or self._prefix_for(namespace, False) or f"p{len(self._tags) - 1}"
            self._bind(prefix, namespace)
        self._pair(f"{prefix}:" * bool(prefix) + name, value or "")

    def start_attribute(self, name: str) -> None:
        self._attribute = [name, ""]

    def end_attribute(self) -> None:
        parts, self._attribute = self._attribute or [], None
        self.attribute(*parts)

    def raw(self, text: str) -> None:
        self._begin_node()
        self._tags[-1].is_mixed = (
            len(self._tags) > 1 or not text.isspace() or self._tags[-1].is_mixed
        )
        self._put(text)

    def text(self, text: str | None) -> None:
        if self._attribute:
            self._attribute[1] += text or ""
        elif text is not None:
            lines = text.replace("\r\n", "\n").replace("\r", "\n").translate(_TEXT_ESCAPES)
            self.raw(lines.replace("\n", self.style.new_line))

    def cdata(self, text: str) -> None:
        self.raw(f"<![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]>")

    def end(self, is_full: bool = False) -> None:
        if len(self._tags) == 1:
            raise InvalidOperationError("There was no XML start tag open.")
        tag = self._tags[-1]
        if tag.has_content or is_full:
            self._close_start_tag()
            is_apart = tag.has_content or self.style.breaks_empty
            self._put(self._line(len(self._tags) - 2) * is_apart + f"</{tag.name}>")
        self._close_start_tag(" />")
        self._tags.pop()

    def end_all(self) -> None:
        while len(self._tags) > 1:
            self.end()

    def element(
        self, name: str, text: str | None, namespace: str | None = None, prefix: str | None = None
    ) -> None:
        self.start(name, namespace, prefix)
        self.text(text or None)
        self.end()

    def node(self, node: XmlNode) -> None:
        if isinstance(node, XmlElement):
            self._element(node)
        elif isinstance(node, XmlContainer):
            for child in node.nodes:
                self.node(child)
        elif node.kind is XmlNodeType.COMMENT:
            self.markup(f"<!--{node.value}-->")
        elif node.kind is XmlNodeType.DOCUMENT_TYPE:
            self.markup(f"<!DOCTYPE {node.tag}{node.value}>")
        elif node.kind is XmlNodeType.CDATA:
            self.cdata(node.value)
        elif node.tag.startswith("#"):
            self.text(node.value)
        else:
            self.markup(f"<?{node.tag}{' ' * bool(node.value)}{node.value}?>")

    def _element(self, element: XmlElement) -> None:
        self.start(local_name(element.tag), namespace_of(element.tag), _prefix_of(element, element))
        for each in element.attributes:
            name, prefix = local_name(each.tag), _prefix_of(each, element)
            self.attribute(name, each.value, namespace_of(each.tag), prefix)
        for child in element.nodes:
            self.node(child)
        self.end(element.has_end_tag)

    def flush(self) -> None:
        if text := "".join(self._parts):
            self._target.write(text if self._is_text else self._encode(text))
            self._target.flush()
        self._parts.clear()

    def close(self) -> None:
        self.end_all()
        self.flush()
        if self._owns_target:
            self._target.close()

    def __exit__(self, *_: object) -> None:
        self.close()


def _prefix_of(node: XmlNode, element: XmlContainer) -> str | None:
    if not (namespace := namespace_of(node.tag)):
        return ""
    declared = [p for p, uri in element.declarations().items() if uri == namespace]
    fitting = [prefix for prefix in declared if prefix or node is element]
    return node.prefix if node.prefix is not None else fitting[-1] if fitting else None


def xml_text(node: XmlNode, indented: bool = True) -> str:
    if isinstance(node, XmlAttribute):
        prefix = node.prefix if node.parent is None else _prefix_of(node, node.parent)
        name = f"{prefix}:" * bool(prefix) + local_name(node.tag)
        return f'{name}="{node.value.translate(_VALUE_ESCAPES)}"'
    text = StringIO()
    XmlWriter(text, XmlStyle(indented), is_direct=True).node(node)
    return text.getvalue()


def inner_xml(node: XmlNode) -> str:
    if isinstance(node, XmlAttribute):
        return node.value.translate(_VALUE_ESCAPES)
    return "".join(xml_text(child, indented=False) for child in node.nodes)


def save_xml(node: XmlContainer, target: Any, indented: bool = True) -> None:
    """`target` is a path, a file or an `XmlWriter`."""
    own = [child for child in node.nodes if isinstance(child, XmlDeclaration)]
    declaration, is_dom = getattr(node, "declaration", None), False
    if isinstance(node, XmlDocument) and node.keeps_declaration:
        declaration, is_dom, indented = next(iter(own), None), True, not node.keeps_space
    named = declaration and declaration.encoding and declaration.encoding.lower()
    encoding = {"utf-8": "utf-8-sig"}.get(named or "", named) or (None if is_dom else "utf-8-sig")
    writer = target
    if not isinstance(target, XmlWriter):
        writer = XmlWriter(
            target, XmlStyle(indented, encoding=encoding, breaks_empty=is_dom), is_direct=True
        )
    if is_dom and not isinstance(target, TextIOBase | XmlWriter):
        own = []
    else:
        writer.declare(declaration and declaration.standalone)
    for child in node.nodes if isinstance(node, XmlDocument) else [node]:
        if child not in own:
            writer.node(child)
    writer.flush() if writer is target else writer.close()
