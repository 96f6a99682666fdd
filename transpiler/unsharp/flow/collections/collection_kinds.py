"""Which of Python's containers stands for a C# type."""

from __future__ import annotations

from enum import Enum, auto

from unsharp.model import types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import ArrayType, NamedType, Type


class Kind(Enum):
    LIST = auto()
    GRID = auto()  # Nested lists.
    TEXT = auto()
    STACK = auto()  # A list with its top at the end.
    QUEUE = auto()
    SET = auto()
    DICT = auto()
    SIZED = auto()  # Anything else that has a length.
    SEQUENCE = auto()  # It can only be enumerated.
    NONE = auto()


_NAMES = {
    Kind.LIST: """Array ArrayList ArraySegment BitArray Collection IGrouping IImmutableList IList
        ImmutableArray ImmutableList IReadOnlyList List Memory ReadOnlyCollection ReadOnlyMemory
        ReadOnlySpan Span""",
    Kind.STACK: "ConcurrentBag ConcurrentStack Stack",
    Kind.QUEUE: "ConcurrentQueue Queue",
    Kind.SET: "FrozenSet HashSet ImmutableHashSet IReadOnlySet ISet SortedSet",
    Kind.DICT: """ConcurrentDictionary Dictionary FrozenDictionary Hashtable IDictionary
        ImmutableDictionary IReadOnlyDictionary OrderedDictionary ReadOnlyDictionary
        ImmutableSortedDictionary SortedDictionary SortedList""",
    Kind.SIZED: "ICollection ILookup IReadOnlyCollection KeyCollection LinkedList ValueCollection",
    Kind.SEQUENCE: "IEnumerable IOrderedEnumerable",
}
_KINDS = {name: kind for kind, names in _NAMES.items() for name in names.split()}


def collection_kind(type_: Type) -> Kind:
    """A user's class has the kind of its library base class, or else is only a sequence."""
    if isinstance(type_, NamedType) and type_.definition in types.KEYWORDS:
        return Kind.TEXT if type_.definition is types.STRING.definition else Kind.NONE
    if isinstance(type_, ArrayType):
        return Kind.LIST if type_.rank == 1 else Kind.GRID
    if is_text_span(type_):
        return Kind.TEXT
    if isinstance(type_, types.TypeParameter):
        kinds = (collection_kind(constraint) for constraint in type_.constraints)
        return next((kind for kind in kinds if kind is not Kind.NONE), Kind.NONE)
    if not isinstance(type_, NamedType):
        return Kind.NONE
    is_users = not type_.definition.is_library and type_.definition.kind is not TypeKind.INTERFACE
    for supertype in types.ancestry(type_.definition):
        definition = supertype.definition
        if definition.is_library and definition.name in _KINDS:
            is_protocol = is_users and definition.kind is TypeKind.INTERFACE
            return Kind.SEQUENCE if is_protocol else _KINDS[definition.name]
    return Kind.NONE


def is_sized(type_: Type) -> bool:
    return collection_kind(type_) not in (Kind.SEQUENCE, Kind.NONE)


def is_span(type_: Type) -> bool:
    return library_name(type_) in ("Span", "ReadOnlySpan", "Memory", "ReadOnlyMemory")


def is_text_span(type_: Type) -> bool:
    return (
        library_name(type_) in ("ReadOnlySpan", "ReadOnlyMemory") and item_type(type_) == types.CHAR
    )


def library_name(type_: Type | None) -> str:
    """The simple name of a library type; empty for any other."""
    is_library = isinstance(type_, NamedType) and type_.definition.is_library
    return type_.definition.name if is_library and isinstance(type_, NamedType) else ""


def item_type(type_: Type) -> Type:
    if isinstance(type_, NamedType) and is_span(type_):
        return type_.arguments[0]
    return types.CHAR if type_ == types.STRING else types.element_type(type_) or types.OBJECT


def tuple_parts(type_: Type) -> tuple[Type, ...] | None:
    """The types of the elements of whatever is a Python tuple."""
    if isinstance(type_, types.TupleType):
        return type_.elements
    if isinstance(type_, NamedType) and library_name(type_) in ("Tuple", "KeyValuePair"):
        rest = tuple_parts(type_.arguments[7]) if type_.arguments[7:] else None
        return type_.arguments[:7] + rest if rest else type_.arguments
    return None


def may_be_users_own(program: Program, type_: Type) -> bool:
    """Whether a value of this interface may be a user's class, which only has its own members."""
    is_interface = types.kind_of(type_) is TypeKind.INTERFACE or isinstance(
        type_, types.TypeParameter
    )
    return is_interface and collection_kind(type_) in program.fact(_implemented_kinds)


def _implemented_kinds(program: Program) -> set[Kind]:
    own = (t for t in program.types if collection_kind(types.own_type(t)) is Kind.SEQUENCE)
    return {collection_kind(base) for definition in own for base in types.ancestry(definition)[1:]}
