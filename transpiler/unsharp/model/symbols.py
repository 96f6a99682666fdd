"""What a program or the library declares.

A symbol is always the definition, with its type parameters open; a bound node that uses it holds
the type arguments. Library symbols are shared between conversions, so no analysis writes to one.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, field
from enum import Enum, auto
from typing import TYPE_CHECKING

from unsharp.source import NOWHERE, Span, Trivia
from unsharp.tree import node

if TYPE_CHECKING:
    from unsharp.assembly import Assembly
    from unsharp.model import bound
    from unsharp.model.catalog import Entry, LibraryType
    from unsharp.model.types import NamedType, Type, TypeParameter


class TypeKind(Enum):
    CLASS = auto()
    STRUCT = auto()
    INTERFACE = auto()
    ENUM = auto()
    DELEGATE = auto()


class MethodKind(Enum):
    ORDINARY = auto()
    CONSTRUCTOR = auto()
    STATIC_CONSTRUCTOR = auto()
    FINALIZER = auto()
    OPERATOR = auto()  # Named as in .NET: op_Addition, op_Implicit, op_True.
    ACCESSOR = auto()  # Named get, set, add or remove; `init` is a setter with that modifier.
    LOCAL_FUNCTION = auto()
    LAMBDA = auto()


@node
class Symbol:
    name: str
    _: KW_ONLY
    span: Span = NOWHERE  # Of the name where it is declared.

    def __repr__(self) -> str:
        return self.name


@node
class Label(Symbol):
    pass


@node
class Attribute(Symbol):
    """`[TestCase(1, Ignore = "slow")]`. Its name is simple, and has no "Attribute" at its end.

    The values keep their own types. They are not part of `Program.code`.
    """

    type: Type  # Unknown where neither the input nor the library declares it.
    _: KW_ONLY
    target: str = ""  # The `return` of `[return: A]`.
    arguments: list[bound.Expr] = field(default_factory=list)
    named: dict[str, bound.Expr] = field(default_factory=dict)  # `Name = value`, `name: value`
    # `new A(1) { Name = value }`, when the input declares the attribute's class.
    creation: bound.Expr | None = None


Attributes = dict[str, list[Attribute]]  # By name, each list in source order.


@node
class Variable(Symbol):
    type: Type
    _: KW_ONLY
    # The method, lambda or local function that declares it; None in a field's initializer.
    function: Method | None = None
    ref_kind: str = ""  # "ref", "out", "in" (also for `ref readonly`), or none


@node
class Local(Variable):
    _: KW_ONLY
    # "", or what makes it read-only: "const", "foreach" or "using".
    role: str = ""
    constant: object = None


@node
class Parameter(Variable):
    _: KW_ONLY
    default: bound.Expr | None = None
    is_params: bool = False
    is_ignored: bool = False  # Of a library member whose entry does not have it.
    declared_name: str = ""  # What .NET calls it, if it is of a table's entry.
    attributes: Attributes = field(default_factory=dict)
    # In a query, the range variables that this tuple carries. The body names only them.
    parts: list[Parameter] = field(default_factory=list)


@node
class Declaration(Symbol):
    _: KW_ONLY
    owner: TypeDefinition | None = None
    # As written, and also what is implied: "static" for a constant or an enum member,
    # "abstract" or "virtual" and "public" for the members of an interface.
    modifiers: frozenset[str] = frozenset()
    attributes: Attributes = field(default_factory=dict)
    trivia: Trivia | None = None
    whole_span: Span = NOWHERE
    is_library: bool = False
    # Made by the compiler: a default constructor, a record's properties and its Deconstruct.
    is_implicit: bool = False

    @property
    def is_static(self) -> bool:
        return "static" in self.modifiers

    @property
    def assembly(self) -> Assembly:
        return self.owner.assembly if self.owner else self.span.file.assembly


@node
class Member(Declaration):
    type: Type  # For a method, what it returns.
    _: KW_ONLY
    overrides: Member | None = None
    explicit_interface: NamedType | None = None
    # The receiver of an extension member. A method with `this` also has it as first parameter.
    extends: Parameter | None = None
    ref_kind: str = ""  # "ref" when it returns a reference, and "in" for a read-only one.
    entry: Entry | None = None  # The translation of a library member.
    declared: Member | None = None  # What .NET declares, for a member that has an entry.
    is_untranslated: bool = False  # .NET declares it, and no table has it.


@node
class Field(Member):
    _: KW_ONLY
    initializer: bound.Expr | None = None
    constant: object = None  # With the modifier "const"; an enum member's number.


@node
class Property(Member):
    """A property, or an indexer named `this[]`. An automatic accessor has no body."""

    _: KW_ONLY
    parameters: list[Parameter] = field(default_factory=list)  # Shared with its accessors.
    getter: Method | None = None
    setter: Method | None = None  # Its last parameter is `value`.
    initializer: bound.Expr | None = None
    is_auto: bool = False  # It has storage, and no accessor has a body.
    # What `field` names, when an accessor has a body. It is not among the type's members.
    backing_field: Field | None = None


@node
class Event(Member):
    _: KW_ONLY
    adder: Method | None = None  # None for a field-like event.
    remover: Method | None = None
    initializer: bound.Expr | None = None


@node
class Method(Member):
    """Anything with a body. An expression body is bound as a block with one statement."""

    _: KW_ONLY
    kind: MethodKind = MethodKind.ORDINARY
    parameters: list[Parameter] = field(default_factory=list)
    type_parameters: list[TypeParameter] = field(default_factory=list)
    body: bound.Block | None = None
    # A constructor's `: base(...)` or `: this(...)`, also when implied; None for `object`'s.
    chained: bound.New | None = None
    is_iterator: bool = False
    is_primary: bool = False  # A primary constructor; other members may name its parameters.
    associated: Property | Event | None = None  # Of an accessor.
    enclosing: Method | None = None  # Of a lambda or a local function.

    @property
    def is_async(self) -> bool:
        return "async" in self.modifiers


@node
class TypeDefinition(Declaration):
    _: KW_ONLY
    kind: TypeKind = TypeKind.CLASS
    namespace: str = ""
    # Those of the enclosing types come first.
    type_parameters: list[TypeParameter] = field(default_factory=list)
    base: Type | None = None  # None only for `object` and interfaces.
    interfaces: list[Type] = field(default_factory=list)
    # In source order, across the parts of a partial type. For a library type, use `named`.
    members: list[Member] = field(default_factory=list)
    nested: list[TypeDefinition] = field(default_factory=list)
    # For each member of an interface that this type lists, the member that implements it.
    implementations: list[tuple[Member, Member]] = field(default_factory=list)
    # The members that could not be parsed.
    broken: list[Span] = field(default_factory=list)
    enum_underlying: Type | None = None
    is_record: bool = False
    is_anonymous: bool = False
    table: LibraryType | None = None
    # Reads a library type's members of one name, when they are first asked for.
    load: Callable[[str], list[Member]] | None = None
    load_untranslated: Callable[[str], list[Member]] | None = None
    # Only our tables declare it, so it may have members that they omit.
    is_from_package: bool = False
    # A cache for `types.ancestry`.
    ancestry: list[NamedType] | None = None
    _full_name: str = ""

    @property
    def full_name(self) -> str:
        if not self._full_name:
            outer = self.owner.full_name if self.owner else self.namespace
            self._full_name = f"{outer}.{self.name}" if outer else self.name
        return self._full_name

    def named(self, name: str) -> list[Member]:
        """Its own members of that name. Constructors are `.ctor`; a delegate has `Invoke`."""
        return self.load(name) if self.load else [m for m in self.members if m.name == name]

    def all_named(self, name: str) -> list[Member]:
        """With those of .NET that have no translation, which only the binder sees."""
        untranslated = self.load_untranslated(name) if self.load_untranslated else []
        return self.named(name) + untranslated
