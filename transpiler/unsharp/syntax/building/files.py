"""A file and its namespaces."""

from __future__ import annotations

from unsharp.diagnostics import syntax as errors
from unsharp.source import Span, Trivia
from unsharp.syntax import nodes
from unsharp.syntax.building import comments, functions, members, statements, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context

NAMESPACE_MEMBERS = (
    nodes.Namespace,
    nodes.TypeDeclaration,
    nodes.EnumDeclaration,
    nodes.DelegateDeclaration,
    nodes.Omitted,
    nodes.Broken,
)


def unit(b: Builder, context: Context) -> nodes.CompilationUnit:
    file = b.tokens.file
    built = nodes.CompilationUnit(Span(file, 0, len(file.text)), [], [], [])
    heading = _heading(b)
    for item in context.items:
        if not item.is_broken and item.last.rule == "directive":
            built.attributes += _global_attributes(b, item.last.last)
        _add_item(b, item, built)
    end = comments.above(len(b.tags))
    closing = [comment for comment in b.comments.take(0, end) if comment.lines]
    if heading or closing:
        built.trivia = Trivia(heading, closing=comments.lines(closing))
    return built


def _heading(b: Builder) -> list[str | None]:
    """The first comments head the file, unless they stand right above a declaration."""
    is_preamble = b.tokens.texts[1] in ("using", "namespace", "global", "")
    first = [comment for comment in b.tokens.comments if comment.before == 1]
    if any(comment.is_doc for comment in first) and not is_preamble:
        first = first[: [comment.is_doc for comment in first].index(True)]
    while first and first[-1].lines and not is_preamble:
        first.pop()
    heading = comments.lines(b.comments.take_first(len(first)))
    while heading and heading[-1] is None:
        heading.pop()
    return heading[1:] if heading and heading[0] is None else heading


def namespace(b: Builder, context: Context) -> nodes.Namespace:
    names = [b.name(token) for token in context.names]
    name_span = b.tokens.span(context.names[0], context.names[-1] + 1)
    built = nodes.Namespace(b.span(context), names, name_span, [], [])
    for item in context.items:
        _add_item(b, item, built)
    _check_namespace(b, built)
    return b.comments.close(built, context.stop - 1)


def _check_namespace(b: Builder, built: nodes.Namespace) -> None:
    """The top of a file is more lenient, for the sake of snippets."""
    for using in built.usings:
        if built.members and using.span.start > built.members[0].span.start:
            b.error(errors.LATE_USING, using.span)
    for index, member in enumerate(built.members):
        if not isinstance(member, NAMESPACE_MEMBERS):
            b.error(errors.MEMBER_IN_NAMESPACE, member.span)
            built.members[index] = nodes.Broken(member.span, [])


def _add_item(b: Builder, item: Context, owner: nodes.CompilationUnit | nodes.Namespace) -> None:
    inner = item.last
    if item.is_broken:
        owner.members.append(statements.broken(b, item))
    elif inner.rule == "member":
        owner.members.append(members.member(b, inner))
    elif inner.rule == "statement":
        owner.members.append(statements.statement(b, inner))
    elif inner.last.rule == "usingDirective":
        owner.usings.append(_using(b, inner.last))


def _global_attributes(b: Builder, context: Context) -> list[nodes.Attribute]:
    return functions.attributes(b, [context.last]) if context.rule == "globalAttributes" else []


def _using(b: Builder, context: Context) -> nodes.UsingDirective:
    built = nodes.UsingDirective(
        b.span(context),
        types.type_of(b, context.target),
        context.alias and b.name(context.alias),
        bool(context.isStatic),
        bool(context.isGlobal),
    )
    return b.comments.give(built, context.start, context.stop)
