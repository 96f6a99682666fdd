"""The core tree.

It has Python's meaning, with four liberties that `rewrites/` takes away again: an expression may
hold statements (`Sequence`, `Lambda`), there is `Goto`, an assignment evaluates its target first
as C# does, and a variable is an identity that gets its spelling and its scope last.

Child fields stand in the order of evaluation. Rewrites change nodes in place, so `clone` anything
but a plain name or constant that is to stand in two places.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, field
from enum import IntEnum
from typing import Literal

from unsharp.model.types import Type
from unsharp.source import SourceFile, Span, Trivia
from unsharp.tree import Node, node


class Effect(IntEnum):
    """What a node itself does, apart from its children."""

    NONE = 0
    READS = 1  # State that other code can change.
    WRITES = 2  # Anything.


@node
class Variable:
    """A local, a parameter, or a function, class or variable of a module.

    It belongs to the scope that has its `Declare`, parameter, definition or comprehension; failing
    that, to the outermost scope that assigns it.
    """

    name: str  # The spelling that it would like. A keyword or a collision is mended later.
    _: KW_ONLY
    is_shared: bool = False  # A call may assign it.
    is_watched: bool = False  # A call or a handler may read it, and it changes.
    is_temporary: bool = False  # Ours, so a rewrite may remove or rename it.

    def __repr__(self) -> str:
        return self.name


@node
class Target:
    """Where a `Goto` goes."""

    name: str
    is_implied: bool = False  # For a `break` or `continue`, rather than a label of the source.

    def __repr__(self) -> str:
        return self.name


@node
class Expr(Node):
    _: KW_ONLY
    type: Type | None = None  # The C# type, where it is known.
    span: Span | None = None


@node
class Stmt(Node):
    _: KW_ONLY
    span: Span | None = None
    trivia: Trivia | None = None


@node
class Pattern(Node):
    pass


@node
class Name(Expr):
    variable: Variable


@node
class Global(Expr):
    """`from module import name`; a built-in when `module` is "builtins"; `import name` when ""."""

    name: str
    module: str = "builtins"


@node
class FreeName(Expr):
    """A name that the input does not declare. Nothing imports or defines it."""

    name: str


@node
class HintFor(Expr):
    """The hint for its `type`, until `Module.hint_of` has been asked."""


@node
class Constant(Expr):
    # None, bool, int, float, str, bytes or Ellipsis. In a decorator, a `Variable` for its spelling.
    value: object
    spelling: str | None = None  # For a number: `0xFF`, `1_000`, `1e-9`.


@node
class Attribute(Expr):
    value: Expr
    name: str
    effect: Effect = Effect.READS
    is_own_field: bool = False  # Plain storage of `self`: using it runs no code.


@node
class Slice(Expr):
    start: Expr | None = None
    stop: Expr | None = None
    step: Expr | None = None


@node
class Subscript(Expr):
    value: Expr
    index: Expr
    effect: Effect = Effect.READS
    name: str | None = None  # What to call this element of a tuple, should it be unpacked.


@node
class Keyword(Expr):
    """`name=value` among a call's arguments."""

    name: str | Variable
    value: Expr


@node
class Commented(Expr):
    """An item of a `Display`, or an argument, with its comments. The last rewrite makes these."""

    item: Expr
    above: list[str]
    after: list[str]


@node
class Starred(Expr):
    value: Expr
    is_double: bool = False  # `**value`, among a call's arguments.


@node
class Call(Expr):
    function: Expr
    arguments: list[Expr]
    effect: Effect = Effect.WRITES


@node
class Unary(Expr):
    operator: str  # + - ~ not
    operand: Expr


@node
class Binary(Expr):
    left: Expr
    operator: str  # + - * / // % ** << >> & | ^
    right: Expr
    effect: Effect = Effect.NONE  # More for a user's operator.


@node
class Compare(Expr):
    operands: list[Expr]
    operators: list[str]  # == != < <= > >= is, "is not", in, "not in"
    # Whether `not a < b` is `a >= b`: not so for NaN, sets or a user's operator.
    is_invertible: bool = True
    effect: Effect = Effect.NONE


@node
class Logical(Expr):
    operator: str  # "and" or "or"
    operands: list[Expr]


@node
class Conditional(Expr):
    condition: Expr
    when_true: Expr
    when_false: Expr


@node
class Display(Expr):
    """A literal collection. The items of a dict are `Pair`s."""

    kind: Literal["list", "tuple", "set", "dict"]
    items: list[Expr]


@node
class Pair(Expr):
    key: Expr
    value: Expr


@node
class Clause(Node):
    source: Expr
    target: Expr
    conditions: list[Expr] = field(default_factory=list)
    is_async: bool = False


@node
class Comprehension(Expr):
    kind: Literal["generator", "list", "set", "dict"]
    clauses: list[Clause]
    element: Expr


@node
class Formatted(Expr):
    """`{value!conversion:spec}` in an `FString`."""

    value: Expr
    spec: str = ""
    conversion: str = ""


@node
class FString(Expr):
    parts: list[Expr]  # `Constant` text and `Formatted`.


@node
class Walrus(Expr):
    value: Expr
    target: Name


@node
class Await(Expr):
    value: Expr


@node
class Yield(Expr):
    value: Expr | None
    is_from: bool = False


@node
class Sequence(Expr):
    """Statements, then a value. Only an exception jumps out of it."""

    statements: list[Stmt]
    value: Expr


