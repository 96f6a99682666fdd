"""Which types a program gives to the JSON serializers, and how it tells them of one."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.library.areas.generating import Later, enum_spellings, innermost, text
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import data_types, generics
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Attribute, Declaration
from unsharp.model.types import Type

_NAMESPACES = (
    "System.Text.Json",
    "System.Net.Http.Json",
    "Newtonsoft.Json",
    "Newtonsoft.Json.Linq",
)
_WRITTEN = ("value", "inputValue", "o")
_READING = ("Deserialize", "GetFromJson", "ReadFromJson", "DeleteFromJson", "ToObject")
_WRITING = ("Serialize", "PostAsJson", "PutAsJson", "PatchAsJson", "FromObject")


def _calls(program: Program) -> Iterator[bound.Call]:
    for call in program.nodes(bound.Call):
        owner = call.method.owner
        if owner and owner.is_library and owner.namespace in _NAMESPACES:
            yield call


def written_types(program: Program) -> list[Type]:
    return [
        type_
        for call in _calls(program)
        if call.method.name.startswith(_WRITING) or str(call.owner) == "JsonContent"
        for argument in call.arguments
        if argument.parameter.name in _WRITTEN
        for type_ in _possible_types(program, argument)
    ]


def _possible_types(program: Program, argument: bound.Argument) -> list[Type]:
    """A value is written as its declared type has it, unless that is `object`."""
    if argument.value.type != types.OBJECT:
        return [argument.value.type]
    type_ = bound.unconverted(argument.value).type
    own = types.user_definition(type_)
    return [type_, *map(types.own_type, program.fact(Hierarchy).subtypes(own) if own else ())]


def read_types(program: Program) -> list[Type]:
    found: list[Type] = []
    for call in _calls(program):
        if call.method.name.startswith(_READING):
            named = [a.value for a in call.arguments if str(a.value.type) == "Type"]
            found += call.type_arguments
            if named:
                given = [each for each in named if isinstance(each, bound.TypeOf)]
                found += [each.operand for each in given or program.nodes(bound.TypeOf)]
    return found


def _namespaces(program: Program) -> set[str]:
    return {call.method.owner.namespace for call in _calls(program) if call.method.owner}


def is_newtonsoft(program: Program) -> bool:
    return any(name.startswith("Newtonsoft") for name in _namespaces(program))


def has_web_defaults(program: Program) -> bool:
    accesses: list[bound.FieldAccess | bound.PropertyAccess]
    accesses = [*program.nodes(bound.FieldAccess), *program.nodes(bound.PropertyAccess)]
    is_named = any(use.member.is_library and use.member.name == "Web" for use in accesses)
    return is_named or "System.Net.Http.Json" in _namespaces(program)


def bind_shape(call: LibraryCall, type_: Type) -> str:
    extras = [extra(call.ctx) for extra in type_extras(type_)]
    call.bind("kind", data_types.annotated(data_types.shape(call.ctx, type_), *extras))
    return "{kind}"


def read_shape(call: LibraryCall, type_parameter: str = "TValue", argument: str = "") -> str:
    """The template of the type to read: a type argument, or else a `Type`."""
    if argument not in call:
        return bind_shape(call, call.type_argument(type_parameter))
    if isinstance(given := call.argument(argument), bound.TypeOf):
        del call.arguments[argument]
        return bind_shape(call, given.operand)
    return f"{{{argument}}}"


def written_shape(call: LibraryCall, type_parameter: str = "TValue") -> str:
    """The keyword for the declared type, where the value does not tell it."""
    type_ = call.type_argument(type_parameter)
    is_needed = data_types.needs_shape(call.ctx.program, type_) or type_extras(type_)
    return f", kind={bind_shape(call, type_)}" if is_needed else ""


def _type_given(attribute: Attribute) -> Type | None:
    first = next(iter(attribute.arguments), None)
    return first.operand if isinstance(first, bound.TypeOf) else None


def converters_of(declaration: Declaration) -> list[Later]:
    given = map(_type_given, declaration.attributes.get("JsonConverter", ()))
    return [partial(generics.new_without_arguments, type_=type_) for type_ in given if type_]


def type_extras(type_: Type) -> list[Later]:
    """What the attributes of a type, or of a collection's items, add to its shape."""
    definition = innermost(type_)
    extras = converters_of(definition) if definition else []
    names = enum_spellings(type_, {"JsonStringEnumMemberName": "name", "EnumMember": "Value"})
    return [*extras, *[text("by type")] * bool(extras), *names]
