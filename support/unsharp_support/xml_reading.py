"""A cursor that moves forward through XML."""

from contextlib import AbstractContextManager
from copy import copy
from dataclasses import dataclass
from typing import Any, Self

from unsharp_support.area_errors import XmlError
from unsharp_support.xml_nodes import XmlContainer, XmlDocument, XmlNode, XmlNodeType, XmlText
from unsharp_support.xml_parsing import XmlBuilder, XmlEvent, xml_source
from unsharp_support.xml_writing import inner_xml, xml_text

__all__ = ["XmlFilter", "XmlReader"]

_CONTENT_KINDS = ("ELEMENT", "END_ELEMENT", "TEXT", "CDATA", "NONE")


@dataclass
class XmlFilter:
    skips_space: bool = False
    skips_comments: bool = False
    skips_instructions: bool = False
    # 0 refuses a DTD.
    doctypes: int = 0

    def skips(self, kind: XmlNodeType) -> bool:
        return {
            XmlNodeType.WHITESPACE: self.skips_space,
            XmlNodeType.COMMENT: self.skips_comments,
            XmlNodeType.PROCESSING_INSTRUCTION: self.skips_instructions,
            XmlNodeType.DOCUMENT_TYPE: self.doctypes == 1,
        }.get(kind, False)


class XmlReader(AbstractContextManager["XmlReader"]):
    """A fault in the text is raised when the cursor reaches it."""

    def __init__(self, source: Any, filter: XmlFilter | None = None) -> None:
        builder = XmlBuilder(
            xml_source(source), XmlDocument(keeps_declaration=True, keeps_space=True)
        )
        self.filter, self._events, self._error = (
            filter or XmlFilter(),
            builder.events,
            builder.error,
        )
        self._index, self._attribute, self._top = -1, -1, 0
        self._nothing = XmlEvent(XmlNode(""), 0)
        self._nothing.node.tag = ""

    @property
    def _event(self) -> XmlEvent:
        return self._events[self._index] if 0 <= self._index < len(self._events) else self._nothing

    @property
    def attributes(self) -> Any:
        return (not self._event.is_end and self._event.node.attributes) or ()

    @property
    def node(self) -> Any:
        return self._event.node if self._attribute < 0 else self.attributes[self._attribute]

    @property
    def kind(self) -> Any:
        return XmlNodeType.END_ELEMENT if self._event.is_end else self.node.kind

    @property
    def name(self) -> str:
        return "" if self.node.tag.startswith("#") else str(self.node.name)

    @property
    def value(self) -> str:
        return "" if isinstance(self.node, XmlContainer) else str(self.node.value)

    @property
    def depth(self) -> int:
        return self._event.depth + (self._attribute >= 0) - self._top

    @property
    def is_empty(self) -> bool:
        return self.kind is XmlNodeType.ELEMENT and bool(self.node.is_empty)

    @property
    def is_at_end(self) -> bool:
        return self._index >= len(self._events)

    def get(self, key: str | int) -> str | None:
        attribute = self.attributes[key] if self.attributes else None
        return attribute and attribute.value

    def read(self) -> bool:
        self._index, self._attribute = self._index + 1, -1
        if self.is_at_end and self._error:
            raise self._error
        if self.kind is XmlNodeType.DOCUMENT_TYPE and not self.filter.doctypes:
            raise XmlError(
                "For security reasons DTD is prohibited in this XML document. To enable DTD"
                " processing set the DtdProcessing property on XmlReaderSettings to Parse and pass"
                " the settings into XmlReader.Create method."
            )
        return self.read() if self.filter.skips(self.kind) else not self.is_at_end

    def to_attribute(self, key: str | int) -> bool:
        names = [attribute.name for attribute in self.attributes]
        index = [*names, key].index(key) if isinstance(key, str) else key
        self._attribute = index if index < len(names) else self._attribute
        return index < len(names)

    def to_next_attribute(self) -> bool:
        return self.to_attribute(self._attribute + 1)

    def to_element(self) -> bool:
        was_away, self._attribute = self._attribute >= 0, -1
        return was_away

    def to_content(self) -> Any:
        self.to_element()
        while self._index < 0 or self.kind.name not in _CONTENT_KINDS:
            self.read()
        return self.kind

    def is_at_start(self, name: str | None = None) -> bool:
        return self.to_content() is XmlNodeType.ELEMENT and name in (None, self.name)

    def _expect(self, kind: XmlNodeType, name: str | None = None) -> None:
        if self.to_content() is not kind or name not in (None, self.name):
            reason = f"'{self.kind!s}' is an invalid XmlNodeType."
            if self.kind is kind:
                reason = f"Element '{name}' was not found."
            raise XmlError("{} Line {}, position {}.".format(reason, *self.node.place))

    def enter(self, name: str | None = None) -> None:
        self._expect(XmlNodeType.ELEMENT, name)
        self.read()

    def leave(self) -> None:
        self._expect(XmlNodeType.END_ELEMENT)
        self.read()

    def _to_last_event(self) -> None:
        self.to_element()
        node = self.node
        if self.kind is XmlNodeType.ELEMENT and not self.is_empty:
            while self.read() and self.node is not node:
                pass

    def take(self) -> Any:
        """The whole node. The cursor ends after it."""
        self.to_element()
        node = self.node
        self._to_last_event()
        self.read()
        return node

    def take_text(self, name: str | None = None) -> str:
        self._expect(XmlNodeType.ELEMENT, name)
        return str(self.take().value)

    def take_markup(self, is_inner: bool) -> str:
        if self.kind is not XmlNodeType.ELEMENT:
            self.read()
            return ""
        return inner_xml(self.take()) if is_inner else xml_text(self.take(), indented=False)

    def take_whole(self) -> str:
        """The element at the cursor, or all of a document that has not been started."""
        if self._index >= 0:
            return xml_text(self.take(), indented=False)
        parts = []
        self.read()
        while not self.is_at_end:
            parts.append(xml_text(self.take(), indented=False))
        return "".join(parts)

    def read_text(self) -> str:
        """Up to the next markup."""
        text = self.value * (self._attribute >= 0)
        if self.kind is XmlNodeType.ELEMENT and not self.is_empty:
            self.read()
        while isinstance(self.node, XmlText):
            text += self.value
            self.read()
        return text

    def find(self, name: str, least_depth: int = 0) -> bool:
        """Move to the next such element, but not out of this depth."""
        while self.read() and self.depth >= least_depth:
            if self.kind is XmlNodeType.ELEMENT and self.name == name:
                return True
        return False

    def find_inside(self, name: str) -> bool:
        return not self.is_empty and self.find(name, self.depth + (self._index >= 0))

    def find_sibling(self, name: str) -> bool:
        while self.take() and self.kind.name not in ("END_ELEMENT", "NONE"):
            if self.kind is XmlNodeType.ELEMENT and self.name == name:
                return True
        return False

    def subtree(self) -> Self:
        part, start = copy(self), self._index
        self._to_last_event()
        part._events, part._top = self._events[start : self._index + 1], part._event.depth
        part._index, part._error = -1, None
        return part

    def __exit__(self, *_: object) -> None:
        """The text was read at the start, so nothing is open."""