@node
class Lambda(Expr):
    """A function as a value. It becomes a `lambda` if it can, or else a `def` before its use."""

    function: Function


@node
class ValuePattern(Pattern):
    value: Expr  # A constant or a dotted name.


@node
class CapturePattern(Pattern):
    """`pattern as target`, or `target`, or `_`; with `is_star`, `*target` or `*_`."""

    pattern: Pattern | None = None
    target: Name | None = None
    is_star: bool = False


@node
class OrPattern(Pattern):
    options: list[Pattern]


@node
class SequencePattern(Pattern):
    items: list[Pattern]
    is_tuple: bool = False


@node
class ClassPattern(Pattern):
    class_: Expr
    patterns: list[Pattern] = field(default_factory=list)
    keywords: list[str] = field(default_factory=list)  # The attributes of the last patterns.


@node
class Evaluate(Stmt):
    value: Expr


@node
class Comment(Stmt):
    """Only its trivia. An otherwise empty suite gets `pass` when it is printed."""


@node
class Declare(Stmt):
    """Where a variable's life begins, afresh each time. It prints nothing but its trivia.

    `hint` goes on the variable's first assignment, or here if that is in an inner function.
    """

    target: Name
    hint: Expr | None = None


@node
class Assign(Stmt):
    """`a = b = value`; with a `hint`, `a: hint = value` or just `a: hint`."""

    targets: list[Expr]
    value: Expr | None
    hint: Expr | None = None
    may_find_target_last: bool = False  # Computing the value cannot change which place is meant.


@node
class AugmentedAssign(Stmt):
    target: Expr
    operator: str  # Without `=`.
    value: Expr


@node
class Delete(Stmt):
    target: Expr


@node
class Return(Stmt):
    value: Expr | None = None


@node
class Raise(Stmt):
    exception: Expr | None = None
    cause: Expr | None = None


@node
class Fault(Raise):
    """It stands for code that we failed on."""

    description: str = ""


@node
class Assert(Stmt):
    condition: Expr
    message: Expr | None = None


@node
class Break(Stmt):
    pass


@node
class Continue(Stmt):
    pass


@node
class Goto(Stmt):
    target: Target


@node
class Label(Stmt):
    target: Target


@node
class If(Stmt):
    """An `otherwise` that is a single `If` prints as `elif`."""

    condition: Expr
    body: list[Stmt]
    otherwise: list[Stmt] = field(default_factory=list)


@node
class While(Stmt):
    condition: Expr
    body: list[Stmt]
    otherwise: list[Stmt] = field(default_factory=list)


@node
class For(Stmt):
    """A `Declare` at the start of `body` for a target says that it is fresh in each turn."""

    source: Expr
    target: Expr
    body: list[Stmt]
    otherwise: list[Stmt] = field(default_factory=list)
    is_async: bool = False


@node
class Case(Stmt):
    pattern: Pattern
    guard: Expr | None
    body: list[Stmt]


@node
class Match(Stmt):
    subject: Expr
    cases: list[Case]


@node
class Handler(Stmt):
    """`except exception as target`. Python unbinds the target when the handler ends."""

    exception: Expr | None
    target: Name | None
    body: list[Stmt]


@node
class Try(Stmt):
    body: list[Stmt]
    handlers: list[Handler] = field(default_factory=list)
    otherwise: list[Stmt] = field(default_factory=list)
    finally_: list[Stmt] = field(default_factory=list)


@node
class WithItem(Node):
    value: Expr
    target: Name | None = None


@node
class With(Stmt):
    items: list[WithItem]
    body: list[Stmt]
    is_async: bool = False


@node
class Parameter(Node):
    variable: Variable
    hint: Expr | None = None
    default: Expr | None = None
    # `x`, `*x`, after a `*`, or `**x`.
    kind: Literal["plain", "star", "keyword", "keywords"] = "plain"


@node
class Function(Stmt):
    """A `def`. In a class, its name is an attribute, and is printed exactly as it is."""

    variable: Variable
    parameters: list[Parameter]
    body: list[Stmt]
    returns: Expr | None = None
    decorators: list[Expr] = field(default_factory=list)
    docstring: str | None = None
    is_async: bool = False


@node
class Class(Stmt):
    """What its body defines or assigns are attributes, and are printed exactly as they are."""

    variable: Variable
    bases: list[Expr]
    body: list[Stmt]
    decorators: list[Expr] = field(default_factory=list)
    docstring: str | None = None


@node
class Scope(Stmt):
    keyword: Literal["global", "nonlocal"]
    variables: list[Variable]


@node
class Import(Stmt):
    """`from module import names`, or `import module`. Each name is (its own, its alias or None)."""

    module: str
    names: list[tuple[str, str | None]] = field(default_factory=list)


@node
class Verbatim(Stmt):
    """Definitions from the support package, for --standalone."""

    text: str
    renames: dict[str, str]  # For the top-level names that are taken.


HintMaker = Callable[[Type], Expr]


@node
class Module(Node):
    path: str  # Relative, such as `shop/cart.py`.
    source: SourceFile | None
    body: list[Stmt]
    docstring: str | None = None
    header: Trivia | None = None  # Comments above the imports.
    hint_of: HintMaker | None = None
    # For an `__init__.py`, the classes of other modules that it offers.
    exports: tuple[Variable, ...] = ()
    is_program: bool = False  # It is run, and nothing imports it.
