from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import cast

from unsharp_support import (
    INT32_MAX,
    OpenEnum,
    format_double,
    int32,
    int64,
    nullable_and,
    plain_text,
    rem,
    require_value,
    saturate,
    span_text,
    to_text,
)


class Color(OpenEnum):
    RED = 0
    GREEN = 5

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Money:
    v: int

    def __add__(self, other: Money) -> Money:
        return Money(int32(self.v + other.v))

    @staticmethod
    def are_equal(a: Money, b: Money) -> bool:
        return a.v == b.v

    @staticmethod
    def are_different(a: Money, b: Money) -> bool:
        return a.v != b.v

    def __lt__(self, other: Money) -> bool:
        return self.v < other.v

    def __gt__(self, other: Money) -> bool:
        return self.v > other.v

    def __neg__(self) -> Money:
        return Money(int32(-self.v))

    @staticmethod
    def from_int(v: int) -> Money:
        return Money(v)

    def to_double(self) -> float:
        return self.v / 100.0

    def __eq__(self, o: object) -> bool:
        return isinstance(o, Money) and Money.are_equal(o, self)

    def __hash__(self) -> int:
        return self.v

    def __str__(self) -> str:
        return f"${self.v}"


def n(v: int | None) -> int | None:
    print("n", end="")
    return v


def main() -> None:
    a: int | None = 7
    value: int | None = None
    l = a
    d = None if a is None else float(a)
    b: int | None = 255
    c = "x"
    m = Decimal("1.5")
    col = Color.GREEN
    nc: Color | None = None
    print(
        f"{None if a is None else int(a / 2)} "
        f"{None if a is None else rem(int32(-a), 4)} "
        f"{plain_text(None if value is None else int32(value + 1))} "
        f"{None if l is None or a is None else int64(l * a)} "
        f"{format_double(None if d is None else d / 2)} {None if a is None else ~a} "
        f"{None if a is None else int32(a << 2)} "
        f"{None if m is None or a is None else m * a} "
        f"{None if c is None else ord(c) + 1} {c == 'x'} {c is not None and c > 'a'}"
    )
    b = None if b is None else (b + 1) & 0xFF
    value = None if value is None else int32(value + 1)
    a = None if a is None else int32(a + 3)
    a = None if a is None else int32(a - 1)
    text = f"{b}"
    other_text = f"{'' if value is None else value}"
    next_text = f"{a}"
    other_value = n(value)
    next_value = n(a)
    inner_text = plain_text(
        None
        if other_value is None or next_value is None
        else int32(other_value + next_value)
    )
    other_value = n(value)
    next_value = n(a)
    inner_value = n(a)
    new_value = n(a)
    print(
        f"{text} {other_text} {next_text} {inner_text} "
        f"{other_value is not None and next_value is not None and other_value < next_value} "
        f"{inner_value is not None and new_value is not None and inner_value >= new_value} "
        f"{value is not None and value >= value} {value == value}"
    )
    print(
        f"{col == Color.GREEN} {nc == Color.GREEN} "
        f"{col is not None and col > Color.RED} {None if col is None else col.value} "
        f"{plain_text(None if nc is None else nc.value)} "
        f"{None if a is None else Color(a)} {None if col is None else col | Color.RED} "
        f"{None if col is None else Color(col.value - 1)} {require_value(col).value}"
    )
    x = Money.from_int(5)
    y: Money | None = None
    money = Money.from_int(5)
    other_money = Money.from_int(6)
    next_money = Money.from_int(6)
    print(
        f"{None if x is None else x + x} "
        f"{to_text(None if x is None or y is None else x + y)} "
        f"{x is y if x is None or y is None else x == y} "
        f"{y is y if y is None else y == y} {x is money if x is None else x == money} "
        f"{x is not None and x < other_money} {y is not None and y < next_money} "
        f"{None if x is None else -x} "
        f"{format_double(None if x is None else x.to_double())} "
        f"{plain_text(None if y is None else y.to_double())} {x is not None} "
        f"{y is None}"
    )
    k = 3
    z: Money | None = None if k is None else Money.from_int(k)
    print(z)
    z = None if value is None else Money.from_int(value)
    print(z is not None)
    v = a
    print(
        f"{None if d is None else saturate(d, 'Int32')} "
        f"{None if a is None else (a * 100) & 0xFF} {require_value(a)} "
        f"{format_double(require_value(a) / 2)} {v if v is not None else 0}"
        f"{a is not None and a > 3}"
    )
    t = datetime(2020, 1, 2)
    date_time = datetime(2020, 1, 1)
    s = None if t is None else t - date_time
    print(f"{span_text(s)} {t is not None and t > datetime.min} {t is None}")
    big = INT32_MAX
    print(None if big is None else int32(big + 1))
    o = a
    other_value = cast(int | None, o)
    print(None if other_value is None else int32(other_value + 1))
    print(o if o is not None else -1)
    q: bool | None = None
    if q is not True:
        print(plain_text(None if q is None else q ^ True))
    q = nullable_and(q, False)
    print(plain_text(q))
    print((a, value) == (9, None))
    tp = (1, 2.0)
    ti = (3, 4)
    tp = (ti[0], float(ti[1]))
    print(format_double(tp[1] / 8))


if __name__ == "__main__":
    main()
