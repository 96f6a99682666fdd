"""The syntax tree of C#.

An identifier is a `str` without its `@`, with escapes decoded. An operator, a keyword and a
modifier are their C# text. `#if` has been applied. Types are expressions, as in the C# compiler.
"""

from __future__ import annotations

from dataclasses import field
from decimal import Decimal

from unsharp.source import Span, Trivia
from unsharp.tree import Node, node


@node
class Syntax(Node):
    span: Span


@node
class Commented(Syntax):
    """A node that can own comments. `trivia` is None when it has none and no blank line above."""

    trivia: Trivia | None = field(default=None, kw_only=True)


@node
class Expression(Syntax):
    pass


@node
class Pattern(Syntax):
    pass


@node
class Member(Commented):
    """Whatever can stand in a file, a namespace or a type."""


@node
class Statement(Member):
    """A member too, since statements can stand at the top of a file."""


# Types


@node
class Type(Expression):
    pass


@node
class PredefinedType(Type):
    """`int`, `string`, `void`... but `var`, `dynamic`, `nint` and `nuint` are a `Name`."""

    keyword: str


@node
class Name(Type):
    """`a`, `A<int>` or `global::A`, as a type or a value. Also `_`, `var`, `field` and `value`."""

    name: str
    type_arguments: list[Type]
    alias: str | None = None


@node
class QualifiedName(Type):
    """`A.B` where only a type can stand. In an expression or a pattern it is a `MemberAccess`."""

    left: Type
    right: Name


@node
class ArrayType(Type):
    """`int[][,]` is an array of rank 1 whose element is an array of rank 2."""

    element: Type
    rank: int


@node
class NullableType(Type):
    element: Type


@node
class PointerType(Type):
    element: Type


@node
class FunctionPointerType(Type):
    """`delegate*<int, void>`: the parameter types, then the return type."""

    types: list[Type]


@node
class TupleElement(Syntax):
    type: Type
    name: str | None


@node
class TupleType(Type):
    elements: list[TupleElement]


@node
class RefType(Type):
    """`ref T` or `ref readonly T`, as the type of a local, a field or a result."""

    element: Type
    readonly: bool


@node
class OmittedType(Type):
    """A type argument of `typeof(Dictionary<,>)`."""


# Literals


@node
class Literal(Expression):
    """`kind` is null, bool, char, string, utf8, int, uint, long, ulong, float, double or decimal.

    An integer has the first kind that its suffix allows and its value fits. A float is rounded to
    32 bits. A minus is never part of a literal, so `-2147483648` negates a uint, which the binder
    must see to. A string's surrogate pairs are joined. `span.text` is the spelling.
    """

    kind: str
    value: int | float | Decimal | str | bool | None


@node
class InterpolatedText(Syntax):
    """Decoded: `{{` is one brace."""

    text: str


@node
class Interpolation(Syntax):
    value: Expression
    alignment: Expression | None
    format: str | None


@node
class InterpolatedString(Expression):
    parts: list[InterpolatedText | Interpolation]


# Expressions


@node
class OmittedExpression(Expression):
    """`...` in a snippet, for an expression, arguments or elements."""


@node
class This(Expression):
    pass


@node
class Base(Expression):
    pass


@node
class Parenthesized(Expression):
    value: Expression


@node
class Argument(Syntax):
    """`modifier` is ref, out, in or None. Also an element of a tuple."""

    value: Expression
    name: str | None = None
    modifier: str | None = None


@node
class Tuple(Expression):
    elements: list[Argument]


@node
class MemberAccess(Expression):
    target: Expression
    name: Name


@node
class PointerMemberAccess(Expression):
    target: Expression
    name: Name


@node
class Invocation(Expression):
    """Also `nameof(x)`, whose target is the `Name` nameof."""

    target: Expression
    arguments: list[Argument]


@node
class ElementAccess(Expression):
    target: Expression
    arguments: list[Argument]


@node
class ConditionalReceiver(Expression):
    """The target of the nearest `ConditionalAccess`, known not to be null."""


@node
class ConditionalAccess(Expression):
    """`a?.b.c()` has the target `a`, and the access `<ConditionalReceiver>.b.c()`.

    `a?.b?.c` nests in `access`. So does the assignment of `a?.b = 1`.
    """

    target: Expression
    access: Expression


@node
class Unary(Expression):
    """Before its operand: + - ! ~ ++ -- ^ & *"""

    operator: str
    operand: Expression


@node
class Postfix(Expression):
    """After its operand: ++ -- !"""

    operator: str
    operand: Expression


