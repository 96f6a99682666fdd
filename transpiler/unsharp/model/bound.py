"""The bound tree: C# with every name resolved, every type known and every conversion written out.

Child fields stand in the order of evaluation. The body of a lambda or a local function is a child
too, so `walk` enters it. Queries are already calls, and parentheses are gone.
"""

from __future__ import annotations

from dataclasses import KW_ONLY, field
from enum import Enum, auto
from typing import Any

from unsharp.model import symbols
from unsharp.model.types import NamedType, Type
from unsharp.source import NOWHERE, Span, Trivia
from unsharp.tree import Node, node


@node
class Bound(Node):
    _: KW_ONLY
    span: Span = NOWHERE


@node
class Expr(Bound):
    _: KW_ONLY
    type: Type
    # The value of a constant expression: bool, int (also for an enum), float, Decimal, or str
    # (also for a char). None when it is not constant, or is null. Its operands are kept.
    constant: Any = None


@node
class Stmt(Bound):
    _: KW_ONLY
    trivia: Trivia | None = None


@node
class Pattern(Bound):
    _: KW_ONLY
    type: Type  # Of the value that it is matched against.


# Names and members


@node
class Literal(Expr):
    """Its value is `constant`; None is `null`. `span.text` is how it was written."""


@node
class Default(Expr):
    pass


@node
class VariableUse(Expr):
    variable: symbols.Variable
    declares: bool = False  # `out var x`, or `var x` in a deconstruction.


@node
class Discard(Expr):
    pass


@node
class This(Expr):
    is_base: bool = False


@node
class FieldAccess(Expr):
    receiver: Expr | None  # None when static. An implied `this` is written out.
    member: symbols.Field | symbols.Event
    owner: Type  # The type that declares it, with its arguments.


@node
class Argument(Bound):
    """Arguments stand in source order. Optional ones that were left out are absent."""

    value: Expr  # Converted. Expanded `params` are one `Collection` with `is_params`.
    parameter: symbols.Parameter
    ref_kind: str = ""
    is_named: bool = False


@node
class PropertyAccess(Expr):
    """Also an indexer, an array's `Length`, and a nullable's `Value` and `HasValue`."""

    receiver: Expr | None
    member: symbols.Property
    owner: Type
    arguments: list[Argument] = field(default_factory=list)


@node
class TupleElement(Expr):
    receiver: Expr
    index: int


@node
class ArrayElement(Expr):
    receiver: Expr
    indices: list[Expr]


@node
class IndexedFromRange(Expr):
    """`x[i]` with an `Index` or a `Range`, on an array or a type that has no such indexer."""

    receiver: Expr
    index: Expr
    # For a type other than an array: its Length or Count, and its indexer or slicing method.
    length: symbols.Property | None = None
    member: symbols.Property | symbols.Method | None = None


@node
class Call(Expr):
    """An extension method has no receiver: that is its first argument."""

    receiver: Expr | None
    method: symbols.Method
    owner: Type | None  # None for a local function; a type parameter for `T.Member()`.
    arguments: list[Argument]
    type_arguments: tuple[Type, ...] = ()


@node
class DelegateCall(Expr):
    """`f(x)` and `f.Invoke(x)`."""

    target: Expr
    method: symbols.Method
    arguments: list[Argument]


@node
class MethodGroup(Expr):
    """A method as a value of the delegate type `type`."""

    receiver: Expr | None  # Also that of an extension method.
    method: symbols.Method
    owner: Type | None
    type_arguments: tuple[Type, ...] = ()


@node
class Lambda(Expr):
    method: symbols.Method
    body: Block  # The same object as `method.body`.


# What has no static meaning: undeclared names, unknown library members, and `dynamic`


@node
class UnboundName(Expr):
    name: str
    is_switch: bool = False  # A conditional symbol that is not defined, such as DEBUG.


@node
class UnboundMember(Expr):
    receiver: Expr
    name: str
    type_arguments: tuple[Type, ...] = ()  # Only on a `dynamic` receiver.
    signature: str = ""  # Of the member of .NET that it is, which has no translation.


