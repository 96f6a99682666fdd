"""Top-level statements, and the members of a snippet that have no class."""

from __future__ import annotations

from itertools import takewhile

from unsharp.binding import type_names
from unsharp.binding.context import Context, Function
from unsharp.binding.declarations import members
from unsharp.binding.declarations.namespaces import Loose
from unsharp.binding.expressions import choices, converting
from unsharp.binding.rules import convertibility, relations
from unsharp.binding.scopes import TypeScope, function_scope
from unsharp.binding.statements import blocks
from unsharp.model import bound, types
from unsharp.model.symbols import Method, Parameter, TypeDefinition
from unsharp.model.types import INT, UNKNOWN, VOID, ArrayType
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk


def declare(found: list[Loose]) -> Context:
    """Make the class that holds them all. The result is a context inside it."""
    program = found[0].ctx.compilation.program
    span = found[0].node.span
    holder = TypeDefinition(
        "Program", span=span, whole_span=span, base=types.OBJECT, is_implicit=True
    )
    holder.modifiers = frozenset({"static"})
    program.loose = holder
    program.types.insert(0, holder)
    statements = []
    for outer, node in _with_shared_declarations(found):
        ctx = _inside(outer, holder)
        if isinstance(node, syntax.Statement):
            statements.append(Loose(ctx, node))
        else:
            holder.members += members.read_member(ctx, node)
    if statements:
        _declare_entry_point(statements, holder)
    return _inside(found[0].ctx, holder)


def _inside(ctx: Context, holder: TypeDefinition) -> Context:
    scope = ctx.scope
    written = ctx.compilation.root.types.get(("Program", 0))
    if written and "partial" in written.modifiers:
        scope = TypeScope(scope, written, [])
    return ctx._replace(scope=TypeScope(scope, holder, []), owner=holder)


def _declared_names(node: syntax.Member) -> set[str]:
    if isinstance(node, syntax.LocalFunction):
        return {node.method.name}
    if isinstance(node, syntax.LocalDeclaration) and "using" not in node.modifiers:
        return {declarator.name for declarator in node.declarators}
    return set()


def _mentioned_names(node: syntax.Member) -> set[str]:
    return {inner.name for inner in walk(node) if isinstance(inner, syntax.Name)}


def _with_shared_declarations(found: list[Loose]) -> list[Loose]:
    """What parses as a local, but is meant as a member, becomes one."""
    nodes = [node for _, node in found]
    if _only_declares(nodes):
        shared, leading = set(nodes), set(nodes)
    else:
        shared = _used_by_members(nodes)
        leading = set(
            takewhile(lambda n: _declared_names(n) or not isinstance(n, syntax.Statement), nodes)
        )
        if any(isinstance(node, syntax.LocalDeclaration) for node in shared & leading):
            shared |= _used_by_members(nodes, leading)
    result = []
    for ctx, node in found:
        if isinstance(node, syntax.LocalFunction) and node in shared:
            node.method.trivia = node.trivia
            result.append(Loose(ctx, node.method))
        elif isinstance(node, syntax.LocalDeclaration) and node in shared:
            result += [Loose(ctx, each) for each in _as_field(ctx, node, node in leading)]
        else:
            result.append(Loose(ctx, node))
    return result


def _only_declares(nodes: list[syntax.Member]) -> bool:
    """Whether there are functions, and nothing that would run one."""
    statements = [node for node in nodes if isinstance(node, syntax.Statement)]
    if not all(_declared_names(node) or isinstance(node, syntax.Omitted) for node in statements):
        return False
    variables = [node for node in statements if isinstance(node, syntax.LocalDeclaration)]
    if len(statements) < len(nodes):
        return True
    calls = any(isinstance(inner, syntax.Invocation) for inner in walk(*variables))
    return not calls and any(isinstance(node, syntax.LocalFunction) for node in nodes)


def _used_by_members(
    nodes: list[syntax.Member], more: set[syntax.Member] | None = None
) -> set[syntax.Member]:
    """The members, overloaded functions, and the declarations that they reach."""
    declaring: dict[str, list[syntax.Member]] = {}
    for node in nodes:
        for name in _declared_names(node):
            declaring.setdefault(name, []).append(node)
    waiting = [
        node for node in nodes if not isinstance(node, syntax.Statement) or node in (more or ())
    ]
    for same in declaring.values():
        if len(same) > 1 and _are_overloads(same):
            waiting += same
    shared = set(waiting)
    while waiting:
        for name in _mentioned_names(waiting.pop()):
            reached = [node for node in declaring.get(name, ()) if node not in shared]
            shared.update(reached)
            waiting += reached
    return shared


def _are_overloads(same: list[syntax.Member]) -> bool:
    return all(isinstance(node, syntax.LocalFunction) for node in same)


def _as_field(
    ctx: Context, node: syntax.LocalDeclaration, keeps_values: bool
) -> list[syntax.Member]:
    """A field. Once statements have run, it is assigned where the declaration stood."""
    if keeps_values or "const" in node.modifiers:
        return [
            syntax.Field(
                node.span, [], node.modifiers, node.type, node.declarators, trivia=node.trivia
            )
        ]
    if type_names.is_var(ctx, node.type):
        return [node]
    bare = [
        syntax.Declarator(each.span, each.name, each.name_span, None) for each in node.declarators
    ]
    result: list[syntax.Member] = [
        syntax.Field(node.span, [], [], node.type, bare, trivia=node.trivia)
    ]
    for each in node.declarators:
        if each.value:
            store = syntax.Assignment(
                each.span, "=", syntax.Name(each.name_span, each.name, []), each.value
            )
            result.append(syntax.ExpressionStatement(node.span, store))
    return result


def _declare_entry_point(statements: list[Loose], holder: TypeDefinition) -> None:
    ctx, first = statements[0]
    method = Method(
        "Main", VOID, span=first.span, whole_span=first.span, owner=holder, is_implicit=True
    )
    method.modifiers = frozenset({"static"})
    method.parameters = [Parameter("args", ArrayType(types.STRING), function=method)]
    holder.members.append(method)
    ctx.compilation.program.entry_point = method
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
