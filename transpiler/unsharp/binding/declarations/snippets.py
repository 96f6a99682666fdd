"""What the top of a snippet means, where members parse as locals or lack their class."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile

from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

Members = list[syntax.Member]
_CONTAINERS = (
    syntax.Namespace,
    syntax.TypeDeclaration,
    syntax.EnumDeclaration,
    syntax.DelegateDeclaration,
)


def with_implied_class(nodes: Members) -> Members:
    """Members without a class get one, if a constructor among them tells its name."""
    constructor = next((node for node in nodes if isinstance(node, syntax.Constructor)), None)
    if constructor is None:
        return nodes
    leading = _before_first_statement(nodes)
    inside: Members = []
    outside: Members = []
    for node in nodes:
        is_variable = isinstance(node, syntax.LocalDeclaration)
        if (
            isinstance(node, _CONTAINERS)
            or _runs(node)
            or (is_variable and (node not in leading or _is_var(node)))
        ):
            outside.append(node)
        else:
            inside += _as_member(node, keeps_values=True)
    span, name = constructor.name_span, constructor.name
    modifiers = ["public", "partial"]
    call = constructor.initializer
    bases: list[syntax.Type] = []
    if call and call.keyword == "base" and call.arguments:
        bases.append(syntax.Name(call.span, f"{name}Base", []))
    made = syntax.TypeDeclaration(
        span, [], modifiers, name, span, "class", False, [], None, bases, None, [], inside
    )
    return [made, *outside]


def as_meant(nodes: Members) -> dict[syntax.Member, Members]:
    """The locals and local functions that are meant as members, each with what replaces it."""
    statements = [node for node in nodes if isinstance(node, syntax.Statement)]
    inner = walk(*statements, stop_at=(syntax.Expression, syntax.LocalFunction))
    if any(isinstance(node, syntax.YieldReturn) for node in inner):
        return {node: [] for node in statements} | {statements[0]: [_iterator(statements)]}
    leading = _before_first_statement(nodes)
    members = [node for node in nodes if not isinstance(node, syntax.Statement)]
    if not any(map(_runs, nodes)) and (members or _only_defines_functions(nodes)):
        shared = set(nodes)
    else:
        shared = _reached(nodes, members)
        # Moving one initializer ahead of the others would change their order.
        if any(isinstance(node, syntax.LocalDeclaration) for node in shared & leading):
            shared = _reached(nodes, [*members, *leading])
    return {node: _as_member(node, node in leading) for node in nodes if node in shared}


def _iterator(statements: list[syntax.Statement]) -> syntax.Method:
    """The method that statements with a `yield return` were cut from."""
    span = statements[0].span
    result = syntax.Name(span, "IEnumerable", [syntax.OmittedType(span)])
    body = syntax.Block(span, statements)
    return syntax.Method(span, [], ["public"], "Generate", span, result, None, [], [], [], body)


def _declared_names(node: syntax.Member) -> list[str]:
    if isinstance(node, syntax.LocalFunction):
        return [node.method.name]
    if isinstance(node, syntax.LocalDeclaration) and "using" not in node.modifiers:
        return [declarator.name for declarator in node.declarators]
    return []


def _runs(node: syntax.Member) -> bool:
    is_statement = isinstance(node, syntax.Statement) and not isinstance(
        node, syntax.Omitted | syntax.Broken
    )
    return is_statement and not _declared_names(node)


def _is_var(node: syntax.Member) -> bool:
    return isinstance(node, syntax.LocalDeclaration) and node.type.span.text == "var"


def _before_first_statement(nodes: Members) -> set[syntax.Member]:
    return set(takewhile(lambda node: not _runs(node), nodes))


def _only_defines_functions(nodes: Members) -> bool:
    variables = [node for node in nodes if isinstance(node, syntax.LocalDeclaration)]
    calls = any(isinstance(inner, syntax.Invocation | syntax.Await) for inner in walk(*variables))
    return not calls and any(isinstance(node, syntax.LocalFunction) for node in nodes)


def _reached(nodes: Members, start: Iterable[syntax.Member]) -> set[syntax.Member]:
    """These, the overloaded functions, and the declarations that they name."""
    declaring: dict[str, Members] = {}
    for node in nodes:
        for name in _declared_names(node):
            declaring.setdefault(name, []).append(node)
    waiting = list(start)
    for same in declaring.values():
        if len(same) > 1 and all(isinstance(node, syntax.LocalFunction) for node in same):
            waiting += same
    found = set(waiting)
    while waiting:
        for inner in walk(waiting.pop()):
            if isinstance(inner, syntax.Name):
                named = [node for node in declaring.get(inner.name, ()) if node not in found]
                found.update(named)
                waiting += named
    return found


def _as_member(node: syntax.Member, keeps_values: bool) -> Members:
    """Once statements have run, a field is assigned where its declaration stood."""
    if isinstance(node, syntax.LocalFunction):
        node.method.trivia = node.trivia
        return [node.method]
    if not isinstance(node, syntax.LocalDeclaration):
        return [node]
    if keeps_values or "const" in node.modifiers:
        return [_field(node, node.declarators)]
    if _is_var(node):
        return [node]
    bare = [
        syntax.Declarator(each.span, each.name, each.name_span, None) for each in node.declarators
    ]
    stores = [
        syntax.Assignment(each.span, "=", syntax.Name(each.name_span, each.name, []), each.value)
        for each in node.declarators
        if each.value
    ]
    return [_field(node, bare), *(syntax.ExpressionStatement(node.span, each) for each in stores)]


def _field(node: syntax.LocalDeclaration, declarators: list[syntax.Declarator]) -> syntax.Field:
    return syntax.Field(node.span, [], node.modifiers, node.type, declarators, trivia=node.trivia)
