"""Project files as trees whose elements know their place."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from unsharp.decoding import InputError, decode
from unsharp.source import SourceFile, Span


class ProjectError(InputError):
    """A solution or a project that cannot be read at all."""


@dataclass(eq=False)
class Element:
    """Attribute names are in lower case. `tag` keeps its spelling, for messages."""

    tag: str
    attributes: dict[str, str]
    file: SourceFile
    byte_offset: int = 0
    text: str = ""
    children: list[Element] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return self.tag.lower()

    @property
    def span(self) -> Span:
        start = len(self.file.text.encode(errors="replace")[: self.byte_offset].decode())
        return Span(self.file, start, start + len(self.tag) + 1)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def descendants(self) -> list[Element]:
        found = list(self.children)
        for element in found:  # Grows while it is read.
            found += element.children
        return found


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ProjectError(f"cannot read {path}: {error.strerror or error}") from error


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path)).text


def read_document(path: Path) -> Element:
    return parse_document(SourceFile(str(path), read_text(path)))


def parse_document(file: SourceFile) -> Element:
    parser = expat.ParserCreate()
    open_elements = [Element("", {}, file)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        lowered = {name.lower(): value for name, value in attributes.items()}
        element = Element(tag, lowered, file, parser.CurrentByteIndex)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def add_text(text: str) -> None:
        open_elements[-1].text += text

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = add_text
    try:
        parser.Parse(file.text, True)
    except expat.ExpatError as error:
        raise ProjectError(f"{file.path} is not a valid project file: {error}") from error
    return open_elements[0].children[0]
