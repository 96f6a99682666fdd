"""Walks the files: namespaces, usings, and the types that they declare."""

from __future__ import annotations

from collections import defaultdict
from functools import partial
from typing import NamedTuple

from unsharp.assembly import IMPLICIT_USINGS, Assembly
from unsharp.binding import assemblies, type_names
from unsharp.binding.compilation import Namespace
from unsharp.binding.context import Context
from unsharp.binding.declarations import attributes, definitions, snippets
from unsharp.binding.findings import Findings
from unsharp.binding.scopes import Imports, NamespaceScope
from unsharp.model.types import Type
from unsharp.source import Trivia
from unsharp.syntax import nodes as syntax


class Loose(NamedTuple):
    """A statement or a member that stands outside any type."""

    ctx: Context
    node: syntax.Member


class Outline(NamedTuple):
    parts: list[definitions.Part]
    loose: dict[Assembly, list[Loose]]
    scopes: list[NamespaceScope]


def read_files(ctx: Context, units: list[syntax.CompilationUnit]) -> Outline:
    outline = Outline([], defaultdict(list), [])
    shared: dict[Assembly, list[syntax.UsingDirective]] = defaultdict(list)
    for unit in units:
        shared[unit.span.file.assembly] += [using for using in unit.usings if using.is_global]
        assemblies.add_friends(unit)
    for unit in units:
        assembly = unit.span.file.assembly
        scope = NamespaceScope(None, ctx.compilation.root)
        for name in IMPLICIT_USINGS if assembly.implies_usings else ():
            namespace = ctx.compilation.root
            for part in name.split("."):
                namespace = namespace.child(part)
            scope.imports.namespaces.append(namespace)
        inner = ctx._replace(
            scope=scope, assembly=assembly, is_checked=assembly.checks_overflow or None
        )
        own = [using for using in unit.usings if not using.is_global]
        scope.read_usings = partial(_read_usings, inner, scope, shared[assembly] + own)
        attributes.add_attributes(inner, ctx.compilation.program.attributes, unit.attributes)
        comments = Trivia()
        for commented in (unit, *unit.usings):
            _keep_comments(comments, commented)
        _read_members(inner, scope, unit.members, outline, comments)
        ctx.compilation.program.file_trivia[unit.span.file] = comments
        ctx.compilation.program.defines[unit.span.file] = unit.defines
    return outline


def _keep_comments(comments: Trivia, node: syntax.Commented) -> None:
    if trivia := node.trivia:
        if any(trivia.leading):
            comments.leading += trivia.leading
        comments.leading += trivia.trailing
        comments.closing[:0] = trivia.closing


def _read_members(
    ctx: Context,
    scope: NamespaceScope,
    nodes: list[syntax.Member],
    outline: Outline,
    comments: Trivia,
) -> None:
    outline.scopes.append(scope)
    for node in snippets.with_implied_class(nodes):
        if isinstance(node, syntax.Namespace):
            inner = scope
            for name in node.names:
                inner = NamespaceScope(inner, inner.namespace.child(name))
                inner.namespace.assemblies.add(ctx.assembly)
            nested = ctx._replace(scope=inner)
            inner.read_usings = partial(_read_usings, nested, inner, node.usings)
            for commented in (node, *node.usings):
                _keep_comments(comments, commented)
            _read_members(nested, inner, node.members, outline, comments)
        elif isinstance(node, definitions.TypeSyntax):
            outline.parts.extend(definitions.declare(ctx, scope.namespace, node))
        else:
            outline.loose[ctx.assembly].append(Loose(ctx, node))


def _read_usings(ctx: Context, scope: NamespaceScope, nodes: list[syntax.UsingDirective]) -> None:
    # They do not see each other, so none takes effect until all are read.
    found = Imports([], [], {})
    for node in nodes:
        meaning = type_names.find_meaning(ctx._replace(findings=Findings()), node.target)
        if node.alias:
            found.aliases[node.alias] = meaning or type_names.resolve_type(ctx, node.target)
        elif isinstance(meaning, Namespace):
            found.namespaces.append(meaning)
        elif isinstance(meaning, Type):
            found.static_types.append(meaning)
        else:
            ctx.compilation.has_unknown_usings = True
    scope.imports = found._replace(namespaces=found.namespaces + scope.imports.namespaces)
    scope.types.clear()
