from __future__ import annotations

import io
import sys
from abc import ABC
from dataclasses import dataclass
from datetime import datetime
from enum import Enum
from typing import Annotated, Any

from unsharp_support import (
    EnumsByName,
    JsonConverter,
    JsonFields,
    JsonMember,
    JsonOptions,
    JsonReader,
    JsonSubtypes,
    JsonWriter,
    NamingPolicy,
    checked_argument,
    checked_sum,
    dump_json,
    load_json,
    parse_date,
    run_with_deep_stack,
    to_upper,
    write_json,
)


@dataclass(eq=False)
class Pet(ABC):
    name: str | None = ""

    def to_json_dict(self) -> dict[str, Any]:
        return {"Name": self.name}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Pet:
        return data.refuse("abstract")

    def json_subtypes(self) -> Any:
        return JsonSubtypes({Dog: "dog", Cat: "cat"}, "kind")


@dataclass(eq=False)
class Dog(Pet):
    tricks: int = 0

    def to_json_dict(self) -> dict[str, Any]:
        return {"Tricks": self.tricks, "Name": self.name}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Dog:
        dog = Dog()
        data.keep(dog)
        if "Tricks" in data:
            dog.tricks = data.get("Tricks", int)
        if "Name" in data:
            dog.name = data.get("Name", str)
        return dog


@dataclass(eq=False)
class Cat(Pet):
    def to_json_dict(self) -> dict[str, Any]:
        return {"Name": self.name}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Cat:
        cat = Cat()
        data.keep(cat)
        if "Name" in data:
            cat.name = data.get("Name", str)
        return cat


class IHeavy(ABC):
    mass: int

    @staticmethod
    def to_json_dict(value: IHeavy) -> dict[str, Any]:
        return {"Mass": value.mass}


@dataclass(eq=False, kw_only=True)
class Tool(IHeavy):
    mass: int

    @property
    def sharp(self) -> bool:
        return True

    def to_json_dict(self) -> dict[str, Any]:
        return {"Mass": self.mass, "Sharp": self.sharp}


@dataclass(eq=False, kw_only=True)
class Saw(Tool):
    teeth: int

    def to_json_dict(self) -> dict[str, Any]:
        return {"Teeth": self.teeth, "Mass": self.mass, "Sharp": self.sharp}


@dataclass(eq=False)
class Link:
    next: Link | None = None

    def to_json_dict(self) -> dict[str, Any]:
        return {"Next": self.next}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Link:
        link = Link()
        data.keep(link)
        if "Next" in data:
            link.next = data.get("Next", Link)
        return link


class Mood(Enum):
    SAD = 0
    VERY_GLAD = 1

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


@dataclass(frozen=True)
class Money:
    cents: int

    def __str__(self) -> str:
        return f"Money {{ Cents = {self.cents} }}"


@dataclass(eq=False)
class Visit:
    day: datetime = datetime.min
    price: Money | None = None
    mood: Mood = Mood.SAD

    def to_json_dict(self) -> dict[str, Any]:
        return {
            "Day": self.day,
            "Price": JsonMember(
                self.price, Annotated[Money, MoneyConverter(), "by type"]
            ),
            "Mood": JsonMember(self.mood, Annotated[Mood, {Mood.VERY_GLAD: "glad!"}]),
        }

    @staticmethod
    def from_json_dict(data: JsonFields) -> Visit:
        visit = Visit()
        data.keep(visit)
        if "Day" in data:
            visit.day = data.get("Day", datetime)
        if "Price" in data:
            visit.price = data.get(
                "Price", Annotated[Money, MoneyConverter(), "by type"]
            )
        if "Mood" in data:
            visit.mood = data.get("Mood", Annotated[Mood, {Mood.VERY_GLAD: "glad!"}])
        return visit


class Shouting(NamingPolicy):
    def convert_name(self, name: str) -> str:
        return to_upper(name, "invariant")


class DayConverter(JsonConverter[datetime]):
    def read(
        self, reader: JsonReader, type_to_convert: Any, options: JsonOptions
    ) -> datetime:
        return parse_date(checked_argument(reader.to(str), "s"), "dd.MM.yyyy")

    def write(self, writer: JsonWriter, value: datetime, options: JsonOptions) -> None:
        writer.value(f"{value:%d.%m}.{value.year:04d}")

    def handled_type(self) -> Any:
        return datetime


class MoneyConverter(JsonConverter[Money]):
    @property
    def handle_null(self) -> bool:
        return False

    def read(
        self, reader: JsonReader, type_to_convert: Any, options: JsonOptions
    ) -> Money:
        return Money(
            checked_sum(
                load_json(reader.take(), Annotated[list[int], "array"], options)
            )
        )

    def write(self, writer: JsonWriter, value: Money, options: JsonOptions) -> None:
        write_json(writer, [value.cents, 0], options)

    def handled_type(self) -> Any:
        return Money


def main() -> None:
    pets = [Dog(name="Rex", tricks=2), Cat(name="Tom")]
    json = dump_json(pets, kind=list[Pet])
    print(json)
    for pet in load_json(json, list[Pet]):
        print(f"{pet.name or ''} {isinstance(pet, Dog)}")
    tool = Saw(mass=2, teeth=40)
    print(dump_json(tool, kind=Tool) + dump_json(tool) + dump_json(tool, kind=IHeavy))

    options = JsonOptions(naming=Shouting())
    options.converters.append(DayConverter())
    options.converters.append(
        EnumsByName(only=Annotated[Mood, {Mood.VERY_GLAD: "glad!"}])
    )
    options.converters.append(EnumsByName())
    visit: Visit | None = Visit(
        day=datetime(2023, 12, 1), price=Money(250), mood=Mood.VERY_GLAD
    )
    json = dump_json(visit, options)
    print(json)
    visit = load_json(json, Visit, options)
    print(f"{visit.day.month} {visit.price or ''} {visit.mood}")

    ring = Link()
    ring.next = Link(next=ring)
    print(dump_json(ring, JsonOptions(references="cut")))
    keeping = JsonOptions(references="preserve")
    back = load_json(dump_json(ring, keeping), Link, keeping)
    print(back is back.next.next)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(main)
