"""XML text as nodes, by way of `expat`. It loads no external entity."""

import re
from typing import Any, NamedTuple
from xml.parsers import expat

from unsharp_support.area_errors import XmlError
from unsharp_support.xml_nodes import (
    XMLNS,
    XmlAttribute,
    XmlCData,
    XmlComment,
    XmlContainer,
    XmlDeclaration,
    XmlDocument,
    XmlElement,
    XmlInstruction,
    XmlNode,
    XmlNodeType,
    XmlText,
    qualified,
)

__all__ = ["load_element", "load_xml", "parse_element", "parse_fragment", "parse_xml"]


class XmlDoctype(XmlNode):
    """Its value is all that follows its name."""

    kind = XmlNodeType.DOCUMENT_TYPE


class XmlSpace(XmlText):
    kind, tag = XmlNodeType.WHITESPACE, "#whitespace"


class XmlEvent(NamedTuple):
    node: XmlNode
    depth: int
    is_end: bool = False


class XmlBuilder:
    """Fills a document, and lists what it met. `error` is what stopped it, if anything did."""

    def __init__(self, source: str | bytes, document: XmlDocument) -> None:
        self.document, self.events = document, list[XmlEvent]()
        self.error: XmlError | None = None
        self._open: list[XmlContainer] = [document]
        self._closed: list[XmlContainer] = []
        self._declared: list[XmlAttribute] = []
        self._text = ""
        self._data = source.encode() if isinstance(source, str) else source
        parser = self._parser = expat.ParserCreate(
            "utf-8" if isinstance(source, str) else None, "\n"
        )
        parser.namespace_prefixes = parser.ordered_attributes = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.StartNamespaceDeclHandler = self._read, self._declare
        parser.StartCdataSectionHandler, parser.EndCdataSectionHandler = self._flush, self._cdata
        parser.CommentHandler = lambda text: self._add(XmlComment(text))
        parser.ProcessingInstructionHandler = lambda *parts: self._add(XmlInstruction(*parts))
        parser.XmlDeclHandler, parser.StartDoctypeDeclHandler = self._declaration, self._doctype
        parser.DefaultHandlerExpand = lambda text: self._read(text * self._is_outside(text))
        try:
            parser.Parse(self._data, True)
            self._flush()
        except expat.ExpatError as error:
            self._flush()
            self.error = self._translated(error)

    def _is_outside(self, text: str) -> bool:
        return text.isspace() and len(self._open) == 1

    def _place(self, skipped: int) -> tuple[int, int]:
        place = self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1 + skipped
        while self._closed:
            self._closed.pop().end_place = place
        return place

    def _read(self, text: str) -> None:
        if self.document.keeps_space or not text.isspace():
            self._place(0)
        self._text += text

    def _flush(self) -> None:
        text, self._text = self._text, ""
        if text.strip(" \t\r\n") or (text and self._is_space_preserved()):
            self._add(XmlText(text))
        elif text and self.document.keeps_space:
            self._add(XmlSpace(text))

    def _is_space_preserved(self) -> bool:
        wishes = (element.attributes["xml:space"] for element in self._open[:0:-1])
        return next((wish.value == "preserve" for wish in wishes if wish), False)

    def _cdata(self) -> None:
        text, self._text = self._text, ""
        self._add(XmlCData(text))

    def _add(self, node: XmlNode) -> None:
        self._flush()
        self.events.append(XmlEvent(node, len(self._open) - 1))
        self._open[-1].append(node)

    def _declaration(self, version: str, encoding: str | None, standalone: int) -> None:
        node = XmlDeclaration(version, encoding, {0: "no", 1: "yes"}.get(standalone))
        self.document.declaration = node
        self._add(node)
        if not self.document.keeps_declaration:
            node.detach()

    def _doctype(self, name: str, *_: object) -> None:
        found = re.search(rb"<!DOCTYPE\s+[^\s\[>]+([^\[>]*(\[.*?\]\s*)?)>", self._data, re.DOTALL)
        node = XmlDoctype(found[1].decode(errors="replace") if found else "")
        node.tag = name
        self._add(node)

    def _declare(self, prefix: str | None, namespace: str | None) -> None:
        name = qualified(XMLNS, prefix) if prefix else "xmlns"
        self._declared.append(XmlAttribute(name, namespace or ""))

    def _start(self, name: str, pairs: list[str]) -> None:
        tag, prefix = _split_name(name)
        attributes = [*self._declared]
        for key, value in zip(pairs[::2], pairs[1::2], strict=True):
            attributes.append(XmlAttribute(_split_name(key)[0], value, _split_name(key)[1]))
        written = _START_TAG.match(self._data, self._parser.CurrentByteIndex)
        if self._declared and written:
            order = re.findall(
                r"""([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""", written[0].decode("latin-1")
            )
            attributes.sort(key=lambda each: [*order, each.name].index(each.name))
        element = XmlElement(tag, attributes, prefix=prefix)
        element.has_end_tag = not (written and written[0].endswith(b"/>"))
        element.place, self._declared = self._place(1), []
        self._add(element)
        self._open.append(element)

    def _end(self, _: str) -> None:
        self._flush()
        element = self._open.pop()
        if not element.is_empty:
            self._place(2)
            self.events.append(XmlEvent(element, len(self._open) - 1, is_end=True))
        self._closed.append(element)

    def _translated(self, error: expat.ExpatError) -> XmlError:
        line, column = error.lineno, error.offset + 1
        reason, inner = expat.ErrorString(error.code), self._open[-1]
        rest = self._data[max(self._parser.ErrorByteIndex, 0) :].decode(errors="replace")
        word = re.split(r"[\s/>;=]", rest.lstrip("<&"))[0]
        if reason == "no element found" and inner is self.document:
            return XmlError("Root element is missing.")
        if reason == "no element found":
            names = ", ".join(element.name for element in self._open[:0:-1])
            reason = "Unexpected end of file has occurred. The following elements are not closed: "
            reason += names
        elif reason == "mismatched tag":
            place = "line {} position {}".format(*inner.place)
            reason = (
                f"The '{inner.name}' start tag on {place} does not match the end tag of '{word}'"
            )
        elif reason == "junk after document element" and rest.startswith("<"):
            reason, column = "There are multiple root elements", column + 1
        elif reason == "undefined entity":
            reason, column = f"Reference to undeclared entity '{word}'", column + 1
        elif reason == "duplicate attribute":
            reason = f"'{word}' is a duplicate attribute name"
        elif inner is self.document and (
            self.document.root or not self._data.lstrip().startswith(b"<")
        ):
            reason = "Data at the root level is invalid"
            line, column = (line, column) if self.document.root else (1, 1)
        failure = XmlError(f"{reason[0].upper()}{reason[1:]}. Line {line}, position {column}.")
        failure.line, failure.column = line, column
        return failure


