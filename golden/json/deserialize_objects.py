from __future__ import annotations

import asyncio
import io
import sys
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import Annotated, Any, Generic, TypeVar

from unsharp_support import (
    WEB_JSON,
    ByteBuffer,
    EnumsByName,
    Int64,
    JsonCommentHandling,
    JsonElement,
    JsonError,
    JsonFields,
    JsonIgnoreCondition,
    JsonMember,
    JsonNumberHandling,
    JsonOptions,
    OpenEnum,
    SortedDict,
    checked_argument,
    culture_key,
    dump_json,
    equals,
    format_date,
    format_double,
    format_value,
    int32,
    list_index,
    load_json,
    plain_text,
    run_with_deep_stack,
)


class JsonUnmappedMemberHandling(OpenEnum):
    SKIP = 0
    DISALLOW = 1

    def __str__(self) -> str:
        return self.name.title()


T = TypeVar("T")


class Level(Enum):
    BASIC = 0
    GOLD = 1

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Person:
    name: str | None
    age: int = 18

    def to_json_dict(self) -> dict[str, Any]:
        return {"Name": self.name, "Age": self.age}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Person:
        return Person(data.argument("Name", str), data.argument("Age", int, 18))

    def __str__(self) -> str:
        return f"Person {{ Name = {self.name or ''}, Age = {self.age} }}"


@dataclass(frozen=True)
class Spot:
    x: float = 0.0

    def to_json_dict(self) -> dict[str, Any]:
        return {"X": self.x}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Spot:
        return Spot(x=data.get("X", float))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Spot) and equals(self.x, other.x)


@dataclass(eq=False, kw_only=True)
class Page(Generic[T]):
    __qualname__ = "Page`1"
    first: T
    items: list[T] | None = field(default_factory=list)

    @staticmethod
    def from_json_dict(data: JsonFields) -> Page[T]:
        return Page(first=data.get("First", T), items=data.get("Items", list[T], []))


@dataclass(eq=False, kw_only=True)
class Shop:
    name: str | None
    motto: str | None
    tables: int = 4
    stock: dict[str, int] | None = field(default_factory=dict)
    owner: Person | None
    opened: datetime
    level: Level
    spot: Spot
    serial: int
    rest: dict[str, JsonElement] | None = None

    def to_json_dict(self) -> dict[str, Any]:
        return {
            "Name": self.name,
            "Motto": self.motto,
            "Tables": self.tables,
            "Stock": self.stock,
            "Owner": self.owner,
            "Opened": self.opened,
            "Level": JsonMember(self.level, Annotated[Level, EnumsByName(), "by type"]),
            "Spot": self.spot,
            "Serial": JsonMember(
                self.serial,
                Annotated[Int64, JsonNumberHandling.ALLOW_READING_FROM_STRING],
            ),
            "Rest": JsonMember(self.rest, is_spread=True),
        }

    @staticmethod
    def from_json_dict(data: JsonFields) -> Shop:
        data.require("Name")
        shop = Shop(
            name=data.get("Name", str),
            motto=data.get("Motto", str),
            tables=data.get("Tables", int, 4),
            stock=data.get("Stock", dict[str, int], {}),
            owner=data.get("Owner", Person),
            opened=data.get("Opened", datetime),
            level=data.get("Level", Annotated[Level, EnumsByName(), "by type"]),
            spot=data.get("Spot", Annotated[Spot, "struct"], Spot()),
            serial=data.get(
                "Serial", Annotated[Int64, JsonNumberHandling.ALLOW_READING_FROM_STRING]
            ),
        )
        if data.has_rest("*"):
            shop.rest = data.get("*", dict[str, JsonElement])
        return shop


async def main() -> None:
    def load(t_shape: Any, json: str) -> T:
        return load_json(json, t_shape, WEB_JSON.copy())

    shop = load_json(
        '{"Name": "Corner", "Stock": {"fig": 3}, "Owner": {"Name": "Ann"}, '
        '"Opened": "2021-04-05T06:07:08",\n'
        ' "Level": "Gold", "Spot": {"X": 1.5}, "other": [1, 2], "Serial": "12"}',
        Shop,
    )
    print(
        f"{shop.name or ''} {shop.stock['fig']} {shop.owner or ''} "
        f"{format_date(shop.opened, 's')} {shop.level} {format_double(shop.spot.x)} "
        f"{shop.tables} {shop.serial}"
    )
    print(f"[{shop.motto or ''}] {shop.rest['other']} {dump_json(shop)}")
    items = load(list[Person], '[{"name": "Bo", "AGE": "41"}]')
    print(items[list_index(items, 0)] or "")
    print(load(Page[Person], '{"first": {"name": "Cy"}, "items": []}').first or "")
    print(
        int32(
            load(Page[int], '{"items": [4, 5]}').first
            + load(Annotated[list[int], "array"], "[9]")[0]
        )
    )
    print(
        " ".join(
            f"[{key or ''}, {plain_text(value)}]"
            for key, value in checked_argument(
                load(
                    Annotated[
                        dict[str, float | None], lambda: SortedDict(key=culture_key)
                    ],
                    '{"b": null, "a": 2.5}',
                ),
                "values",
            ).items()
        )
    )
    print(format_value(load_json(' {"Name": "Di"}', Person)))
    print(load_json(list("null".encode()), Person) is None)
    print(format_value(load(dict[str, object], '{"a": [1, true]}')["a"]))

    lenient = JsonOptions(
        ignore_case=True,
        trailing_commas=True,
        comments=JsonCommentHandling.SKIP,
        numbers=JsonNumberHandling.ALLOW_READING_FROM_STRING
        | JsonNumberHandling.ALLOW_NAMED_FLOATING_POINT_LITERALS,
        refuse_unknown=1,
        max_depth=8,
    )
    print(load_json('{ /* who */ "name": "Ed", "age": "5", }', Person, lenient) or "")
    print(
        f"{JsonNumberHandling.STRICT} {JsonNumberHandling.WRITE_AS_STRING} "
        f"{JsonCommentHandling.DISALLOW} {JsonIgnoreCondition.ALWAYS} "
        f"{JsonIgnoreCondition.NEVER} {JsonIgnoreCondition.WHEN_WRITING_DEFAULT} "
        f"{JsonUnmappedMemberHandling(0)}"
    )

    for bad in [
        '{"Name": 5}',
        '{"Name": "x", "Tables": 1.5}',
        "{'Name': 1}",
        "{}",
        '{"Tables": 1,',
        "",
    ]:
        try:
            load_json(bad, Shop)
        except JsonError as error:
            print(
                f"{error} {error.path or ''} "
                f"{'' if error.line is None else error.line} "
                f"{'' if error.column is None else error.column}"
            )

    stream = ByteBuffer()
    stream.write(dump_json(Person("Flo", 3)).encode())
    stream.seek(0)
    print(load_json(stream, Person) or "")
    stream.seek(0)
    stream.write(dump_json(Person("Gus", 4)).encode())
    stream.seek(0)
    print(load_json(stream, Person) or "")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
