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
        return f"desk lamp of {proved(self.watts, '-2147483648 2147483647', 63)} W"

    def __getitem__(self, index: int) -> str | None:
        return self._modes[checked_index(proved(index, "-2147483648 2147483647", 64))]

    def __setitem__(self, index: int, value: str) -> None:
        self._modes[checked_index(proved(index, "-2147483648 2147483647", 64))] = (
            proved(value, "not null", 64)
        )

    def __str__(self) -> str:
        return "DeskLamp"


class Counter:
    LIMIT = 9
    _ratio = float32(0.1)

    def __init__(self) -> None:
        self.count = 0
        self._step = 1

    def next(self) -> int:
        count = int64(
            self.count
            + proved(
                proved(self._step, "-2147483648 2147483647", 73),
                "-2147483648 2147483647",
                73,
            )
        )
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
            PropertyInfo(
                "Name",
                str,
                lambda target: proved(
                    proved(target, "not null", 36).name, "not null", 36
                ),
                accessors="get",
            ),
            FieldInfo(
                "<Name>k__BackingField",
                str,
                lambda target: proved(
                    proved(target, "not null", 36).name, "not null", 36
                ),
                modifiers="private",
            ),
            PropertyInfo(
                "Born",
                int,
                lambda target: proved(
                    proved(target, "not null", 36).born, "1815 1815", 36
                ),
                accessors="get",
            ),
            FieldInfo(
                "<Born>k__BackingField",
                int,
                lambda target: proved(
                    proved(target, "not null", 36).born, "1815 1815", 36
                ),
                modifiers="private",
            ),
        ],
        modifiers="public exported visible sealed class",
    )


@describes(Lamp)
def describe_lamp() -> TypeDescription:
    def use_made(value: int) -> None:
        Lamp.made = proved(value, "-9223372036854775808 9223372036854775807", 51)

    def use(value: int) -> None:
        Lamp.made = proved(value, "-9223372036854775808 9223372036854775807", 51)

    def use_watts(target: Lamp, value: int) -> None:
        proved(target, "not null", 51).watts = proved(
            value, "-2147483648 2147483647", 51
        )

    def use_action(target: Lamp, value: int) -> None:
        proved(target, "not null", 51).watts = proved(
            value, "-2147483648 2147483647", 51
        )

    return TypeDescription(
        "Lamp",
        Lamp,
        [
            PropertyInfo(
                "Made",
                Int64,
                lambda: proved(
                    Lamp.made, "-9223372036854775808 9223372036854775807", 51
                ),
                use_made,
                modifiers="public static",
            ),
            FieldInfo(
                "<Made>k__BackingField",
                Int64,
                lambda: proved(
                    Lamp.made, "-9223372036854775808 9223372036854775807", 51
                ),
                use,
                modifiers="private static",
            ),
            PropertyInfo(
                "Watts",
                int,
                lambda target: proved(
                    proved(target, "not null", 51).watts, "-2147483648 2147483647", 51
                ),
                use_watts,
            ),
            FieldInfo(
                "<Watts>k__BackingField",
                int,
                lambda target: proved(
                    proved(target, "not null", 51).watts, "-2147483648 2147483647", 51
                ),
                use_action,
                modifiers="private",
            ),
            PropertyInfo(
                "Label",
                str,
                lambda target: proved(
                    proved(target, "not null", 51).label, "not null", 51
                ),
                modifiers="public virtual",
                accessors="get",
            ),
        ],
        modifiers="unexported class",
    )


