from __future__ import annotations

import builtins
import io
import sys
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import Any

from unsharp_support import (
    CAMEL_CASE,
    Decimal96,
    EnumsByName,
    Int64,
    JsonFields,
    JsonIgnoreCondition,
    JsonMember,
    LooseJsonError,
    LooseOptions,
    LooseReadError,
    LooseShapeError,
    OpenEnum,
    Single,
    add_property,
    checked_receiver,
    checked_sum,
    dump_loose,
    float32,
    format_date,
    format_double,
    format_value,
    load_loose,
    plain_text,
    run_with_deep_stack,
    select_token,
    token_text,
    token_type,
    token_value,
)


class NullValueHandling(OpenEnum):
    INCLUDE = 0
    IGNORE = 1

    def __str__(self) -> str:
        return self.name.title()


class ReferenceLoopHandling(OpenEnum):
    ERROR = 0
    IGNORE = 1

    def __str__(self) -> str:
        return self.name.title()


class MissingMemberHandling(OpenEnum):
    IGNORE = 0
    ERROR = 1

    def __str__(self) -> str:
        return self.name.title()


class Required(OpenEnum):
    DEFAULT = 0
    ALLOW_NULL = 1
    ALWAYS = 2

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class JTokenType(OpenEnum):
    OBJECT = 1
    ARRAY = 2
    INTEGER = 6
    FLOAT = 7
    STRING = 8
    BOOLEAN = 9
    NULL = 10
    DATE = 12

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class RateListToJsonDictRow:
    rate: float
    list: builtins.list[float]

    def to_json_dict(self) -> dict[str, Any]:
        return {"Rate": self.rate, "List": JsonMember(self.list, list[Single])}

    def __str__(self) -> str:
        return f"{{ Rate = {format_double(self.rate)}, List = System.Single[] }}"


class State(Enum):
    NEW = 0
    SENT = 1

    def __str__(self) -> str:
        return self.name.title()


@dataclass(eq=False)
class Item:
    name: str | None = None
    count: int = 0

    def to_json_dict(self) -> dict[str, Any]:
        return {"Count": self.count, "Name": self.name}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Item:
        return Item(count=data.get("Count", int), name=data.get("Name", str))

    def __str__(self) -> str:
        return type(self).__qualname__


@dataclass(eq=False, kw_only=True)
class Gift(Item):
    from_: str | None

    def to_json_dict(self) -> dict[str, Any]:
        return {"Count": self.count, "From": self.from_, "Name": self.name}


@dataclass(eq=False, kw_only=True)
class Order:
    id: int
    customer: str | None
    total: Decimal96
    state: State = State.NEW
    item: Item | None
    tags: list[str] | None = field(default_factory=lambda: ["a"])
    day: datetime
    next: Order | None = None
    secret: int = 0
    note: str | None = None

    def to_json_dict(self) -> dict[str, Any]:
        return {
            "Id": self.id,
            "customer_name": self.customer,
            "Total": self.total,
            "State": self.state,
            "Item": JsonMember(self.item, Item),
            "Tags": self.tags,
            "Day": self.day,
            "Next": self.next,
            "Note": JsonMember(self.note, omit=JsonIgnoreCondition.WHEN_WRITING_NULL),
        }

    @staticmethod
    def from_json_dict(data: JsonFields) -> Order:
        order = Order(
            id=data.get("Id", int),
            customer=data.get("customer_name", str),
            total=data.get("Total", Decimal96),
            state=data.get("State", State),
            item=data.get("Item", Item),
            day=data.get("Day", datetime),
            next=data.get("Next", Order),
            note=data.get("Note", str),
        )
        if "Tags" in data:
            data.fill("Tags", list[str], order.tags)
        return order

    def __str__(self) -> str:
        return "Order"