@node
class UnboundArgument(Bound):
    value: Expr
    name: str | None = None
    ref_kind: str = ""


@node
class UnboundCall(Expr):
    target: Expr  # `new T(...)` of an undeclared `T` calls an `UnboundName`.
    arguments: list[UnboundArgument]
    is_index: bool = False
    signature: str = ""  # As for an `UnboundMember`.


@node
class DynamicCall(Expr):
    """A call of known overloads that is resolved at run time; the more specific come first."""

    receiver: Expr | None
    candidates: list[symbols.Method]
    owner: Type | None
    arguments: list[UnboundArgument]


@node
class Omitted(Expr):
    """`...` in a snippet."""


@node
class BadExpr(Expr):
    """It has an error, already reported, or else is `what`, which has no translation."""

    what: str = ""


# Creation


@node
class New(Expr):
    """Also `new T()`, and a constructor's `: base(...)` or `: this(...)`."""

    constructor: symbols.Method | None  # None for a type parameter or a struct's implied one.
    arguments: list[Argument]


@node
class Placeholder(Expr):
    """The value that an enclosing node has computed, and names in its own `subject` field."""

    key: object


@node
class Initialized(Expr):
    """An object or collection initializer, or `with`.

    Each step is an `Assign` or a call of `Add` whose innermost receiver is a `Placeholder` with
    the key `subject`. Nested initializers are flattened into longer receivers.
    """

    value: Expr
    subject: object
    steps: list[Expr]
    is_with: bool = False


@node
class NewAnonymous(Expr):
    values: list[Expr]  # One for each property of `type`.


@node
class NewArray(Expr):
    """`new T[n, m]`, without elements."""

    sizes: list[Expr]


@node
class Spread(Expr):
    """`..items`. `item` converts a `Placeholder` with the key `subject` to the element type."""

    value: Expr
    subject: object
    item: Expr


@node
class Collection(Expr):
    """An array with its elements, a collection expression, or expanded `params`.

    The rows of a rectangular array are nested, each with an array type of one rank less.
    """

    items: list[Expr]
    is_params: bool = False


@node
class TupleLiteral(Expr):
    items: list[Expr]


@node
class Hole(Expr):
    """`{value,alignment:format}`. The value keeps its own type."""

    value: Expr
    alignment: int | None = None
    format: str | None = None


@node
class Interpolated(Expr):
    parts: list[Expr]  # `Literal` and `Hole`.


@node
class FromEnd(Expr):
    offset: Expr


@node
class Range(Expr):
    """Each bound is an `int` as written, or an `Index`."""

    start: Expr | None
    end: Expr | None


# Operators


class ConversionKind(Enum):
    IDENTITY = auto()  # Only where a cast was written.
    NUMERIC = auto()  # Also from and to `char`.
    ENUM = auto()
    NULLABLE = auto()  # T to T?, and T? to T. The underlying types are equal.
    NULL = auto()
    UPCAST = auto()
    DOWNCAST = auto()
    BOX = auto()  # Also from a type parameter.
    UNBOX = auto()  # Also to a type parameter.
    DYNAMIC = auto()  # From `dynamic`.
    SPAN = auto()  # From an array, a string or a span to a span.
    USER = auto()  # Standard conversions before and after it are nodes of their own.
    UNKNOWN = auto()


@node
class Convert(Expr):
    operand: Expr
    kind: ConversionKind
    is_explicit: bool = False
    is_checked: bool | None = None  # None outside any `checked` or `unchecked`.
    is_lifted: bool = False  # From S? to T?, with `kind` for S to T.
    method: symbols.Method | None = None


@node
class ConvertTuple(Expr):
    """Of a tuple that is not a literal. Each item converts an element of the placeholder."""

    operand: Expr
    subject: object
    items: list[Expr]


