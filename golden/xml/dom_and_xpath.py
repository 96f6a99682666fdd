import io
import sys
from io import StringIO
from pathlib import Path

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    ListCursor,
    TextBuffer,
    XmlAttribute,
    XmlCData,
    XmlComment,
    XmlContainer,
    XmlDeclaration,
    XmlDocument,
    XmlElement,
    XmlInstruction,
    XmlNode,
    XmlReader,
    XmlStyle,
    XmlText,
    XmlWriter,
    XPathError,
    checked_cast,
    format_double,
    from_xml,
    inner_xml,
    int32,
    load_xml,
    local_name,
    namespace_of,
    parse_fragment,
    parse_xml,
    qualified,
    read_lines,
    save_xml,
    to_text,
    unbox,
    xml_text,
    xpath,
    xpath_first,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

TEXT = (
    '<?xml version="1.0"?>\n'
    '<shelf xmlns:x="urn:x">\n'
    "  <!--first-->\n"
    '  <book id="a" x:lang="en"><title>One</title><price>10.5</price></book>\n'
    '  <book id="b"><title> Two  words </title><price>30</price></book>\n'
    '  <x:map id="c">flat</x:map>\n'
    "</shelf>"
)
document = XmlDocument(keeps_declaration=True)
parse_xml(TEXT, into=document)
shelf: XmlElement | None = document.root
for item in shelf.nodes:
    node = checked_cast(item, XmlNode)
    print(
        f"{node.kind} {node.name} "
        f"{node.prefix or ''}|{local_name(node.tag)}|{namespace_of(node.tag)} "
        f"[{(None if isinstance(node, XmlContainer) else node.value) or ''}] "
        f"{node.value} "
        f"{(node.attributes['id'].value or '') if node.attributes is not None and node.attributes['id'] is not None else ''} "
        f"{len(node.nodes) > 0}"
    )
for item in shelf.nodes:
    node = checked_cast(item, XmlNode)
    print("element " if isinstance(node, XmlElement) else "other ", end="")
xml_node_list = [each for each in document.descendants() if "book" in (each.name, "*")]
book: XmlElement | None = checked_cast(
    xml_node_list[0] if 0 <= 0 < len(xml_node_list) else None, XmlElement
)
for item in book.attributes:
    each = checked_cast(item, XmlAttribute)
    print(f"{each.name}={each.value} ", end="")
print(
    f"{book.attributes.value_of('x:lang', '')} "
    f"[{book.attributes.value_of('none', '')}] {book.attributes['id'] is not None} "
    f"{len(book.attrib) > 0} {len(book.attributes)} {book.attributes[0].name} "
    f"{(None if isinstance(book.attributes['id'], XmlContainer) else book.attributes['id'].value) or ''} "
    f"{book.attributes['id'].value}"
)
xml_node = next(iter(next(reversed(book.sibling(1).nodes), None).nodes), None)
xml_node_list = [each for each in shelf.descendants() if "*" in (each.name, "*")]
print(
    f"{book.child_named('title').value} {inner_xml(book)} "
    f"{xml_text(book, indented=False)} {book.parent.name} {book.sibling(-1).name} "
    f"{(None if isinstance(xml_node, XmlContainer) else xml_node.value) or ''} "
    f"{(xml_node_list[9] if 0 <= 9 < len(xml_node_list) else None) is None}"
)

prefixes: dict[str, str] = {}
prefixes["y"] = "urn:x"
for path in [
    "//book[price > 20]/title",
    "/shelf/*[last()]",
    "//@id",
    "//book[@id='a' or not(title)]/price/text()",
    "//title[contains(., 'wo')]/../@id",
    "//y:map/preceding-sibling::book[1]/@id",
    "(//title | //price)[position() mod 2 = 0]",
    "//comment()",
    "//*[starts-with(local-name(), 'm')]",
    "//price/ancestor::*/@y:lang",
    "//book[1]/following::title",
]:
    print(
        "|".join(
            checked_cast(item, XmlNode).value
            for item in xpath(document, path, prefixes)
        )
    )
print(
    f"{xpath_first(book, 'title').value} "
    f"{xpath_first(shelf, 'y:none', prefixes) is None} {len(xpath(shelf, 'book'))}"
)
for path in [
    "sum(//price) div count(//book)",
    "normalize-space(//book[2]/title)",
    "concat(substring('abcd', 2, 2), translate('ab', 'ab', 'X'), round(-1.5), 1 = 1)",
    "//price = 30",
]:
    print(to_text(xpath(document, path)))
try:
    xpath(shelf, "book[")
except XPathError:
    print("invalid")