def main() -> None:
    order = Order(
        id=7,
        customer="Zoë <b>",
        total=Decimal96(3),
        item=Gift(name="box", from_="Ann"),
        day=datetime(2020, 1, 2),
    )
    print(dump_loose(order))
    print(dump_loose(RateListToJsonDictRow(2.0, [float32(0.1)]), indented=True))
    print(dump_loose(State.SENT, LooseOptions(converters=[EnumsByName()])))
    settings = LooseOptions(
        indented=0,
        omits_nulls=1,
        omits_defaults=0,
        skips_loops=1,
        refuse_unknown=1,
        date_format="yyyy-MM-dd",
        naming=CAMEL_CASE,
    )
    settings.converters.append(EnumsByName())
    order.next = order
    print(dump_loose(order, settings))
    print(dump_loose(Item(), LooseOptions(omits_defaults=1), kind=Item))
    print(
        f"{NullValueHandling(0)} {ReferenceLoopHandling(0)} {MissingMemberHandling(0)} "
        f"{Required(0)} {Required(1)} {Required(2)}"
    )

    read = load_loose(
        "{ id: '5', 'CUSTOMER_NAME': 12, /* c */ total: 1.50, state: 'sent', "
        "tags: ['b'], day: '2021-02-03', }",
        Order,
    )
    print(
        f"{read.id} {read.customer or ''} {read.total:zf} {read.state} "
        + "+".join(text or "" for text in read.tags)
        + f" {read.day.month}"
    )
    try:
        load_loose("{other: 1}", Item, options=settings)
    except LooseShapeError:
        print("unknown member")
    try:
        load_loose("{")
    except LooseReadError:
        print("cut short")
    try:
        raise LooseJsonError("own")
    except LooseJsonError:
        print("own")

    root = load_loose(
        '{"name": "Ann", "age": 30, "rate": 1.5, "ok": true, "pet": null, '
        '"born": "1990-01-02T03:04:05", "tags": [{"id": 4}]}'
    )
    items = root.get("name")
    print(
        f"{'' if items is None else token_text(items)} "
        f"{token_value(root.get('name'), str) or ''} "
        f"{token_value(root.get('age'), int)} {token_value(root.get('age'), Int64)} "
        f"{format_double(token_value(root.get('rate'), float))} "
        f"{token_value(root.get('rate'), Decimal96):zf} "
        f"{token_value(root.get('ok'), bool)} "
        f"{plain_text(token_value(root.get('pet'), int | None))} "
        f"{format_date(token_value(root.get('born'), datetime), 'd')}"
    )
    items = select_token(root, "tags[0].id")
    print(
        f"{'' if items is None else token_text(items)} "
        f"{token_value(root.get('tags')[0].get('id'), int)} "
        f"{token_value(root.get('age'), str) or ''} "
        f"[{token_text(checked_receiver(root.get('pet')))}] {root.get('none') is None} "
        f"{len(root)} {'ok' in root}"
    )
    for prop in list(root.items()):
        print(f"{prop[0]}:{JTokenType(token_type(prop[1]))} ", end="")
    for name, value in root.items():
        print((name if token_type(value) in (1, 2, 10, 12) else "") or "", end="")
    age = root.get("age")
    print(
        f" {JTokenType(6)} {JTokenType(7)} {JTokenType(8)} {JTokenType(9)} "
        f"{age is not None} {'' if age is None else token_text(age)} "
        f"{root.pop('born', None) is not None}"
    )
    made = {
        "a": "x",
        "b": True,
        "c": 1,
        "d": 2,
        "e": 3.0,
        "f": Decimal96(4),
        "g": datetime(2020, 1, 2),
        "h": 5,
        "list": list(load_loose(dump_loose([1, "two"]))),
    }
    add_property(made, "item", load_loose(dump_loose(Item(name="n"))))
    list_: list[Any] = [made.get("c")]
    print(
        f"{dump_loose(made)} "
        f"{load_loose(dump_loose(made.get('item')), Item).name or ''} "
        f"{token_text(list_)} {len(list_)} "
        f"{checked_sum(token_value(each, int) for each in load_loose('[1, 2]'))} "
        f"{token_text(load_loose('3'))}"
    )
    loose = load_loose('{"firstName": "Bo", "home": {"zip": 5}}')
    # TODO: 'firstName' on a dynamic value may behave differently in Python: the input declares no such member
    # TODO: 'home' on a dynamic value may behave differently in Python: the input declares no such member
    # TODO: 'zip' on a dynamic value may behave differently in Python: the input declares no such member
    print(f"{format_value(loose.first_name)} {format_value(loose.home.zip)}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(main)