@node
class Unary(Expr):
    operator: str  # + - ! ~, or "true" for a user's truth test.
    operand: Expr
    method: symbols.Method | None = None
    is_checked: bool | None = None
    is_lifted: bool = False


@node
class Binary(Expr):
    """Any binary operator but `??`. The operands are converted to the operator's types.

    Not converted are the operands of string `+`, of reference or tuple equality, and of a
    comparison with `null`; enum operands stay enums.
    """

    operator: str
    left: Expr
    right: Expr
    method: symbols.Method | None = None  # A user's or the library's operator.
    is_checked: bool | None = None
    is_lifted: bool = False


@node
class Assign(Expr):
    target: Expr
    value: Expr  # A `RefOf` to re-point a ref local.


@node
class CompoundAssign(Expr):
    """`x op= y`, `x ??= y`, `++`, `--`, and an event's `+=` and `-=`.

    `value` is the whole new value, with its conversions. In it, a `Placeholder` with the key
    `subject` is the old value. For `++`, it adds a literal 1 or calls the user's operator.
    """

    target: Expr
    operator: str  # Without `=`: "+", "??", "++".
    subject: object
    value: Expr
    is_postfix: bool = False


@node
class Parts(Expr):
    """The targets of a deconstruction: places, discards, or further `Parts`."""

    items: list[Expr]
    item_types: list[Type]  # What the source gives for each.
    method: symbols.Method | None = None  # `Deconstruct`, unless the source is a tuple.
    # For each item, its conversion from a `Placeholder` with the key `subject`, or just that.
    conversions: list[Expr] = field(default_factory=list)
    subject: object = None


@node
class Deconstruct(Expr):
    target: Parts
    value: Expr


@node
class Conditional(Expr):
    condition: Expr
    when_true: Expr
    when_false: Expr


@node
class Coalesce(Expr):
    """`result` converts a `Placeholder` with the key `subject`: the left side when not null."""

    left: Expr
    subject: object
    result: Expr
    right: Expr


@node
class ConditionalAccess(Expr):
    """`receiver?.rest`. In `access`, a `Placeholder` with the key `subject` is the receiver."""

    receiver: Expr
    subject: object
    access: Expr


@node
class RefOf(Expr):
    """`ref place`, as a ref local's value, a returned value or an arm of `?:`."""

    place: Expr


@node
class As(Expr):
    operand: Expr


@node
class Is(Expr):
    operand: Expr
    pattern: Pattern


@node
class Arm(Bound):
    pattern: Pattern
    guard: Expr | None
    value: Expr
    trivia: Trivia | None = None


@node
class SwitchExpr(Expr):
    operand: Expr
    arms: list[Arm]


@node
class ThrowExpr(Expr):
    exception: Expr


@node
class Await(Expr):
    operand: Expr


@node
class TypeOf(Expr):
    operand: Type


@node
class NameOf(Expr):
    """`nameof` or `sizeof`: only its `constant` matters."""


@node
class Ready(Expr):
    """A core expression that lowering has already made, where a bound one is wanted."""

    value: Any
    # For the analyses: the expression, or the part of one, that has the same value.
    stands_for: Any = None


# Patterns


@node
class AnyPattern(Pattern):
    """`_` and `var x`."""

    variable: symbols.Local | None = None


@node
class ConstantPattern(Pattern):
    """Against `object`, the value keeps its own type; otherwise it is converted."""

    value: Expr
    operator: str = "=="  # Or < <= > >=.


@node
class MemberPattern(Bound):
    """`Name: pattern`. `value` reads it from the placeholder. `A.B: p` is `A: { B: p }`."""

    value: Expr
    pattern: Pattern


@node
class ObjectPattern(Pattern):
    """`T`, `T x`, `T(a, b) { P: p } x` and their shorter forms. It never matches null."""

    tested: Type | None = None  # As written.
    positional: list[Pattern] | None = None
    deconstruct: symbols.Method | None = None  # None for a tuple.
    subject: object = None
    members: list[MemberPattern] = field(default_factory=list)
    variable: symbols.Local | None = None


