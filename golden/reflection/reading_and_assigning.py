# Properties and fields are found, read and assigned by name.

from dataclasses import dataclass, field
from typing import cast

from unsharp_support import (
    ArgumentError,
    BindingFlags,
    Char,
    FieldInfo,
    Int64,
    MethodInfo,
    NamedType,
    ParameterInfo,
    PropertyInfo,
    Single,
    TypeDescription,
    checked_index,
    describe,
    describes,
    float32,
    format_double,
    full_type_name,
    int64,
    run_with_deep_stack,
    to_text,
    type_name,
)


@dataclass(frozen=True)
class NameBornRow:
    name: str
    born: int

    def __str__(self) -> str:
        return f"{{ Name = {self.name}, Born = {self.born} }}"


@dataclass(eq=False, kw_only=True)
class Lamp:
    made = 0
    watts: int

    @property
    def label(self) -> str:
        return "lamp"


@dataclass(eq=False, kw_only=True)
class DeskLamp(Lamp):
    _modes: list[str] = field(default_factory=lambda: [None] * 2)
    price: float = 0.0
    serial: str = "k"

    @property
    def label(self) -> str:
        return f"desk lamp of {self.watts} W"

    def __getitem__(self, index: int) -> str | None:
        return self._modes[checked_index(index)]

    def __setitem__(self, index: int, value: str) -> None:
        self._modes[checked_index(index)] = value

    def __str__(self) -> str:
        return "DeskLamp"


class Counter:
    LIMIT = 9
    _ratio = float32(0.1)

    def __init__(self) -> None:
        self.count = 0
        self._step = 1

    def next(self) -> int:
        count = int64(self.count + self._step)
        self.count = count
        return count

    def __str__(self) -> str:
        return "Counter"


@dataclass
class Point:
    x: int = 0

    def __str__(self) -> str:
        return "Point"


@describes(NameBornRow)
def describe_name_born() -> TypeDescription:
    return TypeDescription(
        "Anonymous",
        NameBornRow,
        [
            PropertyInfo("Name", str, "name", accessors="get"),
            FieldInfo("<Name>k__BackingField", str, "name", modifiers="private"),
            PropertyInfo("Born", int, "born", accessors="get"),
            FieldInfo("<Born>k__BackingField", int, "born", modifiers="private"),
        ],
        modifiers="public exported visible sealed class",
    )


@describes(Lamp)
def describe_lamp() -> TypeDescription:
    def use_made(value: int) -> None:
        Lamp.made = value

    def use(value: int) -> None:
        Lamp.made = value

    return TypeDescription(
        "Lamp",
        Lamp,
        [
            PropertyInfo(
                "Made", Int64, lambda: Lamp.made, use_made, modifiers="public static"
            ),
            FieldInfo(
                "<Made>k__BackingField",
                Int64,
                lambda: Lamp.made,
                use,
                modifiers="private static",
            ),
            PropertyInfo("Watts", int, "watts", "watts"),
            FieldInfo(
                "<Watts>k__BackingField", int, "watts", "watts", modifiers="private"
            ),
            PropertyInfo(
                "Label", str, "label", modifiers="public virtual", accessors="get"
            ),
        ],
        modifiers="unexported class",
    )


@describes(DeskLamp)
def describe_desk_lamp() -> TypeDescription:
    def use_item(target: DeskLamp, index: int, value: str) -> None:
        target[index] = value

    return TypeDescription(
        "DeskLamp",
        DeskLamp,
        [
            FieldInfo(
                "modes",
                NamedType("System.String[]", list),
                "_modes",
                "_modes",
                modifiers="private readonly",
            ),
            PropertyInfo("Price", float, "price", "price"),
            FieldInfo(
                "<Price>k__BackingField", float, "price", "price", modifiers="private"
            ),
            PropertyInfo(
                "Serial", Char, "serial", "serial", accessors="get; private set"
            ),
            FieldInfo(
                "<Serial>k__BackingField", Char, "serial", "serial", modifiers="private"
            ),
            PropertyInfo(
                "Label", str, "label", modifiers="public override", accessors="get"
            ),
            PropertyInfo(
                "Item",
                str,
                lambda target, index: target[index],
                use_item,
                parameters=[ParameterInfo("index", int)],
            ),
        ],
        modifiers="unexported class",
        base=Lamp,
    )


@describes(Counter)
def describe_counter() -> TypeDescription:
    def use_ratio(value: float) -> None:
        Counter._ratio = value

    return TypeDescription(
        "Counter",
        Counter,
        [
            FieldInfo(
                "Limit", int, lambda: Counter.LIMIT, modifiers="public static const"
            ),
            FieldInfo(
                "ratio",
                Single,
                lambda: Single(Counter._ratio),
                use_ratio,
                modifiers="protected static",
            ),
            FieldInfo("count", Int64, "count", "count", modifiers="internal"),
            FieldInfo("step", int, "_step", "_step", modifiers="private readonly"),
            MethodInfo("Next", Int64, []),
        ],
        modifiers="unexported class",
    )


