# Late binding by flags, and types that are put together at run time.

import os
from collections.abc import MutableSequence
from datetime import datetime

from unsharp_support import (
    BindingFlags,
    ConstructorInfo,
    FieldInfo,
    MethodInfo,
    NamedType,
    ParameterInfo,
    PropertyInfo,
    TypeDescription,
    checked_cast,
    closed_type,
    create_instance,
    describe,
    describes,
    element_type,
    full_type_name,
    held_as,
    int32,
    invoke_member,
    is_open_type,
    is_type_parameter,
    to_text,
    type_arguments,
)


class Meter:
    def __init__(self) -> None:
        self._level = 0
        self.unit: str | None = None

    def raised(self, by: int) -> str:
        return f"{int32(self._level + by)} {self.unit or ''}"

    def __str__(self) -> str:
        return "Meter"


@describes(Meter)
def describe_meter() -> TypeDescription:
    return TypeDescription(
        "Meter",
        Meter,
        [
            FieldInfo("level", int, "_level", "_level", modifiers="private"),
            ConstructorInfo([], lambda: Meter(), modifiers="private"),
            PropertyInfo(
                "Unit",
                str,
                lambda target: held_as(target.unit, "System.String"),
                "unit",
            ),
            FieldInfo(
                "<Unit>k__BackingField",
                str,
                lambda target: held_as(target.unit, "System.String"),
                "unit",
                modifiers="private",
            ),
            MethodInfo(
                "Raised",
                str,
                [ParameterInfo("by", int)],
                lambda target, by: held_as(target.raised(by), "System.String"),
            ),
        ],
        modifiers="unexported class",
    )


kind = Meter
OWN = BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE
meter = create_instance(kind, may_be_hidden=True)
invoke_member(kind, "level", OWN | BindingFlags.SET_FIELD, meter, [3])
invoke_member(
    kind, "Unit", BindingFlags.SET_PROPERTY, meter, [held_as("bar", "System.String")]
)
print(to_text(invoke_member(kind, "Raised", BindingFlags.INVOKE_METHOD, meter, [2])))
print(
    f"{to_text(invoke_member(kind, 'level', OWN | BindingFlags.GET_FIELD, meter, None))} "
    f"{to_text(invoke_member(kind, 'Unit', BindingFlags.GET_PROPERTY, meter, None))}"
)
raised = describe(kind).find(MethodInfo, "Raised", flags=OWN, kinds=[int])
text = "" if raised.owner is None else full_type_name(raised.owner)
constructor_info = describe(kind).find(ConstructorInfo, ".ctor", flags=OWN, kinds=[])
print(
    f"{text} "
    f"{constructor_info.has('private') and not constructor_info.has('protected')}"
)
info = kind
print(
    f"{sum(1 for _ in describe(info).find_all(PropertyInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC | BindingFlags.DECLARED_ONLY))} "
    f"{sum(1 for _ in describe(info).find_all(FieldInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC | BindingFlags.DECLARED_ONLY))} "
    f"{sum(1 for _ in describe(info).find_all(MethodInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC | BindingFlags.DECLARED_ONLY))}"
)
print(
    f"{sum(1 for _ in describe(kind).find_all(PropertyInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC))} "
    f"{sum(1 for _ in describe(kind).find_all(FieldInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC))} "
    f"{sum(1 for _ in describe(kind).find_all(MethodInfo, BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC))}"
)
print(os.path.isabs(os.path.abspath(__file__)))
member = raised
code = raised
level = describe(kind).find(FieldInfo, "level", flags=OWN)
unit = describe(kind).find(PropertyInfo, "Unit")
make = describe(kind).find_all(ConstructorInfo, OWN)[0]
print(
    f"{member is code} {member is not level} {code is raised} {code is not make} "
    f"{raised is describe(kind).find(MethodInfo, 'Raised')} "
    f"{raised is not unit.accessor('get')}"
)
print(
    f"{level is describe(kind).find(FieldInfo, 'level', flags=OWN)} "
    f"{level is not describe(kind).find_all(FieldInfo, OWN)[0]} "
    f"{unit is not describe(kind).find_all(PropertyInfo)[0]} "
    f"{make is describe(kind).find_all(ConstructorInfo, OWN)[0]} "
    f"{make is not describe(kind).find_all(ConstructorInfo, OWN)[0]}"
)

open_ = NamedType("System.Collections.Generic.List`1[T]", list)
closed = closed_type(open_, NamedType("System.DateTime", datetime, is_struct=True))
dates = checked_cast(
    create_instance(closed), MutableSequence, "System.Collections.IList"
)
dates.append(datetime(2024, 1, 2))
print(
    f"{closed == NamedType('System.Collections.Generic.List`1[System.DateTime]', list, parts=(NamedType('System.DateTime', datetime, is_struct=True),))} "
    f"{len(dates)} {is_open_type(open_)} {is_open_type(closed)} "
    f"{is_type_parameter(type_arguments(open_)[0])}"
)
print(
    f"{full_type_name(NamedType('System.Int32[,]', list, parts=(int,))).rpartition('[')[2].count(',') + 1} "
    f"{element_type(NamedType('System.Int32[]', list, parts=(int,))) is not None} "
    "System.Nullable`1"
)
