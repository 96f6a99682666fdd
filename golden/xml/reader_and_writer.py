import asyncio
import base64
import io
import sys
import uuid
from datetime import datetime, timedelta
from io import StringIO
from pathlib import Path

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    Decimal96,
    Int64,
    OpenEnum,
    TextBuffer,
    TextEncoding,
    XmlComment,
    XmlError,
    XmlFilter,
    XmlInstruction,
    XmlNodeType,
    XmlReader,
    XmlStyle,
    XmlWriter,
    format_double,
    from_xml,
    load_xml,
    namespace_of,
    overwrite,
    run_with_deep_stack,
    span_text,
    to_xml,
    xml_text,
)


class Formatting(OpenEnum):
    NONE = 0
    INDENTED = 1

    def __str__(self) -> str:
        return self.name.title()


class DtdProcessing(OpenEnum):
    PROHIBIT = 0
    IGNORE = 1
    PARSE = 2

    def __str__(self) -> str:
        return self.name.title()


class WhitespaceHandling(OpenEnum):
    ALL = 0
    SIGNIFICANT = 1
    NONE = 2

    def __str__(self) -> str:
        return self.name.title()


async def main() -> None:
    text = StringIO()
    style = XmlStyle(indented=True, indent="\t", new_line="\n", conformance=2)
    with XmlWriter(text, style) as writer:
        writer.declare()
        writer.node(XmlComment("list"))
        writer.start("list")
        writer.attribute("p", "urn:p", None, "xmlns")
        writer.attribute("size", "2")
        writer.attribute("mark", "x", "urn:p")
        writer.node(XmlInstruction("go", "now"))
        writer.start("row")
        writer.start_attribute("id")
        writer.text(to_xml(1))
        writer.end_attribute()
        writer.element("count", "3")
        writer.element("rate", to_xml(0.5))
        writer.element("cost", to_xml(Decimal96("1.50")))
        writer.element("paid", to_xml(True))
        writer.end()
        writer.start("row")
        writer.text("a & b")
        writer.cdata("<c>")
        writer.raw("<d/>")
        writer.raw(" ")
        writer.text("e")
        writer.text(to_xml(False))
        writer.text(to_xml(2))
        writer.text(to_xml(1e21))
        writer.text(to_xml(Decimal96("2.0")))
        writer.text(to_xml(datetime(2020, 1, 2)))
        writer.end()
        writer.start("own", "urn:q")
        writer.element("known", "", "urn:p")
        writer.element("new", "v", "urn:r", "r")
        writer.start("full", "urn:p", "p")
        writer.end(is_full=True)
        writer.end_all()
        writer.flush()
    print(text.getvalue())
    xml = text.getvalue()

    reader = XmlReader(
        StringIO(xml, newline=""), XmlFilter(skips_space=True, skips_instructions=True)
    )
    while reader.read():
        print(
            f"{reader.depth} {reader.kind} {reader.name} "
            f"{reader.name.rpartition(':')[2]} {namespace_of(reader.node.tag)} "
            f"[{reader.value}] {reader.is_empty}",
            end="",
        )
        if reader.kind == XmlNodeType.ELEMENT and len(reader.attributes) > 0:
            while reader.to_next_attribute():
                print(f" {reader.name}={reader.value}", end="")
        print()
    print(reader.is_at_end)
    cursor = XmlReader(StringIO(xml, newline=""))
    print(
        f"{cursor.to_content()} {len(cursor.attributes)} {cursor.get('size') or ''} "
        f"{cursor.get('none') is None} {cursor.get(0)} {cursor.to_attribute(0)} "
        f"{cursor.to_attribute('size')} {cursor.value != ''}"
    )
    cursor.to_attribute(2)
    print(
        f"{cursor.name} {cursor.to_element()} {cursor.find_inside('row')} "
        f"{cursor.is_at_start()}"
    )
    cursor.enter("row")
    print(
        f"{cursor.is_at_start('count')} {from_xml(cursor.take_text(), int)} "
        f"{cursor.to_content()} {format_double(from_xml(cursor.take_text(), float))} "
        f"{cursor.to_content()} {from_xml(cursor.take_text(), Decimal96):zf} "
        f"{cursor.to_content()} {from_xml(cursor.take_text(), bool)}"
    )
    cursor.leave()
    print(f"{cursor.find('row')} {cursor.read_text()} {cursor.name}")

    short = "<a><b>1</b><b>2</b><b><c>3</c></b><b>4</b><b>5</b><b><c/></b><e/><b>7</b><f></a>"
    cursor = XmlReader(StringIO(short, newline=""), XmlFilter(doctypes=2))
    cursor.enter()
    print(
        f"{cursor.take_text()} {cursor.take_text()} "
        f"{cursor.take_markup(is_inner=True)} {cursor.take_markup(is_inner=False)} "
        f"{xml_text(cursor.take().clone())}"
    )
    part = cursor.subtree()
    while part.read():
        print(f"{part.name}{part.depth}", end="")
    print(cursor.find_sibling("b"))
    cursor.take()
    try:
        while cursor.read():
            pass
    except XmlError as error:
        print(error)

    def tiny(writer: XmlWriter) -> None:
        writer.start("a")
        writer.attribute("b", "c")
        writer.element("d", "e")
        writer.close()

    data, shown = ByteBuffer(), TextBuffer()
    tiny(XmlWriter("a.xml"))
    xml_writer_settings = XmlStyle()
    xml_writer_settings.encoding = TextEncoding("utf-8", has_mark=False)
    xml_writer_settings.conformance = 0
    xml_writer_settings.omits_declaration = True
    tiny(XmlWriter("b.xml", xml_writer_settings))
    tiny(XmlWriter(data))
    tiny(XmlWriter(ByteBuffer(), style))
    overwrite(text, "")
    tiny(XmlWriter(text))
    tiny(
        XmlWriter(shown, XmlStyle(indented=True, splits_attributes=True, conformance=1))
    )
    old = XmlWriter(shown, XmlStyle(breaks_empty=True), is_direct=True)
    old.style.indented = 1
    old.style.indent = " " * 1
    old.declare("yes")
    tiny(old)
    old.close()
    print(
        f"{len(list(Path('a.xml').read_bytes()))} "
        f"{len(list(Path('b.xml').read_bytes()))} {text.getvalue()} {shown.getvalue()} "
        f"{Formatting(0)}"
    )
    condition = XmlFilter(skips_comments=True, doctypes=1)
    for reader in [
        XmlReader("a.xml"),
        XmlReader("b.xml", condition),
        XmlReader(ArrayStream(list(data.getvalue()))),
        XmlReader(ArrayStream(list(data.getvalue())), condition),
    ]:
        print(f"{reader.to_content()} ", end="")
    print(
        f"{to_xml(7)} {to_xml(timedelta())} {from_xml(' 1', int)} "
        f"{from_xml('0', bool)} {from_xml('-INF', float) < 0} "
        f"{from_xml('1.0', Decimal96):zf} {span_text(from_xml('-PT1M', timedelta))} "
        f"{DtdProcessing(2)} {DtdProcessing(0)}"
    )
    print(
        f"{XmlNodeType.NONE} {XmlNodeType.ATTRIBUTE} {XmlNodeType.TEXT} "
        f"{XmlNodeType.CDATA} {XmlNodeType.PROCESSING_INSTRUCTION} "
        f"{XmlNodeType.COMMENT} {XmlNodeType.DOCUMENT} {XmlNodeType.DOCUMENT_TYPE} "
        f"{XmlNodeType.WHITESPACE} {XmlNodeType.END_ELEMENT} "
        f"{XmlNodeType.XML_DECLARATION}"
    )

    overwrite(text, "")
    later = XmlWriter(text, XmlStyle())
    later.declare()
    later.start("a", "urn:p", "p")
    later.attribute("n", "1", None, None)
    later.attribute("day", "2020-01-02", None, None)
    later.element("b", to_xml(5), None, None)
    later.node(
        load_xml(XmlReader(StringIO("<b>2020-03-04</b>", newline="")), keeps_space=True)
    )
    later.start("b", None, None)
    later.text(to_xml(from_xml(str(uuid.UUID(int=0)), uuid.UUID)))
    later.text(base64.b64encode(bytes([1, 2, 3][1:3])).decode())
    later.end()
    later.end_all()
    later.flush()
    cursor = XmlReader(StringIO(text.getvalue(), newline=""), XmlFilter())
    print(
        f"{cursor.to_content()} {cursor.name.rpartition(':')[0]} "
        f"{cursor.to_attribute('day')} {from_xml(cursor.read_text(), datetime).day} "
        f"{cursor.to_attribute('n')} {cursor.value}"
    )
    print(
        f"{from_xml(cursor.read_text(), int)} {from_xml(cursor.read_text(), Int64)} "
        f"{format_double(from_xml(cursor.read_text(), float))} "
        f"{from_xml(cursor.read_text(), Decimal96):zf} "
        f"{from_xml(cursor.read_text(), bool)} {cursor.read_text()} "
        f"{from_xml('6', Int64)}"
    )
    print(
        f"{cursor.read()} {from_xml(cursor.take_text(), Int64)} "
        f"{from_xml(cursor.take_text(), datetime).day} {cursor.take_text()}"
    )
    tiny(
        XmlWriter(
            "c.xml", XmlStyle(encoding="utf-8-sig", breaks_empty=True), is_direct=True
        )
    )
    xml_text_reader = XmlReader("c.xml", XmlFilter(doctypes=2))
    xml_text_reader.filter.skips_space = WhitespaceHandling.NONE != 0
    for reader_xml_text_reader in [
        xml_text_reader,
        XmlReader(open("c.xml", "rb"), XmlFilter(doctypes=2)),
    ]:
        print(
            f"{reader_xml_text_reader.find_inside('d')} "
            f"{reader_xml_text_reader.take_text('d')}"
        )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
