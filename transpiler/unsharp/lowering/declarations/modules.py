"""A program as modules: one for a single file, and a package for several."""

from __future__ import annotations

from collections import defaultdict
from functools import partial

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import add_comments
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import (
    classes,
    data_classes,
    entry,
    packages,
    rehearsal,
    static_setup,
)
from unsharp.lowering.declarations.ordering import Item, ordered, variables_read_at_once
from unsharp.lowering.expressions import unbound
from unsharp.lowering.plans import docstrings, enum_classes, layout
from unsharp.lowering.plans.layout import Layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import hints, reflection, stand_ins
from unsharp.lowering.values.generics import Requests
from unsharp.lowering.values.text import cultures
from unsharp.model.suites import tests_of
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.source import SourceFile, Trivia

_STATIC = core.Global("staticmethod")


class _Module:
    """The parts of a module, in the order in which a reader expects them."""

    def __init__(self) -> None:
        self.switches: list[core.Stmt] = []
        self.stand_ins: list[core.Class] = []
        self.type_variables: list[core.Stmt] = []
        self.variables: list[Item] = []
        self.types: list[Item] = []
        # The variables from the first that needs one of the types.
        self.objects: list[Item] = []
        self.functions: list[Item] = []
        self.main: list[Item] = []
        self.script: list[core.Stmt] = []
        self.docstring: str | None = None

    def body(self) -> list[core.Stmt]:
        items = [*self.variables, *self.types, *self.objects, *self.functions, *self.main]
        code = [*self.type_variables, *ordered(items), *self.script]
        return [*self.switches, *stand_ins.used(self.stand_ins, code), *code]


def lower_program(ctx: Context) -> list[core.Module]:
    ctx.plan(Requests).granted = rehearsal.reified(ctx)
    program, plan = ctx.program, ctx.plan(Layout)
    by_file: dict[SourceFile, list[TypeDefinition]] = defaultdict(list)
    for definition in sorted(program.types, key=_place_in_file):
        by_file[plan.file_of[definition]].append(definition)
    enums: dict[TypeDefinition, Item] = {}
    parts = {file: _lower_file(ctx, by_file[file], enums) for file in program.files}
    _finish_classes(ctx, list(parts.values()), enums)
    filled = {f: by_file[f] for f in program.files if by_file[f] or not plan.is_package}
    paths = packages.module_paths(ctx, filled)
    modules = [_module(ctx, file, path, parts[file]) for file, path in paths.items()]
    if plan.is_package:
        return [*packages.package_files(ctx, paths), *modules]
    if program.starts and not any(part.script for part in parts.values()):
        body = modules[0].body
        last_comments = docstrings.closing_comments(program.file_trivia.get(program.files[0]))
        if last_comments:
            add_comments(body[-1], leading=[None])
        body.insert(len(body) - len(last_comments), entry.guard(ctx, program.starts[0]))
    return modules


def _place_in_file(definition: TypeDefinition) -> int:
    """A nested type comes before the type that holds it."""
    return definition.whole_span.end


def _lower_file(
    ctx: Context, definitions: list[TypeDefinition], enums: dict[TypeDefinition, Item]
) -> _Module:
    module = _Module()
    for definition in definitions:
        if definition.kind is TypeKind.ENUM:
            enums[definition] = Item([])
            module.types.append(enums[definition])
        elif layout.is_dissolved(ctx, definition):
            _dissolve(ctx, definition, module)
        else:
            items = classes.lower_type(ctx, definition)
            _lift_main(ctx, definition, items, module)
            module.types += items
    module.type_variables = ctx.plan(hints.TypeVariables).take_definitions()
    module.switches = unbound.take_switches(ctx)
    module.stand_ins = stand_ins.take_classes(ctx)
    return module


