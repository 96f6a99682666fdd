from decimal import Decimal
from typing import cast

from unsharp_support import Char, Double, Int32, equals, new_box

number = 5
first, second = Int32(number), Int32(number)
same = first

print(first is second)
print(first is same)
print(equals(first, second))
print(int(cast(int, first)) == int(cast(int, second)))
print("False")

one = Int32(1)
one_real, yes, one_money = Double(1.0), True, new_box(Decimal(1))
print(
    f"{equals(one, one_real)} {equals(one, yes)} {equals(one, one_money)} "
    f"{equals(one, Int32(1))}"
)
print(f"{number == 5} False {number == 5} {number == 5.0}")

letter, word = Char("a"), "a"
print(equals(letter, word))

empty: int | None = None
boxed_empty = None if empty is None else Int32(empty)
print(f"{boxed_empty is None} {boxed_empty is None} {first is None}")
