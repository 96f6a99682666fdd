"""Top-level statements, and the members of a snippet that have no class."""

from __future__ import annotations

from unsharp.binding.context import Context, Function
from unsharp.binding.declarations import members, snippets
from unsharp.binding.declarations.namespaces import Loose
from unsharp.binding.expressions import choices, converting
from unsharp.binding.rules import convertibility, relations
from unsharp.binding.scopes import TypeScope, function_scope
from unsharp.binding.statements import blocks
from unsharp.model import bound, types
from unsharp.model.symbols import Method, Parameter, TypeDefinition
from unsharp.model.types import INT, UNKNOWN, VOID, ArrayType
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def declare(found: list[Loose]) -> Context:
    """Make the class that holds them all. The result is a context inside it."""
    program = found[0].ctx.compilation.program
    span = found[0].node.span
    holder = TypeDefinition(
        "Program", span=span, whole_span=span, base=types.OBJECT, is_implicit=True
    )
    holder.modifiers = frozenset({"static"})
    program.loose[found[0].ctx.assembly] = holder
    program.types.insert(0, holder)
    statements = []
    meant = snippets.as_meant([node for _, node in found])
    for outer, written in found:
        ctx = _inside(outer, holder)
        for node in meant.get(written, [written]):
            if isinstance(node, syntax.Statement):
                statements.append(Loose(ctx, node))
            else:
                holder.members += members.read_member(ctx, node)
    if statements:
        _declare_entry_point(statements, holder)
    return _inside(found[0].ctx, holder)


def _inside(ctx: Context, holder: TypeDefinition) -> Context:
    scope = ctx.scope
    written = ctx.compilation.root.types.declared_in(("Program", 0), ctx.assembly)
    if written and "partial" in written.modifiers:
        scope = TypeScope(scope, written, [])
    return ctx._replace(scope=TypeScope(scope, holder, []), owner=holder)


def _declare_entry_point(statements: list[Loose], holder: TypeDefinition) -> None:
    ctx, first = statements[0]
    end = max(node.span.end for _, node in statements if node.span.file is first.span.file)
    whole = Span(first.span.file, first.span.start, end)
    method = Method("Main", VOID, span=first.span, whole_span=whole, owner=holder, is_implicit=True)
    method.modifiers = frozenset({"static"})
    method.parameters = [Parameter("args", ArrayType(types.STRING), function=method)]
    holder.members.append(method)
    ctx.compilation.program.starts.append(method)
    members.later(ctx, method, _bind_entry_point, method, statements)


def _bind_entry_point(ctx: Context, method: Method, statements: list[Loose]) -> None:
    function = Function(method, None, infers_result=True)
    method.body = bound.Block([], span=method.span)
    by_file: dict[object, list[Loose]] = {}
    for each in statements:
        by_file.setdefault(each.node.span.file, []).append(each)
    for group in by_file.values():
        # Its own scope, so that a snippet can declare an `args` of its own.
        scope = function_scope(function_scope(group[0].ctx.scope, method.parameters, []), [], [])
        inner = ctx._replace(scope=scope, function=function)
        nodes = [node for _, node in group if isinstance(node, syntax.Statement)]
        blocks.reserve(inner, nodes)
        method.body.statements += blocks.statement_list(inner, nodes)
    _settle_result(ctx, method, function.returns)


def _settle_result(ctx: Context, method: Method, returns: list[bound.Return]) -> None:
    returned = [statement.value for statement in returns if statement.value]
    if returned:
        is_exit_code = all(convertibility.converts(value, INT) for value in returned)
        method.type = INT if is_exit_code else choices.best_type(returned) or UNKNOWN
    for statement in returns:
        if statement.value:
            statement.value = converting.convert(ctx, statement.value, method.type)
    if method.is_async:
        method.type = ctx.library_type(relations.TASK, *([method.type] if returned else []))