_START_TAG = re.compile(rb"""<(?:[^>"']|"[^"]*"|'[^']*')*>""")


def _split_name(name: str) -> tuple[str, str]:
    """`expat` gives the namespace, the local name and the prefix, on a line each."""
    namespace, local, prefix, *_ = [*name.split("\n"), ""] if "\n" in name else ("", name, "")
    return qualified(namespace, local), prefix


def xml_source(source: Any) -> str | bytes:
    """All that a path or a file holds, or what an `XmlReader` has come to."""
    if hasattr(source, "take_whole"):
        return str(source.take_whole())
    if not isinstance(source, str):
        content: str | bytes = source.read()
        return content
    with open(source, "rb") as file:
        return file.read()


def parse_xml(
    text: str | bytes, into: XmlDocument | None = None, keeps_space: bool = False
) -> XmlDocument:
    document = XmlDocument(keeps_space=keeps_space) if into is None else into
    document.replace_nodes()
    if error := XmlBuilder(text, document).error:
        raise error
    return document


def load_xml(
    source: Any, into: XmlDocument | None = None, keeps_space: bool = False
) -> XmlDocument:
    return parse_xml(xml_source(source), into, keeps_space)


def parse_element(text: str | bytes, keeps_space: bool = False) -> Any:
    document = parse_xml(text, keeps_space=keeps_space)
    return document.remove(document.root)


def load_element(source: Any, keeps_space: bool = False) -> Any:
    return parse_element(xml_source(source), keeps_space)


def parse_fragment(text: str, around: XmlContainer) -> list[XmlNode]:
    """Nodes that may use the prefixes of the element that they are for."""
    declared = (
        f' xmlns{":" * bool(prefix)}{prefix}="{namespace}"'
        for prefix, namespace in around.declarations().items()
        if not prefix.startswith("xml")
    )
    return [node.clone() for node in parse_element(f"<x{''.join(declared)}>{text}</x>").nodes]
