from __future__ import annotations

import sys

from unsharp_support import format_double, require_value, saturate


class Meters:
    def __init__(self, value: float) -> None:
        self._value = value

    @staticmethod
    def from_double(value: float) -> Meters:
        return Meters(value)

    def to_double(self) -> float:
        return self._value


class Tag:
    def __init__(self, name: str) -> None:
        self._name = name

    @staticmethod
    def from_string(name: str) -> Tag:
        return Tag(name)

    def to_string(self) -> str:
        return f"<{self._name}>"


args = sys.argv[1:]
length = Meters.from_double(3.0)
maybe = length
none: Meters | None = None
lifted = None if maybe is None else maybe.to_double()
missing = None if none is None else none.to_double()
value = None if maybe is None else maybe.to_double()
print(
    f"{format_double(length.to_double() + 0.5)} {format_double(lifted)} "
    f"{missing is None} {int(length.to_double())} "
    f"{None if value is None else saturate(value, 'Int64')}"
)

narrow = (1, "a")
wide = narrow
optional = (2, 3)
optional_wide = (float(optional[0]), optional[1]) if optional is not None else None
print(f"{wide[0] // 2} {wide[1]} {format_double(require_value(optional_wide)[0] / 4)}")

tag = Tag.from_string("red")
text = tag.to_string()
print(f"tag {tag.to_string()} {len(text)} {tag.to_string() == '<red>'}")

flag = not args
count = 1 if flag else None
match count:
    case 1:
        boxed: object = "one"
    case _:
        boxed = 2
ratio = (1.0 if flag else 2.0) / 4
fallback = count if count is not None else 5
print(f"{'' if count is None else count} {boxed} {format_double(ratio)} {fallback}")
