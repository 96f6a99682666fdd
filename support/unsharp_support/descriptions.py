"""What reflection tells of a type. The converter describes each class that needs it."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import KW_ONLY, dataclass
from enum import IntFlag
from functools import cache, partial
from typing import Any, TypeVar

from unsharp_support.errors import AmbiguousMatchError, MissingMethodError
from unsharp_support.generic_types import is_primitive, new_collection
from unsharp_support.members import (
    VOID,
    ConstructorInfo,
    FieldInfo,
    MemberInfo,
    MemberTypes,
    MethodInfo,
    ParameterInfo,
    PropertyInfo,
    fits,
)
from unsharp_support.reflection import (
    NamedType,
    default_of,
    full_type_name,
    is_subtype,
    is_value_type,
    type_name,
)
from unsharp_support.value_text import to_text

__all__ = [
    "invoke_member",
    "zeroed_instance",
    "BindingFlags",
    "TypeDescription",
    "create_instance",
    "describe",
    "describes",
]

Found = TypeVar("Found", bound=MemberInfo)
Describer = Callable[[], "TypeDescription"]

_DESCRIBERS: dict[Any, Describer] = {}


class BindingFlags(IntFlag):
    DEFAULT = 0
    IGNORE_CASE = 1
    DECLARED_ONLY = 2
    INSTANCE = 4
    STATIC = 8
    PUBLIC = 16
    NON_PUBLIC = 32
    FLATTEN_HIERARCHY = 64
    INVOKE_METHOD = 256
    CREATE_INSTANCE = 512
    GET_FIELD = 1024
    SET_FIELD = 2048
    GET_PROPERTY = 4096
    SET_PROPERTY = 8192


_PUBLIC = BindingFlags.PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC


@dataclass(eq=False)
class TypeDescription(MemberInfo):
    # None for a type of the library, whose members are not known.
    members: Sequence[MemberInfo] | None = None
    _: KW_ONLY
    base: Any = object
    interfaces: Sequence[Any] = ()
    nested: Sequence[Any] = ()
    # Each attribute of an object, with its default value.
    zeroed: Sequence[tuple[str, object]] = ()

    def __post_init__(self) -> None:
        self.sort = MemberTypes.NESTED_TYPE if self.owner else MemberTypes.TYPE_INFO
        self._own = list(self._with_accessors())
        for member in self._own:
            member.owner = self.kind

    def _with_accessors(self) -> Iterator[MemberInfo]:
        for member in self.members or ():
            if isinstance(member, PropertyInfo):
                yield from filter(None, map(member.accessor, ("get", "set")))
            yield member

    def find_all(self, sort: type[Found], flags: int = _PUBLIC) -> list[Found]:
        """Its own come first. Of several sorts: methods, constructors, properties, then fields."""
        if is_primitive(self.kind) and sort not in (PropertyInfo, FieldInfo):
            raise NotImplementedError(f"the members of {self} were not converted")
        found = [m for m in self._visible(BindingFlags(flags)) if isinstance(m, sort)]
        return sorted(found, key=lambda member: (8, 1, 16, 4).index(member.sort))

    def find(
        self, sort: type[Found], name: str, flags: int = _PUBLIC, kinds: Sequence[Any] | None = None
    ) -> Found | None:
        """`kinds` are the types of its parameters."""
        found = self.named(sort, name, flags)
        if kinds is not None:
            exact = [member for member in found if _signature(member) == tuple(kinds)]
            found = exact or [member for member in found if _takes(member, kinds)][:1]
        if len({_signature(member) for member in found}) > 1:
            raise AmbiguousMatchError(f"Ambiguous match found for '{self} {found[0]}'.")
        return found[0] if found else None

    def named(self, sort: type[Found], name: str, flags: int = _PUBLIC) -> list[Found]:
        fold = str.lower if flags & BindingFlags.IGNORE_CASE else str
        return [m for m in self.find_all(sort, flags) if fold(m.name) == fold(name)]

    def nested_types(self, flags: int = _PUBLIC) -> list[Any]:
        return [kind for kind in self.nested if flags & _access(describe(kind))]

    def _visible(self, flags: BindingFlags) -> Iterator[MemberInfo]:
        if self.members is None:
            raise NotImplementedError(f"the members of {self} were not converted")
        overridden: set[object] = set()
        level: TypeDescription | None = self
        while level:
            for member in level._own:
                key = member.name, _signature(member)
                side = BindingFlags.STATIC if member.has("static") else BindingFlags.INSTANCE
                is_reached = level is self or _is_inherited(member, flags)
                if is_reached and key not in overridden and (side | _access(member)) in flags:
                    yield member
                if member.has("override") or isinstance(member, PropertyInfo):
                    overridden.add(key)
            is_last = level.base is None or BindingFlags.DECLARED_ONLY in flags
            level = None if is_last else describe(level.base)

    def __str__(self) -> str:
        return full_type_name(self.kind)


def _access(member: MemberInfo) -> BindingFlags:
    return BindingFlags.PUBLIC if member.has("public") else BindingFlags.NON_PUBLIC


def _is_inherited(member: MemberInfo, flags: BindingFlags) -> bool:
    if isinstance(member, ConstructorInfo) or member.has("private"):
        return False
    return not member.has("static") or BindingFlags.FLATTEN_HIERARCHY in flags


def _signature(member: MemberInfo) -> tuple[Any, ...]:
    return tuple(parameter.kind for parameter in getattr(member, "parameters", ()))


def _takes(member: MemberInfo, kinds: Sequence[Any]) -> bool:
    wanted = _signature(member)
    return len(wanted) == len(kinds) and all(map(is_subtype, kinds, wanted))


def describes(kind: Any) -> Callable[[Describer], Describer]:
    """The decorated function runs when reflection first asks about the class."""
    return lambda describer: _DESCRIBERS.setdefault(kind, describer)


def describe(kind: Any) -> Any:
    """The description of a type. A member is its own."""
    return kind if isinstance(kind, MemberInfo) else _description(kind)


@cache
def _description(kind: Any) -> TypeDescription:
    is_named = isinstance(kind, NamedType) and not kind.full_name.endswith("[]")
    own = kind.python_class if is_named else kind
    if own in _DESCRIBERS:
        return _DESCRIBERS[own]()
    members: list[MemberInfo] | None = None
    base: Any = object
    modifiers = "sealed struct" if is_value_type(kind) else "class"
    if kind is object:
        members, base = _members_of_object(), None
    elif is_primitive(kind):
        members = []
    elif isinstance(kind, NamedType) and kind.is_interface:
        modifiers, base = "abstract interface", None
    elif is_named and own in (list, dict, set):
        make = partial(new_collection, kind)
        members = [
            ConstructorInfo([], make),
            ConstructorInfo([ParameterInfo("capacity", int)], make),
        ]
    if is_value_type(kind):
        base = NamedType("System.ValueType", object)
    modifiers = f"public exported visible {modifiers}"
    return TypeDescription(type_name(kind), kind, members, modifiers=modifiers, base=base)


def _members_of_object() -> list[MemberInfo]:
    virtual, other = "public virtual", [ParameterInfo("obj", object)]
    return [
        MethodInfo("GetType", NamedType("System.Type", type), [], type),
        MethodInfo("MemberwiseClone", object, modifiers="protected internal"),
        MethodInfo("Finalize", VOID, modifiers="protected virtual"),
        MethodInfo("ToString", str, [], to_text, modifiers=virtual),
        MethodInfo("Equals", bool, other, lambda first, second: first == second, modifiers=virtual),
        MethodInfo("GetHashCode", int, [], hash, modifiers=virtual),
        ConstructorInfo([], object),
    ]


def create_instance(
    kind: Any, arguments: Sequence[object] | None = None, may_be_hidden: bool = False
) -> Any:
    """By the first constructor that takes the arguments."""
    description, given = describe(kind), arguments or ()
    if description.members is None or is_primitive(kind):
        return (
            default_of(kind) if is_value_type(kind) else getattr(kind, "python_class", kind)(*given)
        )
    flags = _PUBLIC | BindingFlags.NON_PUBLIC if may_be_hidden else _PUBLIC
    for constructor in description.named(ConstructorInfo, ".ctor", flags):
        if _accepts(constructor, given):
            return constructor.call(None, given)
    if given:
        raise MissingMethodError(f"Constructor on type '{description}' not found.")
    reason = "No parameterless constructor defined."
    if description.has("abstract"):
        what = "instance of an interface" if description.has("interface") else "abstract class"
        reason = f"Cannot create an {what}."
    raise MissingMethodError(
        f"Cannot dynamically create an instance of type '{description}'. Reason: {reason}"
    )


def _accepts(method: MemberInfo, arguments: Sequence[object]) -> bool:
    wanted = _signature(method)
    return len(wanted) == len(arguments) and all(map(fits, arguments, wanted))


def invoke_member(
    kind: Any, name: str, flags: int, target: object, arguments: Sequence[object] | None
) -> Any:
    """The flags say what to do with the member, and where to look for it."""
    wanted, given = BindingFlags(flags), list(arguments or ())
    if not wanted & (BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC):
        wanted |= _PUBLIC
    if BindingFlags.CREATE_INSTANCE in wanted:
        return create_instance(kind, given, BindingFlags.NON_PUBLIC in wanted)
    for member in describe(kind).named(MemberInfo, name, wanted):
        match member:
            case FieldInfo() if BindingFlags.GET_FIELD in wanted:
                return member.get(target)
            case FieldInfo() if BindingFlags.SET_FIELD in wanted:
                return member.set(target, given[0])
            case PropertyInfo() if BindingFlags.GET_PROPERTY in wanted:
                return member.get(target, given)
            case PropertyInfo() if BindingFlags.SET_PROPERTY in wanted:
                return member.set(target, given[-1], given[:-1])
            case MethodInfo() if BindingFlags.INVOKE_METHOD in wanted and _accepts(member, given):
                return member.call(target, given)
    raise MissingMethodError(f"Method '{full_type_name(kind)}.{name}' not found.")


def zeroed_instance(kind: Any) -> Any:
    """An object for which no constructor or initializer has run."""
    class_ = getattr(kind, "python_class", kind)
    made = object.__new__(class_)
    for base in filter(_DESCRIBERS.__contains__, class_.__mro__):
        vars(made).update((name, copy(zero)) for name, zero in describe(base).zeroed)
    return made