navigator = load_xml(StringIO(TEXT, newline=""))
found = ListCursor(xpath(navigator, "//book"))
while found.advance():
    print(
        f"{len(found)} {found.current.name} "
        f"{found.current.get(qualified('', 'id'), '')} "
        f"{xpath_first(found.current, 'price').value}"
    )
tree = parse_xml(TEXT)
none: dict[str, str] = {}
x_element = xpath_first(tree, "//price")
print(
    f"{'' if x_element is None else xml_text(x_element)} "
    f"{sum(1 for _ in xpath(tree, '//title'))} "
    f"{format_double(unbox(xpath(tree, 'count(//*)'), float))}"
)
print(
    f"{xpath_first(tree, '//y:map', prefixes).value} "
    f"{sum(1 for _ in xpath(tree, '//none', none))} "
    f"{to_text(xpath(tree, 'name(/*)', none))}"
)

made = XmlDocument(keeps_declaration=True, keeps_space=False)
root = XmlElement("root")
made.append(root)
made.insert_beside(XmlDeclaration("1.0", "UTF-8", None), root, 0)
root.attributes.set_value("a", "1")
root.attributes.set_value("b", "2")
root.attributes.discard("b")
root.attributes.put(XmlAttribute("c")).value = "3"
root.attributes.put(XmlAttribute("d"))
child = root.append(XmlElement("child"))
child.append(XmlText("x < y"))
xml_node = next(iter(child.nodes), None)
xml_node.value = (
    (None if isinstance(xml_node, XmlContainer) else xml_node.value) or ""
) + "!"
child.append(XmlCData("z"))
root.insert_beside(XmlComment("c"), None, 1)
root.insert_beside(XmlElement.named("p:q", "urn:p"), child, 1)
root.append(XmlElement(qualified("urn:r", "r"), prefix="")).value = ""
root.append(XmlInstruction("go", "now"))
xml_node = root.append(book.child_named("title").clone(True))
xml_node.replace_nodes(parse_fragment("<i>1</i><i/>", xml_node))
new_child = child.clone(False)
old_child = root.append(XmlElement("old"))
root.insert_beside(new_child, old_child, 0)
root.remove(old_child)
print(xml_text(made, indented=False))
save_xml(made, sys.stdout)
book.remove(next(iter(book.nodes), None))
xml_node = next(reversed(shelf.nodes), None)
xml_node.replace_attributes()
xml_node.replace_nodes()
text, data = TextBuffer(), ByteBuffer()
with XmlWriter(text) as writer:
    save_xml(document, writer)
with XmlWriter(text) as writer:
    writer.node(child)
save_xml(made, "a.xml")
save_xml(document, data)
print(
    "\n"
    f"{text.getvalue()} {list(data.getvalue())[0]} "
    f"{list(Path('a.xml').read_bytes())[0]} {next(iter(read_lines('a.xml')))}"
)
load_xml("a.xml", into=document)
load_xml(ArrayStream(list(data.getvalue())), into=made)
print(document.root.name + made.root.name)
load_xml(StringIO("<z/>", newline=""), into=made)
print(xml_text(made, indented=False))

made = XmlDocument(keeps_declaration=True)
load_xml(XmlReader(StringIO(TEXT, newline="")), into=made)
shelf, book = made.root, checked_cast(made.root.child_named("book").clone(), XmlElement)
print(
    f"{checked_cast(next(iter(made.nodes), None), XmlDeclaration).version} "
    f"{shelf.find(qualified('urn:x', 'map')).is_empty} "
    f"{book.get(qualified('urn:x', 'lang'), '')} "
    f"{len(made.descendants(qualified('urn:x', 'map')))} "
    f"{len(book.descendants(qualified('urn:x', 'map')))}"
)
name = book.attributes[0].parent.name
value = book.attributes["id"]
book.attributes.discard("id")
print(f"{name} {(None if isinstance(value, XmlContainer) else value.value) or ''}")
book.replace_attributes()
book.append(XmlElement.named("new", None)).attributes.put(
    XmlAttribute(qualified("urn:p", "q"), prefix="p" or None)
)
w = XmlWriter(sys.stdout, XmlStyle(breaks_empty=True), is_direct=True)
for node_value in book.nodes:
    w.node(node_value)
navigator = tree
price = xpath_first(navigator, "//book[2]/price")
print(
    "\n"
    f"{local_name(price.tag)} {xml_text(price)} {from_xml(price.value, int)} "
    f"{format_double(from_xml(price.value, float))} "
    f"{len(ListCursor(xpath(navigator, '//y:map', prefixes)))} {({} is not None)}"
)
print(
    int32(
        len(ListCursor(xpath(load_xml("a.xml"), "//i")))
        + len(ListCursor(xpath(load_xml(ArrayStream(list(data.getvalue()))), "//book")))
    )
)
