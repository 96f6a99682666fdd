"""Statements."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.diagnostics import syntax as errors
from unsharp.syntax import nodes
from unsharp.syntax.building import comments, creations, expressions, functions, patterns, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context
from unsharp.syntax.tokens import PREDEFINED_TYPES

BEFORE_DECLARED_NAME = PREDEFINED_TYPES | {"IDENTIFIER", ">", "]", "?", "class", "struct", "enum"}


def statement(b: Builder, outer: Context, first: int = 0) -> nodes.Statement:
    """`first` is a token before the statement whose comments it takes too."""
    if outer.is_broken:
        return broken(b, outer)
    context = outer.last
    built = BUILDERS[context.rule](b, context)
    is_compound = (
        b.tags[outer.start] not in ("IDENTIFIER", "return") or b.tags[outer.stop - 1] == "}"
    )
    return b.comments.give(built, first or outer.start, outer.stop, is_compound)


def broken(b: Builder, context: Context) -> nodes.Broken:
    """The comments inside it stay in its text."""
    tags = b.tags
    names = [
        b.name(token)
        for token in range(context.start + 1, context.stop)
        if tags[token] == "IDENTIFIER"
        and (tags[token - 1] in BEFORE_DECLARED_NAME or tags[token - 1] == "interface")
    ]
    b.comments.take(comments.after(context.start), comments.above(context.stop - 1))
    return b.comments.give(nodes.Broken(b.span(context), names), context.start, context.stop)


def block(b: Builder, context: Context) -> nodes.Block:
    """The comments around its opening brace are left for its owner."""
    built = nodes.Block(b.span(context), [statement(b, item) for item in context.items])
    return b.comments.close(built, context.stop - 1)


def inner_block(b: Builder, context: Context, keyword: int = 0) -> nodes.Block:
    """A block whose header is no statement's. It keeps the comments from `keyword` on."""
    place = comments.above(keyword) if keyword else comments.after(context.start - 1)
    opening = b.comments.take(place, comments.after(context.start))
    built = block(b, context)
    comments.prepend(built.statements[0] if built.statements else built, opening)
    return built


def _body(b: Builder, context: Context) -> nodes.Statement:
    if not context.is_broken and context.last.rule == "block":
        return block(b, context.last)
    return _embedded(b, context)


def _embedded(b: Builder, context: Context, first: int = 0) -> nodes.Statement:
    built = statement(b, context, first)
    if isinstance(built, nodes.LocalDeclaration | nodes.LocalFunction | nodes.Labeled):
        b.error(errors.EMBEDDED_DECLARATION, built.span)
    return built


def declarators(b: Builder, context: Context, modifiers: list[str]) -> list[nodes.Declarator]:
    return [_declarator(b, item, modifiers) for item in context.items]


def _declarator(b: Builder, context: Context, modifiers: list[str]) -> nodes.Declarator:
    name, name_span = b.named(context.name)
    if context.size and "fixed" not in modifiers:
        b.error(errors.BRACKETS_AFTER_NAME, name_span)
    if not context.value and "const" in modifiers:
        b.error(errors.CONSTANT_WITHOUT_VALUE, name_span, name=name)
    value = context.value and creations.initial_value(b, context.value)
    size = expressions.optional(b, context.size)
    return nodes.Declarator(b.span(context), name, name_span, value, size)


def _declaration(b: Builder, context: Context) -> nodes.Statement:
    span, declared = b.span(context), types.type_of(b, context.declared)
    if context.last.rule == "methodDeclaration":
        return nodes.LocalFunction(span, functions.method(b, context, declared))
    modifiers = b.keywords(context.modifiers)
    return nodes.LocalDeclaration(
        span, modifiers, declared, declarators(b, context.last, modifiers)
    )


def _variables(b: Builder, context: Context) -> nodes.LocalDeclaration:
    declared = types.type_of(b, context.declared)
    return nodes.LocalDeclaration(b.span(context), [], declared, declarators(b, context, []))


def _expression(b: Builder, context: Context) -> nodes.Statement:
    value = expressions.expression(b, context.value)
    return nodes.ExpressionStatement(b.span(context), value, bare=not context.semicolon)


