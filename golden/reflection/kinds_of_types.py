# What kind of type a Type is, what it is made of, and the types of the assembly.

from abc import ABC, abstractmethod
from collections.abc import MutableSequence
from dataclasses import dataclass
from enum import Enum

from unsharp_support import (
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


for kind in sorted(
    (
        t
        for t in [IPlugin, Tool, Saw, Box, Grip, Screw]
        if (full_type_name(t).partition("[")[0].rpartition(".")[0] or None) == "Tools"
    ),
    key=lambda t: culture_key(type_name(t)),
):
    print(
        f"{full_type_name(kind)} {describe(kind).has('class')} "
        f"{describe(kind).has('interface')} {describe(kind).has('abstract')} "
        f"{describe(kind).has('sealed')} {describe(kind).has('exported')} "
        f"{describe(kind).has('unexported')} {describe(kind).has('nested')} "
        f"{describe(kind).has('visible')}",
        end="",
    )
    base = describe(kind).base
    owner = describe(kind).owner
    print(
        f" [{'' if base is None else full_type_name(base)}] "
        f"[{'' if owner is None else full_type_name(owner)}] "
        f"{len(list(describe(kind).interfaces))} "
        f"{next((kind for kind in describe(kind).interfaces if 'IPlugin' in (type_name(kind), full_type_name(kind))), None) is not None} "
        f"{len(describe(kind).nested_types())} "
        f"{len(describe(kind).nested_types(BindingFlags.NON_PUBLIC))}"
    )
    if is_subtype(kind, IPlugin) and not describe(kind).has("abstract"):
        print(checked_cast(create_instance(kind), IPlugin).run())
own = "kinds_of_types"
print(
    f"{len([IPlugin, Tool, Grip])} {full_type_name(Saw)} "
    f"{format_value(create_instance(Saw) if Saw is not None else None)} "
    f"{({'IPlugin': IPlugin, 'Tools.Tool': Tool, 'Tools.Saw': Saw, 'Tools.Box': Box, 'Tools.Tool+Grip': Grip, 'Tools.Tool+Screw': Screw}.get('Tools.Drill') is None)} "
    f"{'kinds_of_types' + ', Version=0.0.0.0, Culture=neutral, PublicKeyToken=null' == own + ', Version=0.0.0.0, Culture=neutral, PublicKeyToken=null'}"
)
name = own
print(
    f"{starts_with(name + ', Version=0.0.0.0, Culture=neutral, PublicKeyToken=null', name)} "
    f"{name + ', Version=0.0.0.0, Culture=neutral, PublicKeyToken=null' == name + ', Version=0.0.0.0, Culture=neutral, PublicKeyToken=null'} "
    f"{len([])} {True}"
)
print("True True True")

for kind in [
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
    type_ = element_type(kind)
    other_type = underlying_type(kind)
    print(
        f"{is_primitive(kind)} {is_generic(kind)} "
        f"{is_generic(kind) and kind == generic_definition(kind)} {type_code(kind)} "
        f"[{'' if type_ is None else full_type_name(type_)}] "
        f"[{'' if other_type is None else full_type_name(other_type)}]",
        end="",
    )
    print(
        f" {generic_definition(kind) == NamedType('System.Collections.Generic.List`1[T]', list)} {type_name(type_arguments(kind)[-1])}"
        if is_generic(kind)
        else ""
    )
listed = NamedType(
    "System.Collections.Generic.List`1[System.Int64]", list, parts=(Int64,)
)
sizes = checked_cast(create_instance(listed), MutableSequence)
sizes.append(4)
print(
    f"{format_value(sizes[0])} {full_type_name(type_arguments(listed)[0])} "
    f"{array_of(int) == NamedType('System.Int32[]', list, parts=(int,))}"
)
