"""Core expressions as libcst nodes, with the parentheses that they need."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import Any, Literal, cast

import libcst as cst

from unsharp.core import nodes as core
from unsharp.core.spelling import identifier
from unsharp.core.width import INDENT, LINE_LENGTH
from unsharp.emit import literals, precedence, spacing, tables
from unsharp.emit.precedence import ATOM, BIT_OR, CONDITIONAL, LAMBDA, NOT, OR, SHIFT, YIELD
from unsharp.emit.wrapping import pieces
from unsharp.tree import walk

NO_SPACE = cst.SimpleWhitespace("")
_SPACE = cst.SimpleWhitespace(" ")
TIGHT_EQUALS = cst.AssignEqual(NO_SPACE, NO_SPACE)
_PARENTHESES: dict[str, Any] = {"lpar": (cst.LeftParen(),), "rpar": (cst.RightParen(),)}
_BINARY = {
    "+": cst.Add(),
    "-": cst.Subtract(),
    "*": cst.Multiply(),
    "/": cst.Divide(),
    "//": cst.FloorDivide(),
    "%": cst.Modulo(),
    "**": cst.Power(),
    "<<": cst.LeftShift(),
    ">>": cst.RightShift(),
    "&": cst.BitAnd(),
    "|": cst.BitOr(),
    "^": cst.BitXor(),
}
_TIGHT_POWER = cst.Power(NO_SPACE, NO_SPACE)
_UNARY = {"+": cst.Plus(), "-": cst.Minus(), "~": cst.BitInvert(), "not": cst.Not()}
_LOGICAL = {"and": cst.And(), "or": cst.Or()}
_COMPARISONS = {
    "==": cst.Equal(),
    "!=": cst.NotEqual(),
    "<": cst.LessThan(),
    "<=": cst.LessThanEqual(),
    ">": cst.GreaterThan(),
    ">=": cst.GreaterThanEqual(),
    "is": cst.Is(),
    "is not": cst.IsNot(),
    "in": cst.In(),
    "not in": cst.NotIn(),
}


def dotted(path: str) -> cst.Name | cst.Attribute:
    first, *rest = path.split(".")
    built: cst.Name | cst.Attribute = cst.Name(identifier(first))
    for part in rest:
        built = cst.Attribute(built, cst.Name(identifier(part)))
    return built


class Expressions:
    """`quote` is the one that strings must use inside the braces of an f-string."""

    def __init__(self, quote: str | None = None) -> None:
        self._quote = quote
        self._names: dict[str, cst.Name] = {}
        self._constants: dict[str, cst.BaseExpression] = {}
        self.tables = tables.Tables()
        self.room = LINE_LENGTH  # The columns that are left of the indentation.

    def build(self, expr: core.Expr, at_least: int = LAMBDA) -> cst.BaseExpression:
        built = _BUILDERS[type(expr)](self, expr)
        if at_least > YIELD and precedence.of(expr) < at_least:
            return built.with_changes(**_PARENTHESES)
        return built

    def bare(self, expr: core.Expr) -> cst.BaseExpression:
        """Where a tuple needs no parentheses."""
        items = expr.items if isinstance(expr, core.Display) and expr.kind == "tuple" else []
        if len(items) > 1 and core.Commented not in map(type, items):
            return cst.Tuple([self._element(item) for item in items], lpar=(), rpar=())
        return self.wrapped(expr)

    def wrapped(self, expr: core.Expr) -> cst.BaseExpression:
        """Where black can put a long string on several lines."""
        is_text = type(expr) is core.FString or (
            type(expr) is core.Constant and type(expr.value) is str
        )
        if not (is_text and isinstance(expr, core.FString | core.Constant)) or self._quote:
            return self.build(expr)
        if isinstance(expr, core.Constant) and (block := literals.raw_block(str(expr.value))):
            return cst.SimpleString(block)
        *others, built = (self.build(piece) for piece in pieces(expr, self.room - INDENT))
        for other in reversed(others):
            built = cst.ConcatenatedString(
                cast(Any, other), cast(Any, built), whitespace_between=_SPACE
            )
        return built

    def target(self, expr: core.Expr) -> cst.BaseAssignTargetExpression:
        return cast(cst.BaseAssignTargetExpression, self.bare(expr))

    def name(self, text: str) -> cst.Name:
        if text not in self._names:
            self._names[text] = cst.Name(identifier(text))
        return self._names[text]

    def annotation(self, hint: core.Expr | None) -> cst.Annotation | None:
        return cst.Annotation(self.build(hint)) if hint else None

    def argument(self, expr: core.Expr) -> cst.Arg:
        if type(expr) is core.Keyword:
            name = self.name(expr.name if isinstance(expr.name, str) else expr.name.name)
            return cst.Arg(self.build(expr.value), name, TIGHT_EQUALS)
        if type(expr) is core.Starred:
            return cst.Arg(self.build(expr.value, ATOM), star="**" if expr.is_double else "*")
        return cst.Arg(self.wrapped(expr))

    def parameters(self, parameters: list[core.Parameter]) -> cst.Parameters:
        groups: dict[str, list[cst.Param]] = defaultdict(list)
        for parameter in parameters:
            default = self.build(parameter.default) if parameter.default else None
            is_tight = default is not None and parameter.hint is None
            built = cst.Param(
                self.name(parameter.variable.name),
                self.annotation(parameter.hint),
                TIGHT_EQUALS if is_tight else cst.MaybeSentinel.DEFAULT,
                default,
            )
            groups[parameter.kind].append(built)
        star = groups["star"][0] if groups["star"] else cst.MaybeSentinel.DEFAULT
        keywords = next(iter(groups["keywords"]), None)
        return cst.Parameters(groups["plain"], star, groups["keyword"], keywords)

    def _constant(self, expr: core.Constant) -> cst.BaseExpression:
        text = _literal(expr, self._quote)
        if text not in self._constants:
            self._constants[text] = _literal_node(expr.value, text)
        return self._constants[text]

    def _attribute(self, expr: core.Attribute) -> cst.BaseExpression:
        owner = self.build(expr.value, ATOM)
        if isinstance(owner, cst.BaseNumber):
            owner = owner.with_changes(**_PARENTHESES)
        return cst.Attribute(owner, self.name(expr.name))

    def _subscript(self, expr: core.Subscript) -> cst.BaseExpression:
        index = expr.index
        is_several = isinstance(index, core.Display) and index.kind == "tuple"
        items = index.items if isinstance(index, core.Display) and is_several else []
        elements = [
            cst.SubscriptElement(
                self._slice(item) if type(item) is core.Slice else cst.Index(self.build(item))
            )
            for item in (items if len(items) > 1 else [index])
        ]
        return cst.Subscript(self.build(expr.value, ATOM), elements)

    def _slice(self, expr: core.Slice) -> cst.Slice:
        parts = (expr.start, expr.stop, expr.step)
        start, stop, step = (self.build(part, OR) if part else None for part in parts)
        if all(part is None or _is_plain(part) for part in parts):
            return cst.Slice(start, stop, step)
        colon = cst.Colon(_SPACE if start else NO_SPACE, _SPACE if stop else NO_SPACE)
        return cst.Slice(start, stop, step, first_colon=colon)

    def _call(self, expr: core.Call) -> cst.BaseExpression:
        function = self.build(expr.function, ATOM)
        opening, arguments = spacing.items(expr.arguments, self.argument)
        if len(arguments) == 1 and type(expr.arguments[0]) in (core.Comprehension, core.Walrus):
            arguments = [cst.Arg(arguments[0].value.with_changes(lpar=(), rpar=()))]
        return cst.Call(function, arguments, whitespace_before_args=opening)

    def _unary(self, expr: core.Unary) -> cst.BaseExpression:
        at_least = BIT_OR if expr.operator == "not" else precedence.AWAIT
        if expr.operator == "not" and isinstance(expr.operand, core.Compare):
            at_least = NOT
        return cst.UnaryOperation(_UNARY[expr.operator], self.build(expr.operand, at_least))

    def _binary(self, expr: core.Binary) -> cst.BaseExpression:
        left, right = precedence.of_operands(expr)
        operator = _BINARY[expr.operator]
        if expr.operator == "**" and _is_dotted(expr.left) and _is_dotted(expr.right):
            operator = _TIGHT_POWER
        return cst.BinaryOperation(
            self.build(expr.left, left), operator, self.build(expr.right, right)
        )

    def _compare(self, expr: core.Compare) -> cst.BaseExpression:
        first, *others = (self.build(operand, SHIFT) for operand in expr.operands)
        pairs = zip(expr.operators, others, strict=True)
        return cst.Comparison(first, [cst.ComparisonTarget(_COMPARISONS[o], e) for o, e in pairs])

    def _logical(self, expr: core.Logical) -> cst.BaseExpression:
        def joined(parts: list[cst.BaseExpression]) -> cst.BaseExpression:
            """Halves print as the same text, and a long chain would pass the C stack's limit."""
            if (half := len(parts) // 2) == 0:
                return parts[0]
            left, right = joined(parts[:half]), joined(parts[half:])
            return cst.BooleanOperation(left, _LOGICAL[expr.operator], right)

        return joined([self.build(operand, NOT) for operand in expr.operands])

    def _conditional(self, expr: core.Conditional) -> cst.BaseExpression:
        return cst.IfExp(
            self.build(expr.condition, OR),
            self.build(expr.when_true, NOT),
            self.build(expr.when_false, CONDITIONAL),
        )

    def _element(self, item: core.Expr) -> cst.BaseElement:
        if type(item) is core.Starred:
            return cst.StarredElement(self.build(item.value, BIT_OR))
        return cst.Element(self.build(item))

    def _display(self, expr: core.Display) -> cst.BaseExpression:
        if expr.kind == "dict":
            opening, entries = spacing.items(expr.items, self._entry)
            return cst.Dict(entries, cst.LeftCurlyBrace(opening))
        opening, elements = spacing.items(self._abridged(expr.items), self._element)
        if expr.kind == "set":
            return cst.Set(elements, cst.LeftCurlyBrace(opening))
        if expr.kind == "list":
            return cst.List(elements, cst.LeftSquareBracket(opening))
        return cst.Tuple(elements, [cst.LeftParen(opening)])

    def _abridged(self, items: list[core.Expr]) -> list[core.Expr]:
        if len(items) < 2 * tables.SHOWN or self._quote:
            return items
        rest = [item for item in items[tables.SHOWN :] if type(item) is core.Constant]
        if tables.SHOWN + len(rest) < len(items):
            return items
        stand_in = core.FreeName(self.tables.stand_in(list(map(cache(_literal), rest))))
        return [*items[: tables.SHOWN], stand_in]

    def _entry(self, item: core.Expr) -> cst.BaseDictElement:
        if isinstance(item, core.Starred):
            return cst.StarredDictElement(self.build(item.value, BIT_OR))
        assert isinstance(item, core.Pair)
        return cst.DictElement(self.build(item.key, OR), self.build(item.value))

    def _comprehension(self, expr: core.Comprehension) -> cst.BaseExpression:
        loop: cst.CompFor | None = None
        for clause in reversed(expr.clauses):
            loop = cst.CompFor(
                self.target(clause.target),
                self.build(clause.source, OR),
                [cst.CompIf(self.build(condition, OR)) for condition in clause.conditions],
                loop,
                cst.Asynchronous() if clause.is_async else None,
            )
        assert loop is not None
        element = expr.element
        if isinstance(element, core.Pair):
            return cst.DictComp(self.build(element.key, OR), self.build(element.value), loop)
        if expr.kind == "generator":
            return cst.GeneratorExp(self.wrapped(element), loop)
        return (cst.ListComp if expr.kind == "list" else cst.SetComp)(self.wrapped(element), loop)

    def _f_string(self, expr: core.FString) -> cst.BaseExpression:
        texts = [str(part.value) for part in expr.parts if isinstance(part, core.Constant)]
        fields = [part for part in expr.parts if isinstance(part, core.Formatted)]
        quote = self._quote or literals.best_quote("".join(texts))
        if not self._quote and quote == "'" and any(map(_is_quoted, walk(*fields))):
            quote = '"'
        inner = Expressions("'")
        parts: list[cst.BaseFormattedStringContent] = []
        for part in expr.parts:
            if isinstance(part, core.Formatted):
                parts.append(inner._field(part))
            elif isinstance(part, core.Constant):
                text = literals.escaped(str(part.value), quote)
                parts.append(cst.FormattedStringText(text.replace("{", "{{").replace("}", "}}")))
        return cst.FormattedString(parts, f"f{quote}", cast(Literal["'", '"'], quote))

    def _field(self, field: core.Formatted) -> cst.FormattedStringExpression:
        value = self.build(field.value, CONDITIONAL)
        if _starts_with_brace(field.value):
            value = value.with_changes(**_PARENTHESES)
        spec = [cst.FormattedStringText(field.spec)] if field.spec else None
        return cst.FormattedStringExpression(value, field.conversion or None, spec)

    def _lambda(self, expr: core.Lambda) -> cst.BaseExpression:
        result = expr.function.body[-1]
        assert isinstance(result, core.Return) and result.value is not None
        return cst.Lambda(self.parameters(expr.function.parameters), self.build(result.value))

    def _yield(self, expr: core.Yield) -> cst.BaseExpression:
        if expr.value is None:
            return cst.Yield()
        return cst.Yield(
            cst.From(self.build(expr.value)) if expr.is_from else self.bare(expr.value)
        )


def _literal(expr: core.Constant, quote: str | None = None) -> str:
    value = expr.value
    if isinstance(value, str):
        return literals.string(value, quote)
    if isinstance(value, bytes):
        return literals.byte_string(value, quote)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return "-" * precedence.is_negative(value) + literals.number(abs(value), expr.spelling)
    return "..." if value is ... else repr(value)


def _literal_node(value: object, text: str) -> cst.BaseExpression:
    if isinstance(value, str | bytes):
        return cst.SimpleString(text)
    if text.startswith("-"):
        return cst.UnaryOperation(_UNARY["-"], _literal_node(value, text[1:]))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return cst.Integer(text) if isinstance(value, int) else cst.Float(text)
    return cst.Ellipsis() if value is ... else cst.Name(text)


def _is_quoted(found: object) -> bool:
    is_text = isinstance(found, core.Constant) and isinstance(found.value, str | bytes)
    return is_text or isinstance(found, core.FString)


def _is_plain(expr: core.Expr) -> bool:
    if isinstance(expr, core.Unary):
        expr = expr.operand
    return isinstance(expr, core.Name | core.Constant | core.Global)


def _is_dotted(expr: core.Expr) -> bool:
    while isinstance(expr, core.Attribute):
        expr = expr.value
    return _is_plain(expr)


def _starts_with_brace(expr: core.Expr) -> bool:
    match expr:
        case core.Display(kind) | core.Comprehension(kind):
            return kind in ("set", "dict")
        case (
            core.Attribute(first)
            | core.Subscript(first)
            | core.Call(first)
            | core.Binary(first)
            | core.Compare([first, *_])
            | core.Logical(_, [first, *_])
            | core.Conditional(_, first)
        ):
            return _starts_with_brace(first)
    return False


_BUILDERS: dict[type, Callable[[Expressions, Any], cst.BaseExpression]] = {
    core.Name: lambda self, expr: self.name(expr.variable.name),
    core.Global: lambda self, expr: self.name(expr.name) if expr.module else dotted(expr.name),
    core.FreeName: lambda _, expr: dotted(expr.name),
    core.Constant: Expressions._constant,
    core.Attribute: Expressions._attribute,
    core.Subscript: Expressions._subscript,
    core.Call: Expressions._call,
    core.Unary: Expressions._unary,
    core.Binary: Expressions._binary,
    core.Compare: Expressions._compare,
    core.Logical: Expressions._logical,
    core.Conditional: Expressions._conditional,
    core.Display: Expressions._display,
    core.Comprehension: Expressions._comprehension,
    core.FString: Expressions._f_string,
    core.Walrus: lambda self, expr: cst.NamedExpr(self.build(expr.target), self.build(expr.value)),
    core.Await: lambda self, expr: cst.Await(self.build(expr.value, ATOM)),
    core.Yield: Expressions._yield,
    core.Lambda: Expressions._lambda,
}
