"""Core statements as libcst nodes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, cast

import libcst as cst

from unsharp.core import nodes as core
from unsharp.core.width import INDENT, LINE_LENGTH
from unsharp.emit import literals, spacing
from unsharp.emit.expressions import Expressions, dotted
from unsharp.emit.patterns import pattern
from unsharp.emit.precedence import WALRUS, YIELD
from unsharp.emit.renaming import renamed
from unsharp.emit.source_map import statements_of
from unsharp.emit.spacing import Lines
from unsharp.source import Span

_INDENT = " " * INDENT
_AUGMENTED = {
    "+": cst.AddAssign(),
    "-": cst.SubtractAssign(),
    "*": cst.MultiplyAssign(),
    "/": cst.DivideAssign(),
    "//": cst.FloorDivideAssign(),
    "%": cst.ModuloAssign(),
    "**": cst.PowerAssign(),
    "<<": cst.LeftShiftAssign(),
    ">>": cst.RightShiftAssign(),
    "&": cst.BitAndAssign(),
    "|": cst.BitOrAssign(),
    "^": cst.BitXorAssign(),
}
_PRINTER = cst.Module([])
_PASS = cst.SimpleStatementLine([cst.Pass()])


class Statements:
    """Builds one module. `spans` gets the place of every Python statement, in their order."""

    def __init__(self) -> None:
        self.spans: list[Span | None] = []
        self._expressions = Expressions()
        self._expr = self._expressions.build
        self.tables = self._expressions.tables
        self._depth = 0
        self._span: Span | None = None

    def module(self, module: core.Module) -> cst.Module:
        header = module.header.leading if module.header else []
        closing = list(module.header.closing if module.header else [])
        body = self._suite(module.body, module.docstring, closing, gap_after_docstring=True)
        opening = spacing.footer(header, opens_file=True)
        while opening and not opening[0].comment:
            del opening[0]
        if opening and body:
            opening += spacing.empty_lines(1, [])
        return cst.Module(body, opening, spacing.footer(closing, opens_file=not body))

    def _suite(
        self,
        suite: Sequence[core.Stmt],
        docstring: str | None,
        closing: Lines,
        gap_after_docstring: bool = False,
    ) -> list[Any]:
        built: list[Any] = []
        if docstring:
            text = literals.docstring(docstring, _INDENT * self._depth)
            built.append(cst.SimpleStatementLine([cst.Expr(cst.SimpleString(text))]))
            self.spans.append(self._span)
        for statement, above in spacing.with_lines_above(suite, closing):
            blanks = int(bool(built) and above[:1] == [None])
            if docstring and len(built) == 1:
                blanks = int(gap_after_docstring)
            opens_file = not built and not self._depth
            if isinstance(statement, core.Verbatim):
                built += self._verbatim(statement, spacing.empty_lines(blanks, above))
            else:
                built.append(self._commented(statement, blanks, above, opens_file))
        return built

    def _commented(
        self, statement: core.Stmt, blanks: int, above: Lines, opens_file: bool = False
    ) -> Any:
        outer, self._span = self._span, statement.span or self._span
        if not isinstance(statement, core.Case | core.Handler):
            self.spans.append(self._span)
        self._expressions.room = LINE_LENGTH - INDENT * self._depth
        built = _BUILDERS[type(statement)](self, statement)
        self._span = outer
        if isinstance(built, cst.BaseSmallStatement):
            built = cst.SimpleStatementLine([built])
        if statement.trivia and (trailing := statement.trivia.trailing):
            ending = spacing.line_end(trailing)
            if self._fits(built, ending):
                built = _ended_by(built, ending)
            else:
                above = [*above, *trailing]
        if blanks or above:
            return built.with_changes(leading_lines=spacing.empty_lines(blanks, above, opens_file))
        return built

    def _fits(self, built: cst.CSTNode, ending: cst.TrailingWhitespace) -> bool:
        """black would break up the code to make room for a comment at its end."""
        if isinstance(built, cst.Match):
            built = cst.If(built.subject, cst.IndentedBlock([]))
        elif not isinstance(built, cst.SimpleStatementLine):
            built = built.with_changes(body=cst.IndentedBlock([]))
        lines = _PRINTER.code_for_node(built).splitlines()
        line = next(line for line in lines if not line.startswith("@"))
        room = LINE_LENGTH - len(_INDENT) * self._depth
        return len(line) + len(_PRINTER.code_for_node(ending)) - 1 <= room

    def _verbatim(
        self, statement: core.Verbatim, above: list[cst.EmptyLine]
    ) -> list[cst.BaseStatement]:
        self.spans += [None for _ in statements_of(statement.text)]
        parsed = renamed(cst.parse_module(statement.text), statement.renames)
        first, *rest = parsed.body
        return [first.with_changes(leading_lines=[*above, *parsed.header]), *rest]

    def _block(
        self, suite: Sequence[core.Stmt], owner: core.Function | core.Class | None = None
    ) -> cst.IndentedBlock:
        closing = list(owner.trivia.closing if owner and owner.trivia else [])
        self._depth += 1
        body = self._suite(
            suite, owner.docstring if owner else None, closing, type(owner) is core.Class
        )
        self._depth -= 1
        if not body:
            self.spans.append(self._span)
            comments = spacing.empty_lines(0, [line for line in closing if line is not None])
            return cst.IndentedBlock([_PASS.with_changes(leading_lines=comments)])
        if owner and owner.docstring and type(owner) is core.Class and len(body) == 1:
            closing.insert(0, None)
        return cst.IndentedBlock(body, footer=spacing.footer(closing) if closing else ())

    def _else(self, suite: list[core.Stmt]) -> cst.Else | None:
        has_text = any(
            spacing.is_printed(statement) or (statement.trivia and any(statement.trivia.leading))
            for statement in suite
        )
        return cst.Else(self._block(suite)) if has_text else None

    def _clause(self, clause: core.Stmt) -> Any:
        """An `elif`, a `case` or an `except`."""
        above = clause.trivia.leading if clause.trivia else []
        return self._commented(clause, int(above[:1] == [None] and any(above)), above)

    def _assign(self, statement: core.Assign) -> cst.BaseSmallStatement:
        expressions, value = self._expressions, statement.value
        targets = [expressions.target(target) for target in statement.targets]
        is_unpacked = isinstance(statement.targets[0], core.Display)
        built = (expressions.bare if is_unpacked else expressions.wrapped)(value) if value else None
        if statement.hint and len(targets) == 1 and not is_unpacked:
            return cst.AnnAssign(targets[0], cst.Annotation(self._expr(statement.hint)), built)
        assert built is not None
        return cst.Assign([cst.AssignTarget(target) for target in targets], built)

    def _declare(self, statement: core.Declare) -> cst.BaseSmallStatement:
        return self._assign(core.Assign([statement.target], None, statement.hint))

    def _augmented_assign(self, statement: core.AugmentedAssign) -> cst.BaseSmallStatement:
        target = self._expressions.target(statement.target)
        return cst.AugAssign(
            target, _AUGMENTED[statement.operator], self._expressions.wrapped(statement.value)
        )

    def _evaluate(self, statement: core.Evaluate) -> cst.BaseSmallStatement:
        is_yield = isinstance(statement.value, core.Yield)
        return cst.Expr(self._expr(statement.value, YIELD if is_yield else WALRUS + 1))

    def _delete(self, statement: core.Delete) -> cst.BaseSmallStatement:
        return cst.Del(cast(cst.BaseDelTargetExpression, self._expr(statement.target)))

    def _return(self, statement: core.Return) -> cst.BaseSmallStatement:
        return cst.Return(self._expressions.bare(statement.value) if statement.value else None)

    def _raise(self, statement: core.Raise) -> cst.BaseSmallStatement:
        cause = cst.From(self._expr(statement.cause)) if statement.cause else None
        return cst.Raise(self._optional(statement.exception), cause)

    def _assert(self, statement: core.Assert) -> cst.BaseSmallStatement:
        return cst.Assert(self._expr(statement.condition), self._optional(statement.message))

    def _optional(self, expr: core.Expr | None) -> cst.BaseExpression | None:
        return self._expr(expr) if expr else None

    def _scope(self, statement: core.Scope) -> cst.BaseSmallStatement:
        spellings = sorted({variable.name for variable in statement.variables})
        names = [cst.NameItem(self._expressions.name(name)) for name in spellings]
        return cst.Global(names) if statement.keyword == "global" else cst.Nonlocal(names)

    def _import(self, statement: core.Import) -> cst.BaseSmallStatement:
        if not statement.names:
            return cst.Import([cst.ImportAlias(dotted(statement.module))])
        module = statement.module.lstrip(".")
        names = [
            cst.ImportAlias(dotted(name), cst.AsName(cst.Name(alias)) if alias else None)
            for name, alias in statement.names
        ]
        if not statement.module:
            return cst.Import(names)
        dots = [cst.Dot()] * (len(statement.module) - len(module))
        return cst.ImportFrom(dotted(module) if module else None, names, dots)

    def _if(self, statement: core.If) -> cst.CSTNode:
        test, body = self._expr(statement.condition, WALRUS), self._block(statement.body)
        otherwise = [s for s in statement.otherwise if s.trivia or spacing.is_printed(s)]
        if len(otherwise) == 1 and isinstance(otherwise[0], core.If):
            return cst.If(test, body, self._clause(otherwise[0]))
        return cst.If(test, body, self._else(otherwise))

    def _while(self, statement: core.While) -> cst.CSTNode:
        test = self._expr(statement.condition, WALRUS)
        return cst.While(test, self._block(statement.body), self._else(statement.otherwise))

    def _for(self, statement: core.For) -> cst.CSTNode:
        return cst.For(
            self._expressions.target(statement.target),
            self._expr(statement.source),
            self._block(statement.body),
            self._else(statement.otherwise),
            _asynchronous(statement.is_async),
        )

    def _match(self, statement: core.Match) -> cst.CSTNode:
        subject = self._expressions.bare(statement.subject)
        self._depth += 1
        cases = [self._clause(case) for case in statement.cases]
        self._depth -= 1
        return cst.Match(subject, cases)

    def _case(self, case: core.Case) -> cst.CSTNode:
        test = pattern(case.pattern, self._expressions)
        if case.guard is None:
            return cst.MatchCase(test, self._block(case.body))
        space = cst.SimpleWhitespace(" ")
        guard, body = self._expr(case.guard), self._block(case.body)
        return cst.MatchCase(
            test, body, guard, whitespace_before_if=space, whitespace_after_if=space
        )

    def _try(self, statement: core.Try) -> cst.CSTNode:
        body = self._block(statement.body)
        handlers = [self._clause(handler) for handler in statement.handlers]
        otherwise = self._else(statement.otherwise)
        has_finally = statement.finally_ or not handlers
        final = cst.Finally(self._block(statement.finally_)) if has_finally else None
        return cst.Try(body, handlers, otherwise, final)

    def _handler(self, handler: core.Handler) -> cst.CSTNode:
        exception = self._optional(handler.exception)
        return cst.ExceptHandler(
            self._block(handler.body),
            exception,
            self._as_name(handler.target),
            whitespace_after_except=cst.SimpleWhitespace(" " if exception else ""),
        )

    def _as_name(self, target: core.Name | None) -> cst.AsName | None:
        return cst.AsName(self._expressions.name(target.variable.name)) if target else None

    def _with(self, statement: core.With) -> cst.CSTNode:
        items = [
            cst.WithItem(self._expr(i.value), self._as_name(i.target)) for i in statement.items
        ]
        return cst.With(items, self._block(statement.body), _asynchronous(statement.is_async))

    def _function(self, function: core.Function) -> cst.CSTNode:
        return cst.FunctionDef(
            self._expressions.name(function.variable.name),
            self._expressions.parameters(function.parameters),
            self._stub(function) or self._block(function.body, function),
            [cst.Decorator(self._expr(decorator)) for decorator in function.decorators],
            self._expressions.annotation(function.returns),
            _asynchronous(function.is_async),
        )

    def _stub(self, function: core.Function) -> cst.SimpleStatementSuite | None:
        match function:
            case core.Function(body=[core.Evaluate(core.Constant(value), trivia=None)]):
                is_bare = not function.docstring and not (
                    function.trivia and function.trivia.closing
                )
                if value is ... and is_bare:
                    return cst.SimpleStatementSuite([cst.Expr(cst.Ellipsis())])
        return None

    def _class(self, statement: core.Class) -> cst.CSTNode:
        arguments = [self._expressions.argument(base) for base in statement.bases]
        return cst.ClassDef(
            self._expressions.name(statement.variable.name),
            self._block(statement.body, statement),
            [argument for argument in arguments if argument.keyword is None],
            [argument for argument in arguments if argument.keyword is not None],
            [cst.Decorator(self._expr(decorator)) for decorator in statement.decorators],
        )


def _asynchronous(is_async: bool) -> cst.Asynchronous | None:
    return cst.Asynchronous() if is_async else None


def _ended_by(built: Any, ending: cst.TrailingWhitespace) -> Any:
    if isinstance(built, cst.SimpleStatementLine):
        return built.with_changes(trailing_whitespace=ending)
    if isinstance(built, cst.Match):
        return built.with_changes(whitespace_after_colon=ending)
    if isinstance(built.body, cst.SimpleStatementSuite):
        return built.with_changes(body=built.body.with_changes(trailing_whitespace=ending))
    return built.with_changes(body=built.body.with_changes(header=ending))


_BUILDERS: dict[type, Callable[[Statements, Any], cst.CSTNode]] = {
    core.Evaluate: Statements._evaluate,
    core.Declare: Statements._declare,
    core.Assign: Statements._assign,
    core.AugmentedAssign: Statements._augmented_assign,
    core.Delete: Statements._delete,
    core.Return: Statements._return,
    core.Raise: Statements._raise,
    core.Fault: Statements._raise,
    core.Assert: Statements._assert,
    core.Break: lambda *_: cst.Break(),
    core.Continue: lambda *_: cst.Continue(),
    core.Scope: Statements._scope,
    core.Import: Statements._import,
    core.If: Statements._if,
    core.While: Statements._while,
    core.For: Statements._for,
    core.Match: Statements._match,
    core.Case: Statements._case,
    core.Try: Statements._try,
    core.Handler: Statements._handler,
    core.With: Statements._with,
    core.Function: Statements._function,
    core.Class: Statements._class,
}
