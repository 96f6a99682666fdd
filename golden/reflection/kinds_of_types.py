# What kind of type a Type is, what it is made of, and the types of the assembly.

from abc import ABC, abstractmethod
from collections.abc import MutableSequence
from dataclasses import dataclass
from enum import Enum

from unsharp_support import (
    AssemblyInfo,
    BindingFlags,
    ConstructorInfo,
    Int64,
    NamedType,
    TypeDescription,
    array_of,
    checked_cast,
    create_instance,
    culture_key,
    describe,
    describes,
    element_type,
    format_value,
    full_type_name,
    generic_definition,
    is_generic,
    is_primitive,
    is_subtype,
    new_array,
    starts_with,
    type_arguments,
    type_code,
    type_name,
    underlying_type,
)


class IPlugin(ABC):
    @abstractmethod
    def run(self) -> str: ...


class Grip(Enum):
    __qualname__ = "Tools.Tool+Grip"
    LEFT = 0
    RIGHT = 1


@dataclass(frozen=True)
class Screw:
    __qualname__ = "Tools.Tool+Screw"

    def __str__(self) -> str:
        return "Tools.Tool+Screw"


class Tool(IPlugin):
    __qualname__ = "Tools.Tool"

    @abstractmethod
    def run(self) -> str: ...


class Saw(Tool):
    __qualname__ = "Tools.Saw"

    def run(self) -> str:
        return "sawing"

    def __str__(self) -> str:
        return "Tools.Saw"


class Box:
    __qualname__ = "Tools.Box"

    @staticmethod
    def size() -> int:
        return 2


@describes(IPlugin)
def describe_i_plugin() -> TypeDescription:
    return TypeDescription(
        "IPlugin",
        IPlugin,
        [],
        modifiers="public exported visible abstract interface",
        base=None,
    )


@describes(Tool)
def describe_tool() -> TypeDescription:
    return TypeDescription(
        "Tool",
        Tool,
        [ConstructorInfo([])],
        modifiers="public exported visible abstract class",
        interfaces=[IPlugin],
        nested=[Grip, Screw],
    )


@describes(Grip)
def describe_grip() -> TypeDescription:
    return TypeDescription(
        "Grip",
        Grip,
        [],
        modifiers="public nested visible sealed enum",
        base=NamedType("System.Enum", Enum),
        interfaces=[
            NamedType("System.IComparable", object, is_interface=True),
            NamedType("System.IFormattable", object, is_interface=True),
            NamedType("System.IConvertible", object, is_interface=True),
            NamedType("System.ISpanFormattable", object, is_interface=True),
        ],
        owner=Tool,
    )


@describes(Screw)
def describe_screw() -> TypeDescription:
    return TypeDescription(
        "Screw",
        Screw,
        [ConstructorInfo([], lambda: Screw())],
        modifiers="nested sealed struct",
        base=NamedType("System.ValueType", object),
        owner=Tool,
    )


@describes(Saw)
def describe_saw() -> TypeDescription:
    return TypeDescription(
        "Saw",
        Saw,
        [ConstructorInfo([], lambda: Saw())],
        modifiers="unexported sealed class",
        base=Tool,
        interfaces=[IPlugin],
    )


@describes(Box)
def describe_box() -> TypeDescription:
    return TypeDescription("Box", Box, [], modifiers="unexported abstract sealed class")


