from __future__ import annotations

import io
import sys
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from io import StringIO
from typing import Annotated, Any, TypeVar

from unsharp_support import (
    ByteBuffer,
    InvalidOperationError,
    NamedType,
    Single,
    TextBuffer,
    XmlFields,
    XmlMapper,
    XmlMember,
    XmlNames,
    XmlReader,
    XmlStyle,
    XmlWriter,
    checked_cast,
    checked_sum,
    error_message,
    float32,
    int32,
)

T = TypeVar("T")


class Utf8Writer(StringIO):
    @property
    def encoding_(self) -> str:
        return "utf-8"

    def __str__(self) -> str:
        return "Utf8Writer"


class State(Enum):
    NEW = 0
    IN_TRANSIT = 1

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


@dataclass(eq=False)
class Line:
    count: int = 0
    text: str | None = None

    def to_xml_dict(self) -> dict[str, Any]:
        return {"@count": self.count, "#text": self.text}

    @staticmethod
    def from_xml_dict(data: XmlFields) -> Line:
        return Line(count=data.get("@count", int), text=data.get("#text", str))

    def xml_names(self) -> Any:
        return XmlNames(subtypes=[Gift])


@dataclass(eq=False)
class Gift(Line):
    from_: str | None = None

    def to_xml_dict(self) -> dict[str, Any]:
        return {"@count": self.count, "#text": self.text, "@From": self.from_}

    @staticmethod
    def from_xml_dict(data: XmlFields) -> Gift:
        return Gift(
            count=data.get("@count", int),
            text=data.get("#text", str),
            from_=data.get("@From", str),
        )


@dataclass(eq=False, kw_only=True)
class Feed:
    title: str | None

    def to_xml_dict(self) -> dict[str, Any]:
        return {"Title": self.title}

    @staticmethod
    def from_xml_dict(data: XmlFields) -> Feed:
        return Feed(title=data.get("Title", str))

    def xml_names(self) -> Any:
        return XmlNames(root="feed", namespace="urn:feed")


@dataclass(eq=False, kw_only=True)
class Order:
    customer: str | None
    id: int
    day: datetime
    state: State
    tags: list[str] | None
    lines: list[Line] = field(default_factory=list)
    notes: list[str] | None = field(default_factory=list)
    discount: int | None = None
    missing: str | None = None
    rank: int = 0
    rank_specified: bool = False
    weight: float
    stamp: list[int] | None = None

    @property
    def total(self) -> int:
        return 5

    def to_xml_dict(self) -> dict[str, Any]:
        return {
            "Weight": XmlMember(self.weight, Single),
            "Stamp": XmlMember(self.stamp, bytes),
            "Customer": self.customer,
            "@Id": self.id,
            "day": XmlMember(self.day, Annotated[datetime, "date"]),
            "State": XmlMember(
                self.state, Annotated[State, {State.IN_TRANSIT: "on-way"}]
            ),
            "labels/label": XmlMember(self.tags, Annotated[list[str], "array"]),
            "Lines": XmlMember(self.lines, list[Line]),
            "note*": XmlMember(self.notes, list[str]),
            "Discount": XmlMember(self.discount, int | None),
            "Missing": self.missing,
            "Rank": XmlMember(self.rank, int, is_written=self.rank_specified),
        }

    @staticmethod
    def from_xml_dict(data: XmlFields) -> Order:
        order = Order(
            weight=data.get("Weight", Single),
            stamp=data.get("Stamp", bytes),
            customer=data.get("Customer", str),
            id=data.get("@Id", int),
            day=data.get("day", Annotated[datetime, "date"]),
            state=data.get("State", Annotated[State, {State.IN_TRANSIT: "on-way"}]),
            tags=data.get("labels/label", Annotated[list[str], "array"]),
            notes=data.get("note*", list[str], []),
            discount=data.get("Discount", int | None),
            missing=data.get("Missing", str),
            rank=data.get("Rank", int),
        )
        data.fill("Lines", list[Line], order.lines)
        order.rank_specified = "Rank" in data
        return order

    def xml_names(self) -> Any:
        return XmlNames(root="order")


def write(t_shape: Any, value: T) -> str:
    text = TextBuffer()
    XmlMapper(t_shape).dump(text, value)
    return text.getvalue()


def read(t_type: Any, t_shape: Any, xml: str) -> T:
    return checked_cast(XmlMapper(t_shape).load(StringIO(xml, newline="")), t_type)


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

order = Order(
    id=7,
    customer="A & B",
    day=datetime(2020, 1, 2),
    state=State.IN_TRANSIT,
    tags=["x", "y"],
    weight=float32(0.1),
)
order.lines.append(Line(count=2, text="fig"))
order.lines.append(Gift(count=1, text="box", from_="Ann"))
order.notes.append("a")
order.notes.append("b")
order.stamp = [1, 2]
xml = write(Order, order)
print(xml)
back: Order | None = read(Order, Order, xml)
print(
    f"{write(Order, back) == xml} {isinstance(back.lines[1], Gift)} "
    f"{back.rank_specified} "
    f"{read(Order, Order, '<order><Rank>1</Rank></order>').rank_specified}"
)
print(
    f"{write(list[Line], [Line(count=1)])}\n"
    f"{write(Annotated[list[int], 'array'], [1, 2])}\n"
    f"{write(Feed, Feed(title='t'))}"
)
print(
    f"{checked_sum(read(NamedType('System.Collections.Generic.List`1[System.Int32]', list), list[int], write(Annotated[list[int], 'array'], [3, 4])))}"
    + (read(Feed, Feed, "<feed xmlns='urn:feed'><Title>u</Title></feed>").title or "")
)
for bad in ["<other/>", "<order><Weight>x</Weight></order>", "<order>"]:
    try:
        read(Order, Order, bad)
    except InvalidOperationError as error:
        print(f"{error} {error_message(error.__cause__)}")

line = Line(count=3)
plain = XmlMapper(type(line), "row")
none: dict[str, str] = {}
none[""] = ""
data, text = ByteBuffer(), Utf8Writer()
plain.dump(text, line, dict([("", ""), ("p", "urn:p")]))
with XmlWriter(text, XmlStyle(omits_declaration=True)) as writer:
    plain.dump(writer, line, none)
with XmlWriter(text) as writer:
    XmlMapper(Line, extra_types=[Gift]).dump(writer, Gift())
plain.dump(data, line, none)
print(
    f"{text.getvalue()}\n" + data.getvalue().decode("utf-8", "replace").lstrip("\ufeff")
)
data = ByteBuffer()
plain.dump(data, line)
data.seek(0)
print(
    int32(
        checked_cast(plain.load(data), Line).count
        + checked_cast(
            plain.load(XmlReader(StringIO("<row count='4'/>", newline=""))), Line
        ).count
    )
)
