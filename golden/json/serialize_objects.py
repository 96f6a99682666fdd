import io
import sys
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from typing import Annotated, Any

from unsharp_support import (
    CAMEL_CASE,
    KEBAB_CASE,
    KEBAB_CASE_UPPER,
    SNAKE_CASE,
    SNAKE_CASE_UPPER,
    WEB_JSON,
    EnumsByName,
    FixedName,
    JsonIgnoreCondition,
    JsonMember,
    JsonOptions,
    LazySequence,
    OrderedSet,
    Properties,
    Single,
    dump_json,
    escape_json,
    escape_json_relaxed,
    float32,
    json_escaper,
)


@dataclass(frozen=True)
class LinesHalfToJsonDictRow:
    lines: int
    half: float

    def to_json_dict(self) -> dict[str, Any]:
        return {
            "Lines": JsonMember(self.lines, is_read_only=True),
            "Half": JsonMember(self.half, Single, is_read_only=True),
        }


class State(Enum):
    NEW = 0
    IN_TRANSIT = 1

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


@dataclass(frozen=True)
class Line:
    fruit: str
    count: int
    price: Decimal

    def to_json_dict(self) -> dict[str, Any]:
        return {"Fruit": self.fruit, "Count": self.count, "Price": self.price}


@dataclass(eq=False, kw_only=True)
class Order:
    internal: int = 3
    id: int
    customer: str = ""
    placed: datetime
    state: State = State.IN_TRANSIT
    lines: list[Line] = field(default_factory=list)
    labels: set[str] = field(default_factory=OrderedSet)
    note: str | None = None
    weight: float = 0.0
    stamp: list[int] | None = None
    secret: str = "x"
    discount: int = 0
    coupon: str | None = None

    @property
    def total(self) -> Decimal:
        return sum((line.count * line.price for line in self.lines), Decimal(0))

    def to_json_dict(self) -> dict[str, Any]:
        return {
            "Total": JsonMember(self.total, is_read_only=True),
            "Id": self.id,
            FixedName("customer_Name"): self.customer,
            "Placed": self.placed,
            "State": self.state,
            "Lines": JsonMember(self.lines, is_read_only=True),
            "Labels": JsonMember(self.labels, is_read_only=True),
            "Note": self.note,
            "Weight": JsonMember(self.weight, Single),
            "Stamp": JsonMember(self.stamp, bytes),
            "Discount": JsonMember(
                self.discount, omit=JsonIgnoreCondition.WHEN_WRITING_DEFAULT
            ),
            "Coupon": JsonMember(self.coupon, omit=JsonIgnoreCondition.NEVER),
            "Internal": JsonMember(self.internal, is_field=True),
        }


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

order = Order(id=7, customer="Zoë <admin>", placed=datetime(2024, 3, 9, 14, 5))
order.lines.append(Line("fig", 2, Decimal("1.50")))
order.lines.append(Line("plum", 1, Decimal("0.25")))
order.weight = float32(1.1)
order.stamp = [1, 2, 255]
order.labels.add("red")
order.labels.add("blue")
order.labels.add("amber")
print(dump_json(order))
print(dump_json(order, WEB_JSON))
print(dump_json(order.lines[0], JsonOptions()))

options = JsonOptions(
    indented=True,
    indent_size=1,
    indent_char="\t",
    naming=SNAKE_CASE,
    omit=JsonIgnoreCondition.WHEN_WRITING_NULL,
    escape=escape_json_relaxed,
    include_fields=True,
    skip_read_only=True,
)
options.converters.append(EnumsByName(CAMEL_CASE))
print(dump_json(order, options))
flat = options.copy(indented=False, key_naming=KEBAB_CASE_UPPER)
print(dump_json({"firstKey": 1.0, "Second": None, "third": order.lines[1]}, flat))
print(
    dump_json(
        Properties(
            {
                "UserName": JsonMember("ann", is_read_only=True),
                "Missing": JsonMember(None, is_read_only=True),
                "Inner": JsonMember(
                    Properties({"Scores": JsonMember([1, 2], is_read_only=True)}),
                    is_read_only=True,
                ),
            }
        ),
        WEB_JSON,
    )
)
print(
    dump_json(
        LazySequence(
            lambda: (
                Properties(
                    {
                        "Fruit": JsonMember(line.fruit, is_read_only=True),
                        "Sum": JsonMember(line.count * line.price, is_read_only=True),
                    }
                )
                for line in order.lines
            )
        )
    )
)
summary = LinesHalfToJsonDictRow(len(order.lines), float32(0.1))
print(f"{summary.lines} {dump_json(summary)}")
print(dump_json([1, 2, 3], kind=Annotated[list[int], "stack"]))
print(dump_json({State.IN_TRANSIT: timedelta(minutes=90)}))
print(dump_json((1, date(2020, 1, 2)), kind=Annotated[tuple[int, date], "pair"]))
print(len(list(dump_json(order.lines).encode())))
print(
    SNAKE_CASE_UPPER.convert_name("XMLHttp2Request")
    + KEBAB_CASE.convert_name("IOStream")
)
for encoder in [
    escape_json,
    json_escaper(range(65536)),
    json_escaper(range(128), range(1024, 1280), range(19968, 40960)),
    json_escaper(range(128), range(128, 256)),
]:
    print(dump_json('é ж 中 "+"\n', JsonOptions(escape=encoder)))
