"""The members of the program's own types, as reflection finds them.

Nothing here inspects a class: the converter has written down what each member is.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum, IntFlag
from typing import Any

from unsharp_support.errors import (
    ArgumentError,
    ParameterCountError,
    TargetError,
    TargetInvocationError,
)
from unsharp_support.reflection import NamedType, default_of, full_type_name, type_name

__all__ = [
    "ConstructorInfo",
    "FieldInfo",
    "MemberInfo",
    "MemberTypes",
    "MethodBase",
    "MethodInfo",
    "ParameterInfo",
    "PropertyInfo",
]

# An attribute's name, or a function of the object.
Access = str | Callable[..., Any] | None

VOID = NamedType("System.Void", object)
_PRIMITIVE = r"System\.(Void|Boolean|Char|S?Byte|U?Int\d\d|Single|Double)\b"


class MemberTypes(IntFlag):
    CONSTRUCTOR = 1
    EVENT = 2
    FIELD = 4
    METHOD = 8
    PROPERTY = 16
    TYPE_INFO = 32
    NESTED_TYPE = 128

    def __str__(self) -> str:
        return ", ".join(str(flag.name).title().replace("_", "") for flag in self)


@dataclass(eq=False)
class MemberInfo:
    name: str
    kind: Any = None
    _: KW_ONLY
    # As C# has them.
    modifiers: str = "public"
    attributes: Sequence[object] = ()
    # Those that it takes over from the base class, or from the member that it overrides.
    inherited: Sequence[object] = ()
    owner: Any = None

    sort = MemberTypes.TYPE_INFO

    def has(self, *modifiers: str) -> bool:
        """Whether it has any of these."""
        return not set(modifiers).isdisjoint(self.modifiers.split())

    def attributes_of(self, kind: Any = object, inherit: bool = True) -> list[Any]:
        found = (*self.attributes, *(self.inherited if inherit else ()))
        return [attribute for attribute in found if isinstance(attribute, kind)]

    def attribute(self, kind: Any, inherit: bool = True) -> Any:
        return next(iter(self.attributes_of(kind, inherit)), None)

    def __str__(self) -> str:
        return f"{_short_name(self.kind)} {self.name}"

    def _run(self, code: Access, target: object, *values: object) -> Any:
        """Read or assign an attribute, or call a function."""
        if code is None:
            raise NotImplementedError(f"{self.name} was not converted for use by reflection")
        needs_target = not self.has("static") and self.sort != MemberTypes.CONSTRUCTOR
        if needs_target and not isinstance(target, self.owner):
            raise TargetError(
                "Non-static method requires a target."
                if target is None
                else f"Object type {full_type_name(self.owner)} does not match target type"
                f" {full_type_name(type(target))}."
            )
        try:
            if isinstance(code, str):
                return setattr(target, code, *values) if values else getattr(target, code)
            return code(target, *values) if needs_target else code(*values)
        except Exception as error:
            message = "Exception has been thrown by the target of an invocation."
            raise TargetInvocationError(message) from error


def _short_name(kind: Any) -> str:
    name = full_type_name(kind)
    return type_name(kind) if re.match(_PRIMITIVE, name) or "+" in name else name


def fits(value: object, kind: Any) -> bool:
    """Whether reflection takes the value for this type."""
    kind = kind.python_class if isinstance(kind, NamedType) else kind
    if value is None or kind is bool or isinstance(value, Enum):
        return value is None or isinstance(value, kind)
    if isinstance(kind, type) and issubclass(kind, int | float | Enum):
        is_real = isinstance(value, float) and issubclass(kind, float)
        return is_real or (isinstance(value, int) and not isinstance(value, bool))
    if isinstance(kind, type) and issubclass(kind, str):
        return isinstance(value, str)
    return isinstance(value, kind)


def _as_argument(value: Any, kind: Any) -> Any:
    """Widened to its type, and without the tag of its box."""
    if not fits(value, kind):
        raise ArgumentError(
            f"Object of type '{full_type_name(type(value))}' cannot be converted to type"
            f" '{full_type_name(kind)}'."
        )
    if value is None:
        return default_of(kind)
    plain = kind.python_class if isinstance(kind, NamedType) else kind
    for bare in (Enum, bool, int, float, str):
        if isinstance(plain, type) and issubclass(plain, bare):
            return plain(value) if bare is Enum else bare(value)
    return value


@dataclass(eq=False)
class ParameterInfo(MemberInfo):
    default: Any = field(default=None, kw_only=True)
    position: int = field(default=0, kw_only=True)


@dataclass(eq=False)
class MethodBase(MemberInfo):
    parameters: Sequence[ParameterInfo] = ()
    code: Access = None

    def __post_init__(self) -> None:
        for position, parameter in enumerate(self.parameters):
            parameter.position = position

    def call(self, target: object, arguments: Sequence[object] | None = None) -> Any:
        if len(arguments or ()) != len(self.parameters):
            raise ParameterCountError("Parameter count mismatch.")
        kinds = (parameter.kind for parameter in self.parameters)
        return self._run(self.code, target, *map(_as_argument, arguments or (), kinds))

    def __str__(self) -> str:
        return f"{super().__str__()}({_listed(self.parameters)})"


def _listed(parameters: Sequence[ParameterInfo]) -> str:
    return ", ".join(_short_name(p.kind).replace("&", " ByRef") for p in parameters)


class MethodInfo(MethodBase):
    sort = MemberTypes.METHOD


class ConstructorInfo(MethodBase):
    sort = MemberTypes.CONSTRUCTOR

    def __init__(self, *parameters_and_code: Any, **details: Any) -> None:
        name = ".cctor" if "static" in details.get("modifiers", "") else ".ctor"
        super().__init__(name, VOID, *parameters_and_code, **details)


@dataclass(eq=False)
class FieldInfo(MemberInfo):
    getter: Access = None
    setter: Access = None

    sort = MemberTypes.FIELD

    def get(self, target: object) -> Any:
        return self._run(self.getter, target)

    def set(self, target: object, value: object) -> None:
        self._run(self.setter, target, _as_argument(value, self.kind))


@dataclass(eq=False)
class PropertyInfo(MemberInfo):
    getter: Access = None
    setter: Access = None
    _: KW_ONLY
    # As C# has them: "get; private set".
    accessors: str = "get; set"
    parameters: Sequence[ParameterInfo] = ()

    sort = MemberTypes.PROPERTY

    def accessor(self, verb: str, may_be_hidden: bool = True) -> MethodInfo | None:
        """The method that does "get" or "set"."""
        found = re.search(rf"([a-z ]*?) ?\b{verb}\b", self.accessors.replace("; ", ";"))
        if found is None:
            return None
        modifiers = self.modifiers
        if found[1]:
            modifiers = found[1] + re.sub("public|protected|internal", "", modifiers)
        value = [ParameterInfo("value", self.kind)] * (verb == "set")
        kind, code = (VOID, self.setter) if value else (self.kind, self.getter)
        method = MethodInfo(f"{verb}_{self.name}", kind, [*self.parameters, *value], code)
        method.modifiers, method.owner = f"{modifiers} special", self.owner
        return method if may_be_hidden or method.has("public") else None

    def get(self, target: object, index: Sequence[object] | None = None) -> Any:
        if method := self.accessor("get"):
            return method.call(target, index)
        raise ArgumentError("Property Get method was not found.")

    def set(self, target: object, value: object, index: Sequence[object] | None = None) -> None:
        if not (method := self.accessor("set")):
            raise ArgumentError("Property set method not found.")
        method.call(target, [*(index or ()), value])

    def __str__(self) -> str:
        return super().__str__() + f" [{_listed(self.parameters)}]" * bool(self.parameters)