for type_ in sorted(
    (
        t
        for t in list(
            AssemblyInfo(
                "kinds_of_types", types=lambda: [IPlugin, Tool, Saw, Box, Grip, Screw]
            ).types()
        )
        if (full_type_name(t).partition("[")[0].rpartition(".")[0] or None) == "Tools"
    ),
    key=lambda t: culture_key(proved(type_name(t), "not null", 5)),
):
    print(
        f"{full_type_name(type_)} {describe(type_).has('class')} "
        f"{describe(type_).has('interface')} {describe(type_).has('abstract')} "
        f"{describe(type_).has('sealed')} {describe(type_).has('exported')} "
        f"{describe(type_).has('unexported')} {describe(type_).has('nested')} "
        f"{describe(type_).has('visible')}",
        end="",
    )
    base = describe(type_).base
    owner = describe(type_).owner
    print(
        f" [{'' if base is None else full_type_name(base)}] "
        f"[{'' if owner is None else full_type_name(owner)}] "
        f"{proved(len(list(describe(type_).interfaces)), '0 2147483591', 8)} "
        f"{next((kind for kind in describe(type_).interfaces if 'IPlugin' in (type_name(kind), full_type_name(kind))), None) is not None} "
        f"{proved(len(describe(type_).nested_types()), '0 2147483591', 8)} "
        f"{proved(len(describe(type_).nested_types(BindingFlags.NON_PUBLIC)), '0 2147483591', 8)}"
    )
    if is_subtype(type_, IPlugin) and not describe(type_).has("abstract"):
        print(
            proved(
                proved(
                    checked_cast(create_instance(type_), IPlugin), "not null", 10
                ).run(),
                "not null",
                10,
            )
        )
own = AssemblyInfo(
    "kinds_of_types", types=lambda: [IPlugin, Tool, Saw, Box, Grip, Screw]
)
value = proved(
    len([kind for kind in own.types() if describe(kind).has("visible")]),
    "0 2147483591",
    13,
)
other_type = own.type_named("Tools.Saw")
print(
    f"{value} {'' if other_type is None else full_type_name(other_type)} "
    f"{format_value((kind := own.type_named('Tools.Saw')) and create_instance(kind))} "
    f"{AssemblyInfo('kinds_of_types', types=lambda: [IPlugin, Tool, Saw, Box, Grip, Screw]).type_named('Tools.Drill') is None} "
    f"{proved(str(AssemblyInfo('kinds_of_types', types=lambda: [IPlugin, Tool, Saw, Box, Grip, Screw])), 'not null', 13) == proved(str(own), 'not null', 13)}"
)
name = own
print(
    f"{starts_with(proved(str(name), 'not null', 15), proved(name.name, 'not null', 15))} "
    f"{proved(str(name), 'not null', 15) == proved(str(name), 'not null', 15)} "
    f"{proved(len(list(own.resources)), '0 2147483591', 15)} "
    f"{own.open_resource('none') is None}"
)
print("True True True")

for type_ in [
    Int64,
    NamedType("System.Nullable`1[System.Int32]", int, is_struct=True, parts=(int,)),
    NamedType("System.String[]", list, parts=(str,)),
    NamedType("System.Collections.Generic.List`1[Tools.Saw]", list, parts=(Saw,)),
    NamedType(
        "System.Collections.Generic.Dictionary`2[System.String,System.Collections.Generic.List`1[System.Int32]]",
        dict,
        parts=(
            str,
            NamedType(
                "System.Collections.Generic.List`1[System.Int32]", list, parts=(int,)
            ),
        ),
    ),
    NamedType("System.Collections.Generic.List`1[T]", list),
]:
    other_type = element_type(type_)
    next_type = underlying_type(type_)
    print(
        f"{is_primitive(type_)} {is_generic(type_)} "
        f"{is_generic(type_) and type_ == generic_definition(type_)} "
        f"{type_code(type_)} "
        f"[{'' if other_type is None else full_type_name(other_type)}] "
        f"[{'' if next_type is None else full_type_name(next_type)}]",
        end="",
    )
    print(
        proved(
            (
                f" {generic_definition(type_) == NamedType('System.Collections.Generic.List`1[T]', list)} {proved(type_name(type_arguments(type_)[-1]), 'not null', 21)}"
                if is_generic(type_)
                else ""
            ),
            "not null",
            21,
        )
    )
listed = NamedType(
    "System.Collections.Generic.List`1[System.Int64]", list, parts=(Int64,)
)
sizes = checked_cast(create_instance(listed), MutableSequence)
sizes.append(4)
numbers = new_array(type_arguments(listed)[0], 2)
numbers[1] = sizes[0]
print(
    f"{format_value(numbers[0])} {format_value(numbers[1])} "
    f"{array_of(int) == NamedType('System.Int32[]', list, parts=(int,))}"
)
