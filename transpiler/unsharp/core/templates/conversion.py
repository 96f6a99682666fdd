"""Turn a parsed template into core nodes, with its values in place."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from typing import Literal

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.imports import resolve
from unsharp.core.nodes import Effect
from unsharp.core.templates.inlining import can_inline, inline
from unsharp.core.templates.reading import Template, value_name
from unsharp.model.types import DOUBLE, DYNAMIC, FLOAT
from unsharp.tree import clone

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Mod: "%",
    ast.Pow: "**",
    ast.LShift: "<<",
    ast.RShift: ">>",
    ast.BitAnd: "&",
    ast.BitOr: "|",
    ast.BitXor: "^",
    ast.UAdd: "+",
    ast.USub: "-",
    ast.Invert: "~",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Is: "is",
    ast.IsNot: "is not",
    ast.In: "in",
    ast.NotIn: "not in",
}
_DISPLAYS: dict[type[ast.AST], Literal["list", "tuple", "set"]] = {
    ast.List: "list",
    ast.Tuple: "tuple",
    ast.Set: "set",
}
_COMPREHENSIONS: dict[type[ast.AST], Literal["generator", "list", "set"]] = {
    ast.GeneratorExp: "generator",
    ast.ListComp: "list",
    ast.SetComp: "set",
}
_PURE = {"abs", "chr", "float", "int", "isinstance", "ord", "range", "type", "Decimal", "math"}


class Converter:
    """`effect` is that of the calls which the template itself makes."""

    def __init__(self, template: Template, values: Mapping[str, core.Expr], effect: Effect) -> None:
        self._values = values
        self._effect = effect
        self._own = {name: core.Variable(name, is_temporary=True) for name in template.own_names}
        self._placed: set[str] = set()
        self._renamed: set[core.Variable] = set()

    def statements(self, body: list[ast.stmt]) -> list[core.Stmt]:
        return [statement for tree in body for statement in self._statement(tree)]

    def _statement(self, tree: ast.stmt) -> list[core.Stmt]:
        expr, suite = self.expr, self.statements
        match tree:
            case ast.Expr(value):
                return build.evaluate(expr(value))
            case ast.Assign(targets, value):
                return [core.Assign([expr(target) for target in targets], expr(value))]
            case ast.AugAssign(target, operator, value):
                return [core.AugmentedAssign(expr(target), _OPERATORS[type(operator)], expr(value))]
            case ast.Delete([target]):
                return [core.Delete(expr(target))]
            case ast.If(test, body, otherwise):
                return [core.If(expr(test), suite(body), suite(otherwise))]
            case ast.While(test, body, otherwise):
                return [core.While(expr(test), suite(body), suite(otherwise))]
            case ast.For(target, source, body, otherwise):
                return [core.For(expr(source), expr(target), suite(body), suite(otherwise))]
            case ast.With([ast.withitem(value, target)], body):
                name = target and expr(target)
                item = core.WithItem(expr(value), name if isinstance(name, core.Name) else None)
                return [core.With([item], suite(body))]
            case ast.Raise(exception):
                return [core.Raise(self._optional(exception))]
            case ast.Assert(test, message):
                return [core.Assert(expr(test), self._optional(message))]
            case ast.Break():
                return [core.Break()]
            case ast.Pass():
                return []
        raise ValueError(f"a template cannot hold {type(tree).__name__}")

    def expr(self, tree: ast.expr) -> core.Expr:
        expr = self.expr
        match tree:
            case ast.Name(name):
                return self._name(name, value_name(tree))
            case ast.Constant(value):
                return core.Constant(value)
            case ast.Attribute(value, name):
                owner = expr(value)
                effect = Effect.NONE if isinstance(owner, core.Global) else Effect.READS
                return core.Attribute(owner, name, effect)
            case ast.Subscript(value, index):
                return core.Subscript(expr(value), expr(index))
            case ast.Slice(start, stop, step):
                return core.Slice(*map(self._optional, (start, stop, step)))
            case ast.Call():
                return self._call(tree)
            case ast.UnaryOp(ast.Not(), operand):
                inner = expr(operand)
                is_plain = isinstance(inner, core.Compare)
                return build.negate(inner) if is_plain else core.Unary("not", inner)
            case ast.UnaryOp(operator, operand):
                return _unary(_OPERATORS[type(operator)], expr(operand))
            case ast.BinOp(left, operator, right):
                return _binary(expr(left), _OPERATORS[type(operator)], expr(right))
            case ast.BoolOp(operator, values):
                word = "and" if isinstance(operator, ast.And) else "or"
                return core.Logical(word, self._items(values))
            case ast.Compare(left, operators, others):
                return _compare(self._items([left, *others]), operators)
            case ast.IfExp(test, body, otherwise):
                return core.Conditional(expr(test), expr(body), expr(otherwise))
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                return core.Display(_DISPLAYS[type(tree)], self._items(items))
            case ast.Dict(keys, values):
                pairs = zip(keys, values, strict=True)
                return core.Display("dict", [core.Pair(expr(k), expr(v)) for k, v in pairs if k])
            case (
                ast.GeneratorExp(item, loops) | ast.ListComp(item, loops) | ast.SetComp(item, loops)
            ):
                clauses = self._clauses(loops)
                return core.Comprehension(_COMPREHENSIONS[type(tree)], clauses, expr(item))
            case ast.DictComp(key, value, loops):
                clauses = self._clauses(loops)
                return core.Comprehension("dict", clauses, core.Pair(expr(key), expr(value)))
            case ast.Lambda(parameters, body):
                return self._lambda([self._own[p.arg] for p in parameters.args], expr(body))
            case ast.NamedExpr(target, value):
                return _assigned(expr(target), expr(value))
            case ast.Await(value):
                return core.Await(expr(value))
            case ast.Starred(value):
                return core.Starred(expr(value))
        raise ValueError(f"a template cannot hold {type(tree).__name__}")

    def _optional(self, tree: ast.expr | None) -> core.Expr | None:
        return None if tree is None else self.expr(tree)

    def _name(self, name: str, value: str | None) -> core.Expr:
        if value is None:
            return core.Name(self._own[name]) if name in self._own else resolve(name)
        if value in self._placed:
            return clone(self._values[value])
        self._placed.add(value)
        return self._values[value]

    def _items(self, trees: list[ast.expr]) -> list[core.Expr]:
        items: list[core.Expr] = []
        for item in map(self.expr, trees):
            match item:
                case core.Starred(core.Display("list" | "tuple", spread)):
                    items += spread
                case _:
                    items.append(item)
        return items

    def _clauses(self, loops: list[ast.comprehension]) -> list[core.Clause]:
        clauses = []
        for loop in loops:
            tree = loop.iter
            source = self._call(tree, True) if isinstance(tree, ast.Call) else self.expr(tree)
            conditions = self._items(loop.ifs)
            clauses.append(
                core.Clause(source, self.expr(loop.target), conditions, bool(loop.is_async))
            )
        return clauses

    def _lambda(self, parameters: list[core.Variable], result: core.Expr) -> core.Expr:
        return build.lambda_([core.Name(parameter) for parameter in parameters], result)

    def _call(self, tree: ast.Call, is_iterated: bool = False) -> core.Expr:
        function = self.expr(tree.func)
        arguments = self._items(tree.args)
        arguments += [core.Keyword(k.arg or "", self.expr(k.value)) for k in tree.keywords]
        if value_name(tree.func):
            if isinstance(function, core.Lambda) and can_inline(function, is_iterated):
                self._borrow_names(function, arguments)
                return inline(function, arguments)
            return core.Call(function, arguments, effects.of_calling(function))
        root = function
        if isinstance(function, core.Attribute):
            function.effect, root = Effect.NONE, function.value
        if isinstance(root, core.Global) and root.name in _PURE:
            return core.Call(function, arguments, Effect.NONE)
        passed = [a.value if isinstance(a, core.Keyword) else a for a in arguments]
        callbacks = [effects.of_calling(a) for a in passed if effects.is_function(a)]
        return core.Call(function, arguments, max([self._effect, *callbacks]))

    def _borrow_names(self, function: core.Lambda, arguments: list[core.Expr]) -> None:
        for parameter, argument in zip(function.function.parameters, arguments, strict=True):
            if not (isinstance(argument, core.Name) and argument.variable in self._own.values()):
                continue
            if argument.variable not in self._renamed and parameter.variable.name != "_":
                argument.variable.name = parameter.variable.name
                self._renamed.add(argument.variable)


def _unary(operator: str, operand: core.Expr) -> core.Expr:
    if operator == "-" and isinstance(operand, core.Constant) and type(operand.value) is int:
        return core.Constant(-operand.value)
    return core.Unary(operator, operand)


def _binary(left: core.Expr, operator: str, right: core.Expr) -> core.Expr:
    """Index arithmetic is folded, so that `{start} + {length}` reads as a person writes it."""
    is_whole = {left.type, right.type}.isdisjoint((FLOAT, DOUBLE, DYNAMIC))
    if operator in ("+", "-") and is_whole:
        is_spelled = any(
            isinstance(side, core.Constant) and side.spelling for side in (left, right)
        )
        if isinstance(right, core.Constant) and type(right.value) is int and not is_spelled:
            return build.offset(left, right.value if operator == "+" else -right.value)
        if operator == "+" and build.is_constant(left, 0) and right.type is not None:
            return right
    return core.Binary(left, operator, right)


def _compare(operands: list[core.Expr], operators: list[ast.cmpop]) -> core.Expr:
    words = [_OPERATORS[type(operator)] for operator in operators]
    is_ordering = words[0] in ("<", "<=", ">", ">=")
    is_counted = any(
        isinstance(operand, core.Constant) and type(operand.value) in (int, str)
        for operand in operands
    ) and not any(operand.type in (FLOAT, DOUBLE) for operand in operands)
    effect = Effect.READS if words[0].endswith("in") else Effect.NONE
    return core.Compare(operands, words, not is_ordering or is_counted, effect)


def _assigned(target: core.Expr, value: core.Expr) -> core.Expr:
    if isinstance(target, core.Name):
        return core.Walrus(value, target)
    held = build.temporary("value")
    return core.Sequence([core.Assign([held, target], value)], held)