@node
class Binary(Expression):
    """* / % + - << >> >>> < > <= >= == != & ^ | && || ??"""

    operator: str
    left: Expression
    right: Expression


@node
class Assignment(Expression):
    """`operator` is `=`, `+=`, `??=`... A deconstruction has a `Tuple` or `Declaration` target."""

    operator: str
    target: Expression
    value: Expression


@node
class Conditional(Expression):
    condition: Expression
    when_true: Expression
    when_false: Expression


@node
class Range(Expression):
    start: Expression | None
    end: Expression | None


@node
class Cast(Expression):
    type: Type
    value: Expression


@node
class As(Expression):
    value: Expression
    type: Type


@node
class Is(Expression):
    """`x is T` too, with a `TypePattern` or a `ConstantPattern`."""

    value: Expression
    pattern: Pattern


@node
class Await(Expression):
    value: Expression


@node
class ThrowExpression(Expression):
    value: Expression


@node
class RefExpression(Expression):
    """`ref x` in an initializer, an assignment, a return or a conditional."""

    value: Expression


@node
class TypeOf(Expression):
    type: Type


@node
class SizeOf(Expression):
    type: Type


@node
class Default(Expression):
    type: Type | None


@node
class CheckedExpression(Expression):
    checked: bool
    value: Expression


@node
class Designation(Syntax):
    pass


@node
class VariableDesignation(Designation):
    name: str


@node
class DiscardDesignation(Designation):
    pass


@node
class TupleDesignation(Designation):
    elements: list[Designation]


@node
class Declaration(Expression):
    """`out int x`, an element of `(int a, var b) = ...`, or `var (a, b)`."""

    type: Type
    designation: Designation


@node
class Initializer(Expression):
    """The braces of an array, object, collection or `with` initializer, or of one element.

    The elements are expressions, `MemberInitializer`s, `IndexInitializer`s and `Initializer`s.
    """

    elements: list[Expression]


@node
class MemberInitializer(Expression):
    """`Name = value` in an object or `with` initializer. The value may be an `Initializer`."""

    name: Name
    value: Expression


@node
class IndexInitializer(Expression):
    """`[key] = value` in an object initializer. The value may be an `Initializer`."""

    arguments: list[Argument]
    value: Expression


@node
class ObjectCreation(Expression):
    """`type` is None in `new(...)`."""

    type: Type | None
    arguments: list[Argument]
    initializer: Initializer | None


@node
class ArrayCreation(Expression):
    """`new int[2, 3][]` has the element type `int[]` and rank 2; `new[] {...}` has no type.

    `sizes` is empty when the initializer alone gives them. `stack` is for `stackalloc`.
    """

    element: Type | None
    rank: int
    sizes: list[Expression]
    initializer: Initializer | None
    stack: bool = False


@node
class AnonymousObject(Expression):
    """An argument without a name takes its name from its value."""

    members: list[Argument]


@node
class Spread(Expression):
    value: Expression


@node
class Collection(Expression):
    """`[a, ..b]`"""

    elements: list[Expression]


@node
class With(Expression):
    value: Expression
    initializer: Initializer


@node
class SwitchArm(Commented):
    pattern: Pattern
    guard: Expression | None
    value: Expression


@node
class SwitchExpression(Expression):
    value: Expression
    arms: list[SwitchArm]


@node
class Lambda(Expression):
    """Also `delegate (int x) {...}`. Only `delegate {...}` has None for its parameters."""

    modifiers: list[str]
    return_type: Type | None
    parameters: list[Parameter] | None
    body: Block | Expression


# Queries


@node
class QueryClause(Syntax):
    pass


@node
class FromClause(QueryClause):
    type: Type | None
    name: str
    name_span: Span
    source: Expression


@node
class LetClause(QueryClause):
    name: str
    name_span: Span
    value: Expression


@node
class WhereClause(QueryClause):
    condition: Expression


@node
class JoinClause(QueryClause):
    type: Type | None
    name: str
    name_span: Span
    source: Expression
    outer_key: Expression
    inner_key: Expression
    into: str | None


@node
class Ordering(Syntax):
    key: Expression
    descending: bool


@node
class OrderByClause(QueryClause):
    orderings: list[Ordering]


@node
class SelectClause(QueryClause):
    value: Expression


@node
class GroupClause(QueryClause):
    value: Expression
    key: Expression


@node
class IntoClause(QueryClause):
    """Follows a select or a group, and continues the query."""

    name: str
    name_span: Span


@node
class Query(Expression):
    """A flat list that starts with a `FromClause`, and ends with a select or a group."""

    clauses: list[QueryClause]


# Patterns. Parentheses around a pattern leave no node.