@describes(Point)
def describe_point() -> TypeDescription:
    return TypeDescription(
        "Point",
        Point,
        [FieldInfo("X", int, "x", "x")],
        modifiers="unexported sealed struct",
        base=NamedType("System.ValueType", object),
    )


def main() -> None:
    hidden = BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE
    lamp = DeskLamp(watts=40)
    for prop in describe(type(lamp)).find_all(PropertyInfo):
        if "get" in prop.accessors and not list(prop.parameters):
            value = to_text(prop.get(lamp), {list: "System.String[]"})
        else:
            value = "-"
        print(
            f"{prop} {type_name(prop.kind)} {'set' in prop.accessors} "
            f"{'' if prop.owner is None else full_type_name(prop.owner)} {value}"
        )

    kind = DeskLamp
    describe(kind).find(PropertyInfo, "Watts").set(lamp, 60)
    describe(kind).find(
        PropertyInfo,
        "price",
        flags=BindingFlags.IGNORE_CASE | BindingFlags.PUBLIC | BindingFlags.INSTANCE,
    ).set(lamp, 12)
    describe(kind).find(
        PropertyInfo,
        "Made",
        flags=BindingFlags.PUBLIC
        | BindingFlags.STATIC
        | BindingFlags.FLATTEN_HIERARCHY,
    ).set(None, 3)
    describe(kind).find(PropertyInfo, "Item", kinds=[int]).set(lamp, "warm", [1])
    print(
        f"{lamp.watts} {format_double(lamp.price / 8)} {Lamp.made} "
        f"{to_text(describe(kind).find(PropertyInfo, 'Item').get(lamp, [1]), {list: 'System.String[]'})}"
    )
    describe(kind).find(PropertyInfo, "Watts").set(lamp, None)
    print(lamp.watts)
    serial = describe(kind).find(PropertyInfo, "Serial")
    method_info = serial.accessor("set")
    print(
        f"{serial.accessor('get').name} "
        f"{method_info.has('private') and not method_info.has('protected')} "
        f"{serial.accessor('set', False) is None} "
        f"{serial.accessor('get', False) is not None}"
    )
    print(
        f"{serial is describe(kind).find(PropertyInfo, 'Serial')} "
        f"{describe(kind).find(PropertyInfo, 'None') is not None} "
        f"{len(describe(kind).find_all(PropertyInfo, BindingFlags.DECLARED_ONLY | BindingFlags.PUBLIC | BindingFlags.INSTANCE))}"
    )

    for field_field_info in sorted(
        describe(Counter).find_all(
            FieldInfo, hidden | BindingFlags.PUBLIC | BindingFlags.STATIC
        ),
        key=lambda f: f.name,
    ):
        print(
            f"{field_field_info.name} {full_type_name(field_field_info.kind)} "
            f"{to_text(field_field_info.get(Counter()), {list: 'System.String[]'})} "
            f"{field_field_info.has('public')} "
            f"{field_field_info.has('private') and not field_field_info.has('protected')} "
            f"{field_field_info.has('protected') and not field_field_info.has('internal', 'private')} "
            f"{field_field_info.has('internal') and not field_field_info.has('protected')}",
            end="",
        )
        print(
            " "
            f"{field_field_info.has('protected') and field_field_info.has('internal')} "
            f"{field_field_info.has('protected') and field_field_info.has('private')} "
            f"{field_field_info.has('static')} {field_field_info.has('readonly')} "
            f"{field_field_info.has('const')} {field_field_info.has('special')}"
        )
    counter = Counter()
    describe(Counter).find(FieldInfo, "step", flags=hidden).set(counter, 5)
    print(
        f"{counter.next()} {len(describe(Counter).find_all(FieldInfo))} "
        f"{describe(Counter).find(FieldInfo, 'step') is None} "
        f"{describe(Counter).find(FieldInfo, 'Limit') is not None}"
    )

    point = Point()
    describe(Point).find(FieldInfo, "X").set(point, 7)
    print(cast(Point, point).x)
    row = NameBornRow("Ada", 1815)
    print(
        ", ".join(
            f"{p.name}={to_text(p.get(row), {list: 'System.String[]'})}"
            for p in describe(type(row)).find_all(PropertyInfo)
        )
    )

    for name, value_object in [("Watts", "many"), ("Label", "new")]:
        try:
            describe(kind).find(PropertyInfo, name).set(lamp, value_object)
        except ArgumentError as error:
            print(error)


if __name__ == "__main__":
    run_with_deep_stack(main)
