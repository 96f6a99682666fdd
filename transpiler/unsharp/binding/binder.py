"""The way in: declare every type, then every member, and then bind all the code."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from unsharp.binding import assemblies, constraints, type_names
from unsharp.binding.compilation import Compilation
from unsharp.binding.context import Context
from unsharp.binding.declarations import (
    checks,
    definitions,
    implied,
    inheritance,
    members,
    namespaces,
    static_constructors,
    top_level,
)
from unsharp.binding.expressions import lambdas, queries
from unsharp.binding.findings import Findings
from unsharp.binding.library_symbols import library_of
from unsharp.binding.scopes import NamespaceScope
from unsharp.binding.statements import branches, loops
from unsharp.diagnostics import Report
from unsharp.diagnostics.syntax import LIMIT_EXCEEDED
from unsharp.diagnostics.translation import INTERNAL_FAULT, describe_fault
from unsharp.model import bound, types
from unsharp.model.catalog import Catalog
from unsharp.model.program import Program
from unsharp.model.suites import framework_of
from unsharp.model.symbols import Event, Field, Member, Method, Property, TypeDefinition
from unsharp.syntax.nodes import CompilationUnit

# No other module names these. Importing them enters their rules.
RULE_MODULES = (branches, loops, queries)


def bind(units: list[CompilationUnit], tables: Catalog, report: Report) -> Program:
    library = library_of(tables)
    program = Program([unit.span.file for unit in units], library.definition)
    compilation = Compilation(library, program)
    ctx = Context(compilation, Findings(), NamespaceScope(None, compilation.root))
    outline = namespaces.read_files(ctx, units)
    _declare_types(ctx, outline.parts)
    for scope in outline.scopes:  # So that an unknown using is noticed.
        type_names.imports_of(scope)
    _declare_members(ctx, outline)
    _bind_attributes(compilation)
    _find_tests(compilation, outline.parts)
    # The type of a snippet's `var` field is known only when its initializer is bound.
    for member, work in sorted(compilation.bodies, key=lambda job: not isinstance(job[0], Field)):
        _bind_member(ctx, member, work)
    _bind_attributes(compilation)  # Those of local functions and lambdas.
    for type_, span in ctx.findings.constructed:
        constraints.check(ctx, type_.substitution, span)
    for definition in program.types:
        static_constructors.move_opening_assignments(definition)
    assemblies.find_starts(program)
    program.types += ctx.findings.anonymous_types
    is_closed = not (compilation.has_unknown_usings or compilation.incomplete)
    ctx.findings.publish(report, has_entry_point=is_closed and program.entry_point is not None)
    return program


def _declare_types(ctx: Context, parts: list[definitions.Part]) -> None:
    for definition, count in Counter(part.definition for part in parts).items():
        ctx.compilation.complete(definition)
        if count == 1 and "partial" in definition.modifiers and definition.name != "Program":
            ctx.compilation.incomplete.add(definition)
    for part in parts:
        definitions.read_constraints(part)
        if part.definition.is_record:
            equatable = ctx.library_type("System.IEquatable", types.own_type(part.definition))
            ctx.compilation.listed_at.setdefault((part.definition, equatable), part.node.name_span)
            if equatable not in part.definition.interfaces:
                part.definition.interfaces.append(equatable)


def _declare_members(ctx: Context, outline: namespaces.Outline) -> None:
    contexts = {part.definition: part.ctx for part in reversed(outline.parts)}
    for loose in outline.loose.values():
        inside = top_level.declare(loose)
        assert inside.owner is not None
        contexts[inside.owner] = inside
    for part in outline.parts:
        members.read_part(part)
    bases_first = sorted(ctx.compilation.program.types, key=lambda t: len(types.ancestry(t)))
    for definition in bases_first:
        implied.add_members(contexts[definition], definition)
        _index_members(definition, ctx.compilation.loosely_explicit)
    for definition in bases_first:
        inheritance.link(contexts[definition], definition)
        checks.check_members(contexts[definition], definition)


def _find_tests(compilation: Compilation, parts: list[definitions.Part]) -> None:
    declared = [member for definition in compilation.program.types for member in definition.members]
    for member in declared:
        if framework := member.attributes and framework_of(member):
            compilation.frameworks[member.assembly] = framework
    if compilation.frameworks:
        from unsharp.binding.assertions import cases, recognition  # Few inputs need them.

        compilation.assertion = recognition.assertion
        compilation.method_names = {member.name for member in declared}
        for definition, inside in {part.definition: part.ctx for part in parts}.items():
            cases.bind_cases(inside, definition)


def _bind_attributes(compilation: Compilation) -> None:
    while compilation.attribute_work:
        compilation.attribute_work.pop()()


def _index_members(definition: TypeDefinition, nameless: set[Member]) -> None:
    by_name: dict[str, list[Member]] = {}
    for member in definition.members:
        if member not in nameless:
            by_name.setdefault(member.name, []).append(member)
    definition.load = lambda name: by_name.get(name, [])


def _bind_member(ctx: Context, member: Member, work: Callable[[], None]) -> None:
    try:
        work()
    except lambdas.TooManyRetriesError:
        what = f"the number of ways to bind the nested lambdas of '{member.name}'"
        advice = "Write the types of their parameters."
        ctx.report(LIMIT_EXCEEDED, member.span, what=what, limit=lambdas.RETRY_LIMIT, advice=advice)
        _abandon(member, "")
    except Exception as fault:  # A fault of ours costs this member, not the whole input.
        what = f"'{member.name}'"
        ctx.report(INTERNAL_FAULT, member.span, what=what, fault=describe_fault(fault))
        _abandon(member, what)


def _abandon(member: Member, what: str) -> None:
    span = member.whole_span
    if isinstance(member, Method):
        member.body = bound.Block([bound.BadStmt(what, span=span)], span=span)
    elif isinstance(member, Field | Property | Event):
        member.initializer = bound.BadExpr(what, type=member.type, span=span)