@node
class DiscardPattern(Pattern):
    pass


@node
class ConstantPattern(Pattern):
    """`1`, `null`, and also `A` and `A.B`, which the binder may find to be a type."""

    value: Expression


@node
class TypePattern(Pattern):
    """`T x`, `T _`, or a type that cannot be a constant: `int`, `List<T>`, `T[]`."""

    type: Type
    designation: Designation | None


@node
class VarPattern(Pattern):
    designation: Designation


@node
class RelationalPattern(Pattern):
    operator: str
    value: Expression


@node
class NotPattern(Pattern):
    pattern: Pattern


@node
class BinaryPattern(Pattern):
    """and, or"""

    operator: str
    left: Pattern
    right: Pattern


@node
class Subpattern(Syntax):
    """`path` is empty without a name, and has two names in `{ A.B: 1 }`."""

    path: list[Name]
    pattern: Pattern


@node
class RecursivePattern(Pattern):
    """`T (a, b) { P: c } x`. A part that is not written is None."""

    type: Type | None
    positional: list[Subpattern] | None
    properties: list[Subpattern] | None
    designation: Designation | None


@node
class SlicePattern(Pattern):
    pattern: Pattern | None


@node
class ListPattern(Pattern):
    elements: list[Pattern]
    designation: Designation | None


# Statements


@node
class Broken(Statement):
    """A statement or a member with a syntax error, which has been reported.

    `names` are those that it seems to declare, so that their uses can stay quiet.
    """

    names: list[str]


@node
class Omitted(Statement):
    """`...` in a snippet, for statements or members."""


@node
class Block(Statement):
    statements: list[Statement]


@node
class Empty(Statement):
    pass


@node
class ExpressionStatement(Statement):
    """`bare` is for an expression without a semicolon, at the top of a snippet."""

    value: Expression
    bare: bool = False


@node
class Declarator(Syntax):
    """`value` may be an `Initializer`. `size` is that of a fixed buffer."""

    name: str
    name_span: Span
    value: Expression | None
    size: Expression | None = None


@node
class LocalDeclaration(Statement):
    """`modifiers` may hold const, scoped, using and await."""

    modifiers: list[str]
    type: Type
    declarators: list[Declarator]


@node
class LocalFunction(Statement):
    """The comments are on this node, not on `method`."""

    method: Method


@node
class If(Statement):
    """`else if` is an `If` in `otherwise`."""

    condition: Expression
    then: Statement
    otherwise: Statement | None


@node
class While(Statement):
    condition: Expression
    body: Statement


@node
class Do(Statement):
    body: Statement
    condition: Expression


@node
class For(Statement):
    declaration: LocalDeclaration | None
    initializers: list[Expression]
    condition: Expression | None
    iterators: list[Expression]
    body: Statement


@node
class ForEach(Statement):
    """`variable` is a `Declaration` (`int x`, `var (a, b)`) or a `Tuple` of them."""

    variable: Expression
    source: Expression
    body: Statement
    is_await: bool


@node
class CaseLabel(Syntax):
    """`default:` has no pattern."""

    pattern: Pattern | None
    guard: Expression | None


@node
class SwitchSection(Commented):
    labels: list[CaseLabel]
    statements: list[Statement]


@node
class Switch(Statement):
    value: Expression
    sections: list[SwitchSection]


@node
class Break(Statement):
    pass


@node
class Continue(Statement):
    pass


@node
class Goto(Statement):
    label: str
    label_span: Span


@node
class GotoCase(Statement):
    """`goto default` has no value."""

    value: Expression | None


@node
class Labeled(Statement):
    label: str
    label_span: Span
    statement: Statement


@node
class Return(Statement):
    value: Expression | None


@node
class Throw(Statement):
    value: Expression | None


@node
class YieldReturn(Statement):
    value: Expression


@node
class YieldBreak(Statement):
    pass


@node
class Catch(Commented):
    type: Type | None
    variable: VariableDesignation | None
    filter: Expression | None
    body: Block


@node
class Try(Statement):
    body: Block
    catches: list[Catch]
    finally_body: Block | None


@node
class Checked(Statement):
    checked: bool
    body: Block


@node
class Lock(Statement):
    value: Expression
    body: Statement


@node
class Using(Statement):
    """`using (...) body`. Without parentheses it is a `LocalDeclaration`."""

    resource: LocalDeclaration | Expression
    body: Statement
    is_await: bool


@node
class Unsafe(Statement):
    body: Block


@node
class Fixed(Statement):
    declaration: LocalDeclaration
    body: Statement


# Declarations


