from __future__ import annotations

import math
from copy import copy
from dataclasses import dataclass
from enum import Enum

from unsharp_support import (
    INT32_MIN,
    Decimal96,
    OpenEnum,
    checked_index,
    checked_int,
    div32,
    error_message,
    flags_text,
    format_double,
    int32,
    rem,
    saturate,
)


class Tri:
    def __init__(self, v: int) -> None:
        self.v = v

    def is_true(self) -> bool:
        return self.v > 0

    def is_false(self) -> bool:
        return self.v < 0

    def __and__(self, other: Tri) -> Tri:
        return Tri(min(self.v, other.v))

    def __or__(self, other: Tri) -> Tri:
        return Tri(max(self.v, other.v))

    def logical_not(self) -> Tri:
        return Tri(-self.v)

    def __str__(self) -> str:
        return f"T{self.v}"


@dataclass
class Meter:
    v: float = 0.0

    def to_double(self) -> float:
        return self.v

    @staticmethod
    def from_int(i: int) -> Meter:
        return Meter(v=float(i))

    def increment(self) -> Meter:
        self.v += 1
        return copy(self)


@dataclass(eq=False, kw_only=True)
class Flag:
    on: bool

    @staticmethod
    def to_bool(f: Flag | None) -> bool:
        return f is not None and f.on


@dataclass(frozen=True)
class Sat:
    b: int = 0

    def __add__(self, other: Sat) -> Sat:
        return Sat(b=(self.b + other.b) & 0xFF)

    def add_checked(self, other: Sat) -> Sat:
        return Sat(b=checked_int(self.b + other.b, "Byte"))

    def __lshift__(self, n: int) -> Sat:
        return Sat(b=(self.b << n) & 0xFF)

    def shift_right_unsigned(self, n: int) -> Sat:
        return Sat(b=self.b >> n)


class Perm(OpenEnum):
    NONE = 0
    R = 1
    W = 2
    X = 4

    def __str__(self) -> str:
        return flags_text(self).title()


class Big(Enum):
    A = 1 << 40


class Day(OpenEnum):
    MON = 0
    TUE = 1
    WED = 2

    def __str__(self) -> str:
        return self.name.title()


def t(v: int) -> Tri:
    print(f"{v};", end="")
    return Tri(v)


def main() -> None:
    left = t(1)
    left = left if left.is_false() else left & t(0)
    print(left if left.is_true() else left | t(-1).logical_not())
    left = t(-1)
    if (left if left.is_false() else left & t(1)).is_true():
        print("y")
    print("a" if t(0).is_true() else "b")
    while t(1).logical_not().is_true():
        pass

    m = Meter.from_int(int(3.9))
    m = copy(m).increment()
    print(
        f"{format_double(m.to_double() / 2)} {saturate(m.to_double(), 'Int32')} "
        f"{m.to_double() > 3} {format_double(math.sqrt(m.to_double()))}"
    )
    previous_m = m
    m = copy(previous_m).increment()
    old = copy(previous_m)
    print(format_double(old.v))
    f: Flag | None = None
    print(not Flag.to_bool(f))
    print(Flag.to_bool(f) or True)
    print(Flag.to_bool(Flag(on=True)) and not Flag.to_bool(f))
    print(not Flag.to_bool(f))
    s = Sat(b=200)
    print(f"{(s + s).b} {(s << 1).shift_right_unsigned(2).b}")
    try:
        print(s.add_checked(s).b)
    except OverflowError:
        print("of")

    p = Perm.R | Perm.X
    print(
        f"{Perm(~p.value & 0xFF)} {Perm(~p.value & 0xFF).value} {p & ~Perm.R} {Perm(8)} "
        f"{(p & Perm.W) == 0} {p != 0} {format_double(float(p.value) / 2)} {Perm(3)} "
        f"{chr(Perm(65).value)} {int32(Big.A.value)} {Day(p.value)} "
        f"{Decimal96(p.value):zf}"
    )
    d = Day.WED
    d = Day(d.value + 1)
    print(
        f"{d} {Day(rem(int32(d.value + 1), 3))} {d.value - Day.MON.value} "
        f"{Day(d.value - 1)} {Day(-1)} {rem(Day(-7).value, 3)} {Day.TUE}"
    )
    z = Day.MON
    print(z)

    def a(b: bool) -> bool:
        print("t" if b else "f", end="")
        return b

    r = (a(False) & a(True)) | (a(True) ^ a(False))
    r &= a(False)
    r |= a(True)
    print(r)
    i = 0
    print(i + (i + 1) * (i + 1 + 1) - -(i + 1 + 1 - 1))
    i += 1
    i += 1
    i -= 1
    a_list = [1, 2, 3]
    previous_i = i
    i = 2
    a_list[previous_i] = i
    a_list[checked_index(i)] = int32(a_list[checked_index(i)] + a_list[i - 1])
    i -= 1
    print(f"{','.join(map(str, a_list))}{i}")
    zero, k = 0, 1
    try:
        value = k // zero
        previous_k = k
        k += 1
        print(value + previous_k)
    except ZeroDivisionError as e:
        print(f"{error_message(e)}{k}")

    try:
        k % zero
        print("no")
    except ZeroDivisionError:
        print("dz")

    try:
        q = 5 // zero
        print("no")
    except ArithmeticError as e:
        print(error_message(e))

    try:
        dz = Decimal96(zero)
        print(f"{dz / dz:zf}")
    except ZeroDivisionError as e:
        print(error_message(e))

    try:
        dz = Decimal96(zero)
        print(f"{5 % dz:zf}")
    except Exception as e:
        print(error_message(e))

    try:
        mn = INT32_MIN
        print(div32(mn, zero - 1))
    except OverflowError as e:
        print(e)

    try:
        b = 255
        b = checked_int(b + 1, "Byte")
    except OverflowError:
        print("b")

    try:
        print(Perm(checked_int(k * 300, "Byte")))
    except OverflowError:
        print("e")


if __name__ == "__main__":
    main()
