from dataclasses import dataclass, replace

from unsharp_support import equals, format_double


@dataclass(frozen=True)
class WidthHeightRow:
    width: int
    height: float

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, WidthHeightRow)
            and self.width == other.width
            and equals(self.height, other.height)
        )

    def __str__(self) -> str:
        return f"{{ Width = {self.width}, Height = {format_double(self.height)} }}"


@dataclass(frozen=True)
class CityLengthWidthRow:
    city: str
    length: int
    width: int
    open: bool
    owner: str | None
    size: WidthHeightRow

    def __str__(self) -> str:
        return (
            f"{{ city = {self.city}, Length = {self.length}, Width = {self.width}, "
            f"Open = {self.open}, Owner = {self.owner or ''}, Size = {self.size} }}"
        )


@dataclass(frozen=True)
class Row:
    def __str__(self) -> str:
        return "{ }"


@dataclass(frozen=True)
class HeightWidthRow:
    height: float
    width: int

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, HeightWidthRow)
            and equals(self.height, other.height)
            and self.width == other.width
        )


@dataclass(frozen=True)
class DayRoomKey:
    day: str
    room: int


city = "Oslo"
size = WidthHeightRow(3, 4.0)
place = CityLengthWidthRow(city, len(city), size.width, True, None, size)

print(size)
print(place)
print(Row())
print(
    f"{place.city} {place.length // size.width} {format_double(place.size.height / 8)}"
)

twin = WidthHeightRow(3, 4.0)
print(size == twin)
print(size is twin)
print(size == HeightWidthRow(4.0, 3))

wider = replace(size, width=10)
print(f"{wider} {size.width}")

visits = [DayRoomKey("Mon", 1), DayRoomKey("Tue", 1), DayRoomKey("Mon", 1)]
print(len(set(visits)))