@describes(DeskLamp)
def describe_desk_lamp() -> TypeDescription:
    def use_modes(target: DeskLamp, value: list[str]) -> None:
        proved(target, "not null", 58)._modes = value

    def use_price(target: DeskLamp, value: float) -> None:
        proved(target, "not null", 58).price = value

    def use(target: DeskLamp, value: float) -> None:
        proved(target, "not null", 58).price = value

    def use_serial(target: DeskLamp, value: str) -> None:
        proved(target, "not null", 58).serial = proved(value, "0 65535", 58)

    def use_action(target: DeskLamp, value: str) -> None:
        proved(target, "not null", 58).serial = proved(value, "0 65535", 58)

    def use_item(target: DeskLamp, index: int, value: str) -> None:
        proved(target, "not null", 58)[proved(index, "-2147483648 2147483647", 58)] = (
            proved(value, "not null", 58)
        )

    return TypeDescription(
        "DeskLamp",
        DeskLamp,
        [
            FieldInfo(
                "modes",
                NamedType("System.String[]", list),
                lambda target: proved(target, "not null", 58)._modes,
                use_modes,
                modifiers="private readonly",
            ),
            PropertyInfo(
                "Price",
                float,
                lambda target: proved(target, "not null", 58).price,
                use_price,
            ),
            FieldInfo(
                "<Price>k__BackingField",
                float,
                lambda target: proved(target, "not null", 58).price,
                use,
                modifiers="private",
            ),
            PropertyInfo(
                "Serial",
                Char,
                lambda target: proved(
                    proved(target, "not null", 58).serial, "0 65535", 58
                ),
                use_serial,
                accessors="get; private set",
            ),
            FieldInfo(
                "<Serial>k__BackingField",
                Char,
                lambda target: proved(
                    proved(target, "not null", 58).serial, "0 65535", 58
                ),
                use_action,
                modifiers="private",
            ),
            PropertyInfo(
                "Label",
                str,
                lambda target: proved(
                    proved(target, "not null", 58).label, "not null", 58
                ),
                modifiers="public override",
                accessors="get",
            ),
            PropertyInfo(
                "Item",
                str,
                lambda target, index: proved(target, "not null", 58)[
                    proved(index, "-2147483648 2147483647", 58)
                ],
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

    def use_count(target: Counter, value: int) -> None:
        proved(target, "not null", 67).count = proved(
            value, "-9223372036854775808 9223372036854775807", 67
        )

    def use_step(target: Counter, value: int) -> None:
        proved(target, "not null", 67)._step = proved(
            value, "-2147483648 2147483647", 67
        )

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
            FieldInfo(
                "count",
                Int64,
                lambda target: proved(
                    proved(target, "not null", 67).count,
                    "-9223372036854775808 9223372036854775807",
                    67,
                ),
                use_count,
                modifiers="internal",
            ),
            FieldInfo(
                "step",
                int,
                lambda target: proved(
                    proved(target, "not null", 67)._step, "-2147483648 2147483647", 67
                ),
                use_step,
                modifiers="private readonly",
            ),
            MethodInfo("Next", Int64, []),
        ],
        modifiers="unexported class",
    )


@describes(Point)
def describe_point() -> TypeDescription:
    def use_x(target: Point, value: int) -> None:
        target.x = proved(value, "-2147483648 2147483647", 76)

    return TypeDescription(
        "Point",
        Point,
        [
            FieldInfo(
                "X",
                int,
                lambda target: proved(target.x, "-2147483648 2147483647", 76),
                use_x,
            )
        ],
        modifiers="unexported sealed struct",
        base=NamedType("System.ValueType", object),
    )


def main() -> None:
    hidden = BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE
    lamp = DeskLamp(watts=40)
    for prop in describe(type(proved(lamp, "not null", 6))).find_all(PropertyInfo):
        value = proved(
            (
                to_text(
                    prop.get(proved(lamp, "not null", 8)), {list: "System.String[]"}
                )
                if "get" in prop.accessors
                and proved(len(list(prop.parameters)), "0 2147483591", 8) == 0
                else "-"
            ),
            "not null",
            8,
        )
        print(
            f"{prop} {proved(type_name(prop.kind), 'not null', 9)} "
            f"{'set' in prop.accessors} "
            f"{'' if prop.owner is None else full_type_name(prop.owner)} "
            f"{proved(value, 'not null', 9)}"
        )

    kind = DeskLamp
    describe(kind).find(PropertyInfo, "Watts").set(proved(lamp, "not null", 13), 60)
    describe(kind).find(
        PropertyInfo,
        "price",
        flags=BindingFlags.IGNORE_CASE | BindingFlags.PUBLIC | BindingFlags.INSTANCE,
    ).set(proved(lamp, "not null", 14), 12)
    describe(kind).find(
        PropertyInfo,
        "Made",
        flags=BindingFlags.PUBLIC
        | BindingFlags.STATIC
        | BindingFlags.FLATTEN_HIERARCHY,
    ).set(None, 3)
    describe(kind).find(PropertyInfo, "Item", kinds=[int]).set(
        proved(lamp, "not null", 16), "warm", [1]
    )
    print(
        f"{proved(proved(lamp, 'not null', 17).watts, '-2147483648 2147483647', 17)} "
        f"{format_double(proved(lamp, 'not null', 17).price / 8)} "
        f"{proved(Lamp.made, '-9223372036854775808 9223372036854775807', 17)} "
        f"{to_text(describe(kind).find(PropertyInfo, 'Item').get(proved(lamp, 'not null', 17), [1]), {list: 'System.String[]'})}"
    )
    describe(kind).find(PropertyInfo, "Watts").set(proved(lamp, "not null", 18), None)
    print(proved(proved(lamp, "not null", 19).watts, "-2147483648 2147483647", 19))
    serial = describe(kind).find(PropertyInfo, "Serial")
    method_info = serial.accessor("set")
    print(
        f"{proved(serial.accessor('get').name, 'not null', 21)} "
        f"{method_info.has('private') and not method_info.has('protected')} "
        f"{serial.accessor('set', False) is None} "
        f"{serial.accessor('get', False) is not None}"
    )
    print(
        f"{serial is describe(kind).find(PropertyInfo, 'Serial')} "
        f"{describe(kind).find(PropertyInfo, 'None') is not None} "
        f"{proved(len(describe(kind).find_all(PropertyInfo, BindingFlags.DECLARED_ONLY | BindingFlags.PUBLIC | BindingFlags.INSTANCE)), '0 2147483591', 22)}"
    )

    for field_field_info in sorted(
        describe(Counter).find_all(
            FieldInfo, hidden | BindingFlags.PUBLIC | BindingFlags.STATIC
        ),
        key=lambda f: proved(f.name, "not null", 24),
    ):
        print(
            f"{proved(field_field_info.name, 'not null', 26)} "
            f"{full_type_name(field_field_info.kind)} "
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
    describe(Counter).find(FieldInfo, "step", flags=hidden).set(
        proved(counter, "not null", 30), 5
    )
    print(
        f"{proved(proved(counter, 'not null', 31).next(), '-9223372036854775808 9223372036854775807', 31)} "
        f"{proved(len(describe(Counter).find_all(FieldInfo)), '0 2147483591', 31)} "
        f"{describe(Counter).find(FieldInfo, 'step') is None} "
        f"{describe(Counter).find(FieldInfo, 'Limit') is not None}"
    )

    point = Point()
    describe(Point).find(FieldInfo, "X").set(point, 7)
    print(proved(cast(Point, point).x, "-2147483648 2147483647", 35))
    row = NameBornRow("Ada", 1815)
    print(
        proved(
            ", ".join(
                f"{proved(p.name, 'not null', 37)}={to_text(p.get(proved(row, 'not null', 37)), {list: 'System.String[]'})}"
                for p in describe(type(proved(row, "not null", 37))).find_all(
                    PropertyInfo
                )
            ),
            "not null",
            37,
        )
    )

    for name, value_object in [("Watts", "many"), ("Label", "new")]:
        try:
            describe(kind).find(PropertyInfo, proved(name, "not null", 43)).set(
                proved(lamp, "not null", 43), value_object
            )
        except ArgumentError as error:
            print(proved(str(error), "not null", 47))


if __name__ == "__main__":
    run_with_deep_stack(main)