def _lift_main(ctx: Context, owner: TypeDefinition, items: list[Item], module: _Module) -> None:
    main = ctx.plan(layout.lifted_main)
    if main is None or main.owner is not owner:
        return
    name, variable = ctx.plan(Names).of(main), ctx.plan(Layout).variable(owner)
    statements = (s for item in items for s in item.statements)
    body = next(s.body for s in statements if isinstance(s, core.Class) and s.variable is variable)
    function = next(s for s in body if isinstance(s, core.Function) and s.variable.name == name)
    body.remove(function)
    function.variable = ctx.plan(Names).variable(owner, name)
    function.decorators = [d for d in function.decorators if not effects.same(d, _STATIC)]
    module.main.append(Item([function], [main]))


def _dissolve(ctx: Context, definition: TypeDefinition, module: _Module) -> None:
    main = next((start for start in ctx.program.starts if start.owner is definition), None)
    is_entry = main is not None
    setup = static_setup.StaticSetup(ctx, definition)
    if is_entry and definition.trivia:
        module.docstring = docstrings.docstring(ctx, definition)
        trivia = Trivia([*definition.trivia.leading, *definition.trivia.trailing])
        module.variables.insert(
            0, Item([core.Comment(trivia=trivia)] if any(trivia.leading) else [])
        )
    else:
        module.functions.append(Item(docstrings.described(ctx, definition, list)))
    classes_ = {
        layout.class_name(ctx, t).variable for t in ctx.program.types if t is not definition
    }
    is_after_types = False
    for item in setup.early:
        reads = [*item.needs, *variables_read_at_once(*item.statements)]
        is_after_types |= not classes_.isdisjoint(reads)
        (module.objects if is_after_types else module.variables).append(item)
    module.functions.append(Item(setup.methods))
    for member in definition.members:
        statements = classes.lower_member(ctx, member)
        if described := ctx.program.described.get(definition):
            ctx.plan(reflection.NamesRead).full.add(described)
            for function in (s for s in statements if isinstance(s, core.Function)):
                function.decorators = [build.call("describes", layout.class_name(ctx, described))]
        if main and member is main:
            _add_main(ctx, main, statements, module)
        elif statements:
            module.functions.append(Item(statements, [member]))
    module.functions += [setup.late, Item(docstrings.broken_members(ctx, definition))]
    closing = Item(docstrings.closing_comments(definition.trivia))
    (module.main if is_entry else module.functions).append(closing)


def _add_main(ctx: Context, main: Method, statements: list[core.Stmt], module: _Module) -> None:
    function = next(s for s in statements if isinstance(s, core.Function))
    if layout.is_script(ctx, main):
        helpers = [
            s
            for s in function.body
            if isinstance(s, core.Function) and not any(variables_read_at_once(s))
        ]
        function.body = [statement for statement in function.body if statement not in helpers]
        module.functions.append(Item([*helpers]))
        module.script = entry.script(ctx, function) or [core.Comment()]
    else:
        module.main.append(Item(statements, [main]))


def _finish_classes(
    ctx: Context, modules: list[_Module], enums: dict[TypeDefinition, Item]
) -> None:
    """Add what the code has turned out to need of each type."""
    factories = data_classes.blank_factories(ctx)
    for definition, item in enums.items():
        lower = partial(enum_classes.lower_enum, ctx, definition)
        item.statements = docstrings.described(ctx, definition, lower)
    definitions = {ctx.plan(Layout).variable(t): t for t in ctx.program.types}
    for found in (s for module in modules for item in module.types for s in item.statements):
        if isinstance(found, core.Class):
            definition = definitions[found.variable]
            if not (ctx.program.cases and tests_of(definition)):
                found.body[:0] = reflection.name_attribute(ctx, definition)
            found.body[:0] = reflection.struct_mark(ctx, definition)
            found.body += [factories[definition]] if definition in factories else []


def _module(ctx: Context, file: SourceFile, path: str, parts: _Module) -> core.Module:
    trivia = ctx.program.file_trivia.get(file)
    body = [
        *cultures.before_statics(ctx, file),
        *parts.body(),
        *docstrings.closing_comments(trivia),
    ]
    header = Trivia(trivia.leading) if trivia and any(trivia.leading) else None
    is_program = ctx.program.entry_point is not None and not ctx.plan(Layout).is_package
    return core.Module(path, file, body, parts.docstring, header, is_program=is_program)