@node
class SlicePattern(Pattern):
    pattern: Pattern | None


@node
class ListPattern(Pattern):
    items: list[Pattern]
    variable: symbols.Local | None = None


@node
class NotPattern(Pattern):
    pattern: Pattern


@node
class BinaryPattern(Pattern):
    operator: str  # "and" or "or"
    left: Pattern
    right: Pattern


# Statements


@node
class Block(Stmt):
    """Also an empty statement, and a `checked` or `unchecked` block."""

    statements: list[Stmt]


@node
class Declare(Stmt):
    """One local. `int a, b;` is two of these in the enclosing list."""

    variable: symbols.Local
    value: Expr | None


@node
class LocalFunction(Stmt):
    method: symbols.Method
    body: Block


@node
class Evaluate(Stmt):
    value: Expr


@node
class If(Stmt):
    condition: Expr
    then: Stmt
    otherwise: Stmt | None


@node
class While(Stmt):
    condition: Expr
    body: Stmt


@node
class DoWhile(Stmt):
    body: Stmt
    condition: Expr


@node
class For(Stmt):
    initializers: list[Stmt]
    condition: Expr | None
    body: Stmt
    iterators: list[Expr]


@node
class ForEach(Stmt):
    """`item` converts a `Placeholder` with the key `subject` to the variable's type."""

    source: Expr  # Not converted.
    subject: object
    item: Expr
    target: VariableUse | Discard | Parts
    body: Stmt
    get_enumerator: symbols.Method | None = None  # When the input declares it.
    is_await: bool = False


@node
class Case(Bound):
    pattern: Pattern | None  # None for `default`.
    guard: Expr | None = None


@node
class Section(Bound):
    cases: list[Case]
    statements: list[Stmt]
    label: symbols.Label  # Where `goto case` and `goto default` go.
    trivia: Trivia | None = None


@node
class Switch(Stmt):
    operand: Expr
    sections: list[Section]


@node
class Labeled(Stmt):
    """Only the label: its statement comes next in the same list."""

    label: symbols.Label


@node
class Goto(Stmt):
    label: symbols.Label


@node
class Break(Stmt):
    pass


@node
class Continue(Stmt):
    pass


@node
class Return(Stmt):
    value: Expr | None


@node
class Throw(Stmt):
    exception: Expr | None


@node
class YieldReturn(Stmt):
    value: Expr


@node
class YieldBreak(Stmt):
    pass


@node
class Catch(Bound):
    exception_type: Type | None
    variable: symbols.Local | None
    filter: Expr | None
    body: Block
    trivia: Trivia | None = None


@node
class Try(Stmt):
    body: Block
    catches: list[Catch]
    finally_: Block | None


@node
class Using(Stmt):
    """One resource; several nest. A `using` declaration's body is the rest of its block."""

    variable: symbols.Local | None
    resource: Expr
    body: Stmt
    is_await: bool = False


@node
class Lock(Stmt):
    operand: Expr
    body: Stmt


@node
class BadStmt(Stmt):
    """It has an error, already reported, or else is `what`, which has no translation."""

    what: str = ""


def is_null(expr: Expr) -> bool:
    while isinstance(expr, Convert) and expr.kind is ConversionKind.NULL:
        expr = expr.operand
    return isinstance(expr, Literal) and expr.constant is None


def delegate_signature(delegate: Type) -> symbols.Method | None:
    """The `Invoke` method of a delegate type, with its type parameters open."""
    if isinstance(delegate, NamedType) and delegate.definition.kind is symbols.TypeKind.DELEGATE:
        return next(m for m in delegate.definition.named("Invoke") if isinstance(m, symbols.Method))
    return None


def unconverted(expr: Expr) -> Expr:
    """Without an implicit boxing or upcast."""
    kinds = (ConversionKind.BOX, ConversionKind.UPCAST, ConversionKind.SPAN)
    while isinstance(expr, Convert) and expr.kind in kinds and not expr.is_explicit:
        expr = expr.operand
    return expr
