import io
import sys
import uuid
from datetime import datetime, timedelta
from typing import Annotated

from unsharp_support import (
    Decimal96,
    FormatError,
    Int64,
    Single,
    UInt32,
    XmlComment,
    XmlElement,
    XmlError,
    XmlText,
    checked_cast,
    checked_receiver,
    checked_sum,
    format_date,
    format_double,
    format_single,
    from_xml,
    local_name,
    namespace_of,
    parse_element,
    parse_xml,
    plain_text,
    qualified,
    run_with_deep_stack,
    single,
    span_text,
    text_of,
    to_text,
    xml_text,
)


def main() -> None:
    document = parse_xml(
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        "<!-- stock -->\n"
        '<shop xmlns:p="urn:price" open="true">\n'
        '  <item id="1" count="5000000000" made="2020-01-02" p:net="1.50">Fig '
        "<b>&amp;</b> nut<![CDATA[ <raw> ]]></item>\n"
        '  <item id="2"><name>Plum</name><weight> 0.5 '
        "</weight><keeps>P1DT2H</keeps><tags></tags><box/></item>\n"
        '  <p:note key="0f8fad5b-d9cb-469f-a165-70867728950e" '
        'keeps="PT0.5S">2021-03-04T05:06:07</p:note>\n'
        "</shop>"
    )
    price = "urn:price"
    shop = document.root
    fig, plum, note = (
        shop.find("item"),
        list(shop.findall("item"))[-1],
        shop.find(qualified(price, "note")),
    )
    print(xml_text(document))
    print(
        f"{'' if document.declaration is None else document.declaration} "
        f"{document.declaration.version or ''} {document.declaration.encoding or ''} "
        f"{len(str(checked_receiver(document.declaration)))}"
    )
    for item in document.findall(".//item"):
        print(
            f"{item.attrib['id']} {item.value} [{item.get('made') or ''}] "
            f"[{text_of(item.find('name')) or ''}] {len(item) > 0} "
            f"{len(item.attrib) > 0} {item.parent_element.tag}"
        )
    print(
        " ".join(
            local_name(each.tag) + ("/" if each.is_empty else "")
            for each in shop.descendants()
        )
    )
    print(
        " | ".join(
            f"{node.kind} {xml_text(node)} {isinstance(node, XmlText)}"
            for node in list(fig.nodes)
        )
    )
    print(
        f"{' '.join(map(xml_text, fig.attributes))} {next(iter(shop.attributes), None).is_declaration} {next(iter(shop.attributes), None).tag} "
        + xml_text(single([each for each in fig.attributes if each.tag == "id"]))
    )
    print(
        f"{'' if note is None else xml_text(note)} {namespace_of(note.tag)} "
        f"{namespace_of(note.tag) == price} "
        f"{note.tag != qualified('urn:price', 'note')} {note.tag == 'note'} "
        f"{price != ''}"
    )
    x_namespace = shop.declarations().get("p")
    print(
        f"{note.tag} {price} http://www.w3.org/XML/1998/namespace "
        f"[{shop.namespace_for('')}] {'' if x_namespace is None else x_namespace} "
        f"{sum(1 for _ in shop.descendants(qualified(price, 'note')))}"
    )
    name, weight = plum.find("name"), plum.find("weight")
    print(
        "/".join(
            e.tag
            for e in [
                name,
                *[each for each in name.ancestors() if isinstance(each, XmlElement)],
            ]
        )
        + f" {sum(1 for _ in [each for each in name.ancestors() if isinstance(each, XmlElement)])} {sum(1 for _ in [each for each in name.ancestors() if each.tag == 'shop'])} {sum(1 for _ in [each for each in weight.siblings(1) if isinstance(each, XmlElement)])} {sum(1 for _ in [each for each in weight.siblings(-1)[::-1] if isinstance(each, XmlElement)])}"
    )
    x_node = name.sibling(1)
    print(
        f"{'' if x_node is None else xml_text(x_node)} {name.sibling(-1) is None} "
        f"{checked_cast(next(iter(document.nodes), None), XmlComment).value} "
        f"{checked_cast(next(reversed(fig.nodes), None), XmlText).value} "
        f"{sum(1 for _ in list(shop.subtree())[1:])} "
        f"{sum(1 for _ in list(plum.iter()))} {name.document is document}"
    )
    print(
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node])} "
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node if found.tag == 'name'])} "
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node.descendants()])} "
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node.descendants() if found.tag == 'b'])} "
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node.attributes])} "
        f"{checked_sum(from_xml(text_of(identifier), int) for identifier in [found for node in list(shop) if node is not None for found in node.attributes if found.tag == 'id'])}"
    )

    one, net, made, none, nothing = (
        XmlElement("n", 1),
        fig.attribute(qualified(price, "net")),
        fig.attribute("made"),
        shop.find("none"),
        shop.attribute("none"),
    )
    print(
        f"{text_of(name)} {from_xml(text_of(one), bool)} {from_xml(text_of(one), int)} "
        f"{from_xml(text_of(one), Int64)} "
        f"{format_double(from_xml(text_of(weight), float))} "
        f"{format_single(from_xml(text_of(weight), Single))} "
        f"{from_xml(text_of(weight), Decimal96):zf} "
        f"{format_date(from_xml(text_of(note), datetime), 's')} "
        f"{span_text(from_xml(text_of(plum.find('keeps')), timedelta))} "
        f"{from_xml(text_of(XmlElement('g', uuid.UUID(int=0))), uuid.UUID)}"
    )
    print(
        f"{plain_text(from_xml(text_of(none), bool | None))} "
        f"{from_xml(text_of(one), int | None)} "
        f"{plain_text(from_xml(text_of(none), Int64 | None))} "
        f"{plain_text(from_xml(text_of(none), float | None))} "
        f"{to_text(from_xml(text_of(none), Decimal96 | None))} "
        f"{to_text(from_xml(text_of(none), datetime | None))} "
        f"{value if (value := from_xml(text_of(none), int | None)) is not None else -1}"
    )
    print(
        f"{text_of(nothing) or ''} {from_xml(shop.get('open'), bool)} "
        f"{from_xml(fig.get('count'), Int64)} "
        f"{format_double(from_xml(text_of(net), float))} "
        f"{format_single(from_xml(text_of(net), Single))} "
        f"{from_xml(text_of(net), Decimal96):zf} "
        f"{format_date(from_xml(text_of(made), datetime), 'd')} "
        f"{span_text(from_xml(note.get('keeps'), timedelta))} "
        f"{from_xml(note.get('key'), uuid.UUID)}"
    )
    print(
        f"{plain_text(from_xml(text_of(nothing), bool | None))} "
        f"{plain_text(from_xml(text_of(nothing), int | None))} "
        f"{plain_text(from_xml(text_of(nothing), Int64 | None))} "
        f"{plain_text(from_xml(text_of(net), float | None))} "
        f"{to_text(from_xml(text_of(nothing), Decimal96 | None))} "
        f"{to_text(from_xml(text_of(nothing), datetime | None))}"
    )
    other_value = from_xml(text_of(none), Single | None)
    guid = from_xml(text_of(none), uuid.UUID | None)
    next_value = from_xml(text_of(net), Single | None)
    value_guid = from_xml(text_of(nothing), uuid.UUID | None)
    print(
        f"{format_date(from_xml(text_of(note), Annotated[datetime, 'offset']), 'u')} "
        f"{from_xml(text_of(one), UInt32)} "
        f"{'' if other_value is None else format_single(other_value)} "
        f"{'' if guid is None else guid} "
        f"{format_date(from_xml(text_of(made), Annotated[datetime, 'offset']), 'u')} "
        f"{from_xml(text_of(next(iter(fig.attributes), None).clone()), UInt32)} "
        f"{'' if next_value is None else format_single(next_value)} "
        f"{'' if value_guid is None else value_guid}"
    )
    print(
        f"{qualified(price, 'a') == '{urn:price}a'} "
        f"{sum(1 for _ in [each for each in name.siblings(1) if each.tag == 'box'])} "
        f"{sum(1 for _ in name.siblings(1))} {sum(1 for _ in list(shop.iter('shop')))} "
        f"{next(reversed(fig.attributes), None).value} "
        f"{sum(1 for _ in [found for node in list(shop) if node is not None for found in node.nodes])} "
        f"[{document.declaration.standalone or ''}]"
    )
    try:
        print(from_xml(text_of(name), int))
    except FormatError as error:
        print(error)
    for bad in [
        "<a><b></a>",
        "<a><b>",
        "",
        "text",
        "<a/><b/>",
        "<a>&x;</a>",
        "<a x='1' x='2'/>",
    ]:
        try:
            parse_element(bad)
        except XmlError as error:
            print(f"{error} {error.line} {error.column}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(main)
