import asyncio
import io
import sys
from datetime import datetime, timedelta
from decimal import Decimal
from enum import Enum
from io import StringIO
from pathlib import Path

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    LazySequence,
    Single,
    TextBuffer,
    XmlAttribute,
    XmlAxis,
    XmlCData,
    XmlComment,
    XmlDeclaration,
    XmlDocument,
    XmlElement,
    XmlError,
    XmlInstruction,
    XmlReader,
    XmlText,
    XmlWriter,
    encoding_of,
    first,
    float32,
    load_element,
    load_xml,
    parse_element,
    parse_xml,
    qualified,
    run_with_deep_stack,
    save_xml,
    stream_length,
    to_xml,
    xml_text,
)


class Shade(Enum):
    DARK_RED = 0

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


async def main() -> None:
    root = XmlElement(
        "list",
        XmlAttribute("size", 2),
        XmlAttribute("odd", 'a"<b>\n'),
        XmlComment("note"),
        None,
        LazySequence(lambda: (XmlElement("row", text) for text in ["x", "y"])),
        XmlElement(
            "values",
            True,
            " ",
            1.5,
            " ",
            Single(float32(0.1)),
            " ",
            Decimal("2.50"),
            " ",
            Shade.DARK_RED,
            " ",
            datetime(2020, 1, 2),
            " ",
            timedelta(minutes=90),
        ),
        XmlElement("empty"),
        XmlElement("blank", ""),
        XmlElement("data", XmlCData("<>"), XmlText("&")),
    )
    rows = XmlAxis(root.findall, "row")
    root.add(XmlElement("row", "z"))
    root.add(first(rows), XmlInstruction("go", "now"))
    root.add(XmlElement("first"), at=0)
    root.add(XmlElement("a"), XmlElement("b"), at=0)
    print(sum(1 for _ in rows))
    root.find("a").add_beside(1, XmlElement("c"))
    root.find("a").add_beside(1, None, XmlElement("d"))
    root.find("a").add_beside(0, XmlElement("e"))
    root.find("a").add_beside(0, None, XmlElement("f"))
    root.find("c").replace_with(XmlElement("g"))
    root.find("d").replace_with(
        XmlElement("h"), XmlElement("i", XmlAttribute("k", 1), 2)
    )
    root.find("e").replace_nodes("text")
    root.find("f").replace_nodes(XmlElement("j"), XmlElement("k"))
    root.find("b").detach()
    root.find("g").value = "set"
    x_element = root.find("h")
    x_element.value = to_xml(3)
    root.find("h").rename("renamed")
    x_element = root.find("i")
    x_element.replace_attributes()
    x_element.replace_nodes()
    root.set("size", 3)
    root.set("new", False)
    root.set_child("first", 1)
    root.set_child("a", None)
    root.set_child("last", "!")
    root.attribute("new").value += "?"
    x_attribute = root.attribute("size")
    x_attribute.value = to_xml(4)
    for node in [row for row in rows if row.value == "x"]:
        node.detach()
    print(xml_text(root))

    twin = root.clone()
    print((root and root.signature()) == (twin and twin.signature()))
    twin.attribute("odd").detach()
    for node in [each for each in twin.attributes if each.tag == "new"]:
        node.detach()
    twin.replace_nodes()
    print(
        f"{xml_text(twin)} {(root and root.signature()) == (twin and twin.signature())}"
    )
    twin.replace_attributes()

    main_x_namespace, other = "urn:main", "urn:other"
    document = XmlDocument(
        XmlElement(
            qualified(main_x_namespace, "a"),
            XmlAttribute(qualified("http://www.w3.org/2000/xmlns/", "o"), other),
            XmlAttribute(qualified(other, "k"), 1),
            XmlElement(qualified(other, "b")),
            XmlElement(qualified(main_x_namespace, "c"), XmlElement("d")),
        ),
        declaration=XmlDeclaration("1.0", "utf-8", "yes"),
    )
    text, data = TextBuffer(), ByteBuffer()
    save_xml(document, text)
    save_xml(document.clone(), text, indented=False)
    save_xml(twin, text)
    save_xml(twin, text, indented=False)
    with XmlWriter(text) as writer:
        save_xml(twin, writer)
    with XmlWriter(text) as writer:
        save_xml(XmlDocument(twin), writer)
    with XmlWriter(text) as writer:
        writer.node(twin)
    print(text.getvalue())
    save_xml(document, "a.xml")
    save_xml(twin, "b.xml")
    print(
        f"{list(Path('a.xml').read_bytes())[0]} "
        f"{Path('b.xml').read_bytes().decode(encoding_of('b.xml'), 'replace')} "
        f"{load_xml('a.xml').root.tag} {xml_text(load_element('b.xml'))} "
        f"{XmlDocument().root is None}"
    )
    save_xml(document, data)
    print(
        f"{load_xml(ArrayStream(list(data.getvalue()))).root.tag} "
        f"{load_element(ArrayStream(list(data.getvalue()))).tag}"
    )
    save_xml(twin, data)
    print(
        f"{stream_length(data)} {xml_text(load_xml(StringIO('<a/>', newline='')))} "
        f"{xml_text(load_element(StringIO('<b/>', newline='')))}"
    )
    print(
        f"{xml_text(parse_element('<a> <b/> </a>', keeps_space=True))}|{xml_text(parse_xml('<a> <b/> </a>'))}"
    )
    twin.replace_attributes(XmlAttribute("z", 1))
    save_xml(twin, "c.xml", indented=False)
    data = ByteBuffer()
    save_xml(twin, data)
    save_xml(twin, ByteBuffer())
    print(
        f"{xml_text(load_element('c.xml'))} "
        f"{xml_text(load_element(ArrayStream(list(data.getvalue()))))} "
        f"{xml_text(load_element(StringIO('<a> </a>', newline=''), keeps_space=True))} "
        f"{xml_text(load_element(XmlReader(StringIO(xml_text(twin, indented=False)))))} "
        f"{xml_text(load_element(ArrayStream(list(data.getvalue()))))}"
    )
    save_xml(document, "c.xml", indented=False)
    data = ByteBuffer()
    save_xml(document, data)
    save_xml(document, ByteBuffer())
    print(
        f"{xml_text(load_xml('c.xml'))} "
        f"{xml_text(load_xml(ArrayStream(list(data.getvalue()))))} "
        f"{xml_text(load_xml(StringIO('<a> </a>', newline=''), keeps_space=True))} "
        f"{xml_text(load_xml(XmlReader(StringIO(xml_text(document, indented=False)))))} "
        f"{xml_text(load_xml(ArrayStream(list(data.getvalue()))))}"
    )
    print(
        "".join(
            each.tag + each.value
            for each in list(root.nodes)
            if isinstance(each, XmlInstruction)
        )
    )
    try:
        root.add(XmlElement("two words"))
    except XmlError as error:
        print(error)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