@node
class Attribute(Syntax):
    """`target` is the `return` of `[return: A]`. `[A(B = 1)]` has an `Assignment` argument."""

    target: str | None
    name: Type
    arguments: list[Argument]


@node
class Parameter(Syntax):
    """`modifiers` may hold this, ref, out, in, params, readonly and scoped.

    `type` is None only in a lambda. `name` is empty only in `extension(T)`.
    """

    attributes: list[Attribute]
    modifiers: list[str]
    type: Type | None
    name: str
    name_span: Span
    default: Expression | None


@node
class TypeParameter(Syntax):
    """`variance` is in, out or None."""

    name: str
    variance: str | None


@node
class Constraint(Syntax):
    """`where name : ...`. `keywords` may hold class, struct, new, default, unmanaged, notnull."""

    name: str
    keywords: list[str]
    types: list[Type]


@node
class Declared(Member):
    attributes: list[Attribute]
    modifiers: list[str]


@node
class Named(Declared):
    name: str
    name_span: Span


@node
class Field(Declared):
    """Also a constant, with the modifier const, and a field-like event, with the modifier event."""

    type: Type
    declarators: list[Declarator]


@node
class Method(Named):
    """`interface` is that of an explicit implementation. `=> x;` gives an expression as `body`."""

    return_type: Type
    interface: Type | None
    type_parameters: list[TypeParameter]
    parameters: list[Parameter]
    constraints: list[Constraint]
    body: Block | Expression | None


@node
class Operator(Named):
    """`name` is `+`, `+=`, `true`..., or implicit or explicit, to convert to `return_type`."""

    return_type: Type
    interface: Type | None
    checked: bool
    parameters: list[Parameter]
    body: Block | Expression | None


@node
class ConstructorInitializer(Syntax):
    """`keyword` is base or this."""

    keyword: str
    arguments: list[Argument]


@node
class Constructor(Named):
    parameters: list[Parameter]
    initializer: ConstructorInitializer | None
    body: Block | Expression | None


@node
class Destructor(Named):
    body: Block | Expression | None


@node
class Accessor(Named):
    """`name` is get, set, init, add or remove."""

    body: Block | Expression | None


@node
class Property(Named):
    """`int P => 1;` has one get accessor. `value` is the initializer after the accessors."""

    type: Type
    interface: Type | None
    accessors: list[Accessor]
    value: Expression | None


@node
class Indexer(Named):
    """`name` is this. `=> x;` gives one get accessor."""

    type: Type
    interface: Type | None
    parameters: list[Parameter]
    accessors: list[Accessor]


@node
class Event(Named):
    """An event with add and remove. Without them it is a `Field`."""

    type: Type
    interface: Type | None
    accessors: list[Accessor]


@node
class TypeDeclaration(Named):
    """`keyword` is class, struct or interface; a plain `record` is a class.

    `parameters` are those of a primary constructor, and `base_arguments` what it passes on.
    """

    keyword: str
    is_record: bool
    type_parameters: list[TypeParameter]
    parameters: list[Parameter] | None
    bases: list[Type]
    base_arguments: list[Argument] | None
    constraints: list[Constraint]
    members: list[Member]


@node
class EnumMember(Named):
    value: Expression | None


@node
class EnumDeclaration(Named):
    base: Type | None
    members: list[EnumMember]


@node
class DelegateDeclaration(Named):
    return_type: Type
    type_parameters: list[TypeParameter]
    parameters: list[Parameter]
    constraints: list[Constraint]


@node
class Extension(Declared):
    """`extension<T>(List<T> list) { ... }`"""

    type_parameters: list[TypeParameter]
    receiver: Parameter
    constraints: list[Constraint]
    members: list[Member]


@node
class UsingDirective(Commented):
    target: Type
    alias: str | None
    is_static: bool
    is_global: bool


@node
class Namespace(Member):
    """`names` is the dotted name. A file-scoped namespace holds the rest of its file."""

    names: list[str]
    name_span: Span
    usings: list[UsingDirective]
    members: list[Member]


@node
class CompilationUnit(Commented):
    """`members` holds namespaces, types and top-level statements in the order of the source.

    At the top, whatever C# accepts as a statement is one: `int x = 1;` is a `LocalDeclaration`,
    `static int F() {...}` a `LocalFunction`. The rest of a snippet's members (`public int F()
    {...}`, `static int x;`, a property, a constructor) are a `Method`, a `Field` and so on.
    `trivia.leading` is the comment that heads the file, and `trivia.closing` what ends it.
    """

    usings: list[UsingDirective]
    attributes: list[Attribute]
    members: list[Member]
    defines: frozenset[str] = frozenset()