def _labeled(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Labeled(b.span(context), *b.named(context.name), statement(b, context.body))


def _if(b: Builder, context: Context) -> nodes.Statement:
    b.check_chain(context, context.branches)
    chain: list[nodes.If] = []
    for branch in context.branches:
        condition = expressions.expression(b, branch.condition)
        span = b.tokens.span(branch.start, context.stop)
        built = nodes.If(span, condition, _body(b, branch.body), None)
        if chain:
            chain[-1].otherwise = b.comments.give(built, branch.start - 1, branch.stop, True)
        chain.append(built)
    if last := context.otherwise:
        if not last.is_broken and last.last.rule == "block":
            chain[-1].otherwise = inner_block(b, last.last, keyword=last.start - 1)
        else:
            chain[-1].otherwise = _embedded(b, last, first=last.start - 1)
    return chain[0]


def _while(b: Builder, context: Context) -> nodes.Statement:
    condition = expressions.expression(b, context.condition)
    return nodes.While(b.span(context), condition, _body(b, context.body))


def _do(b: Builder, context: Context) -> nodes.Statement:
    body = _body(b, context.body)
    return nodes.Do(b.span(context), body, expressions.expression(b, context.condition))


def _for(b: Builder, context: Context) -> nodes.Statement:
    return nodes.For(
        b.span(context),
        context.declared and _variables(b, context.declared),
        [expressions.expression(b, item) for item in context.initializers],
        expressions.optional(b, context.condition),
        [expressions.expression(b, item) for item in context.iterators],
        _body(b, context.body),
    )


def _foreach(b: Builder, context: Context) -> nodes.Statement:
    inner = context.variable.last
    build = expressions.primary if inner.rule == "primary" else expressions.declaration
    variable, source = build(b, inner), expressions.expression(b, context.source)
    body = _body(b, context.body)
    return nodes.ForEach(b.span(context), variable, source, body, bool(context.isAwait))


def _switch(b: Builder, context: Context) -> nodes.Statement:
    value = expressions.parenthesized(b, context.value)
    subject = value.value if isinstance(value, nodes.Parenthesized) else value
    sections = [_section(b, section) for section in context.sections]
    return b.comments.close(nodes.Switch(b.span(context), subject, sections), context.stop - 1)


def _section(b: Builder, context: Context) -> nodes.SwitchSection:
    labels = [
        nodes.CaseLabel(
            b.span(label),
            label.test and patterns.pattern(b, label.test),
            expressions.optional(b, label.guard),
        )
        for label in context.labels
    ]
    body = [statement(b, item) for item in context.items]
    section = nodes.SwitchSection(b.span(context), labels, body)
    return b.comments.give(section, context.start, context.stop, is_compound=True)


def _jump(b: Builder, context: Context) -> nodes.Statement:
    kind = nodes.Break if b.tags[context.start] == "break" else nodes.Continue
    return kind(b.span(context))


def _goto(b: Builder, context: Context) -> nodes.Statement:
    if context.name:
        return nodes.Goto(b.span(context), *b.named(context.name))
    return nodes.GotoCase(b.span(context), expressions.optional(b, context.value))


def _return(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Return(b.span(context), expressions.optional(b, context.value))


def _throw(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Throw(b.span(context), expressions.optional(b, context.value))


def _yield(b: Builder, context: Context) -> nodes.Statement:
    if context.value:
        return nodes.YieldReturn(b.span(context), expressions.expression(b, context.value))
    return nodes.YieldBreak(b.span(context))


def _try(b: Builder, context: Context) -> nodes.Statement:
    body = block(b, context.body)
    catches = [_catch(b, clause) for clause in context.catches]
    cleanup = context.cleanup and inner_block(b, context.cleanup, context.cleanup.start - 1)
    return nodes.Try(b.span(context), body, catches, cleanup)


def _catch(b: Builder, context: Context) -> nodes.Catch:
    name = context.name
    built = nodes.Catch(
        b.span(context),
        types.optional_type(b, context.caught),
        name and nodes.VariableDesignation(b.tokens.span(name), b.name(name)),
        expressions.optional(b, context.condition),
        block(b, context.body),
    )
    return b.comments.give(built, context.start, context.stop, is_compound=True)


def _checked(b: Builder, context: Context) -> nodes.Statement:
    is_checked = b.tags[context.start] == "checked"
    return nodes.Checked(b.span(context), is_checked, block(b, context.body))


def _lock(b: Builder, context: Context) -> nodes.Statement:
    value = expressions.expression(b, context.value)
    return nodes.Lock(b.span(context), value, _body(b, context.body))


def _using(b: Builder, context: Context) -> nodes.Statement:
    declared = context.declared
    resource = _variables(b, declared) if declared else expressions.expression(b, context.value)
    return nodes.Using(b.span(context), resource, _body(b, context.body), bool(context.isAwait))


def _unsafe(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Unsafe(b.span(context), block(b, context.body))


def _fixed(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Fixed(b.span(context), _variables(b, context.declared), _body(b, context.body))


def _omitted(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Omitted(b.span(context))


def _empty(b: Builder, context: Context) -> nodes.Statement:
    return nodes.Empty(b.span(context))


BUILDERS: dict[str, Callable[[Builder, Context], nodes.Statement]] = {
    "labeledStatement": _labeled,
    "declarationStatement": _declaration,
    "omitted": _omitted,
    "checkedStatement": _checked,
    "foreachStatement": _foreach,
    "usingStatement": _using,
    "expressionStatement": _expression,
    "block": block,
    "ifStatement": _if,
    "returnStatement": _return,
    "forStatement": _for,
    "whileStatement": _while,
    "doStatement": _do,
    "switchStatement": _switch,
    "jumpStatement": _jump,
    "gotoStatement": _goto,
    "throwStatement": _throw,
    "yieldStatement": _yield,
    "tryStatement": _try,
    "lockStatement": _lock,
    "unsafeStatement": _unsafe,
    "fixedStatement": _fixed,
    "emptyStatement": _empty,
}
