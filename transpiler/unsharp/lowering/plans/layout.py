"""Where each type goes: its module, its name there, and whether it dissolves into functions."""

from __future__ import annotations

import builtins
import keyword
from collections import Counter
from collections.abc import Iterator

from unsharp.core import nodes as core
from unsharp.core.module_names import path_parts
from unsharp.core.spelling import identifier, pascal_case, snake_case
from unsharp.flow.graph.calls import Calls
from unsharp.flow.members.hierarchy import Hierarchy, mentioned_definitions, user_base
from unsharp.flow.members.member_uses import MemberUses, is_constant, methods_of, stored_members
from unsharp.flow.members.reach import Reach
from unsharp.flow.reification.observations import Observations
from unsharp.lowering.context import Context
from unsharp.lowering.plans import suite_names
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Event,
    Member,
    Method,
    MethodKind,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import OBJECT
from unsharp.representation.stack import has_native_recursion
from unsharp.source import SourceFile
from unsharp.tree import walk


class Layout:
    """Nested types and namespaces are flattened: every class stands at the top of a module."""

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        program = ctx.program
        self.is_package = ctx.options.package or len(program.files) > 1
        self.position = {definition: index for index, definition in enumerate(program.types)}
        self.dissolved = {t for t in program.types if self._can_dissolve(t)}
        if program.entry_point and not self.is_package:
            self._dissolve_toolboxes()
        self.file_of = {t: self._home(t) for t in program.types}
        self._variables: dict[TypeDefinition, core.Variable] = {}
        taken: set[tuple[SourceFile, str]] = set()
        nested = Counter((self.file_of[t], t.name) for t in program.types if t.owner)
        for definition in sorted(program.types, key=_claim_on_name):
            file = self.file_of[definition]
            is_ambiguous = bool(definition.owner) and nested[file, definition.name] > 1
            names = (
                identifier(suite_names.class_name(ctx, definition, name))
                for name in self._class_names(definition, is_ambiguous)
            )
            name = next(name for name in names if (file, name) not in taken)
            if definition not in self.dissolved:
                taken.add((file, name))
            self._variables[definition] = core.Variable(name)

    def variable(self, definition: TypeDefinition) -> core.Variable:
        return self._variables[definition]

    def _can_dissolve(self, definition: TypeDefinition) -> bool:
        program = self._ctx.program
        if program.is_loose(definition) or definition in program.described:
            return True
        if program.entry_point is None or definition.kind is not TypeKind.CLASS:
            return False
        members = [m for m in definition.members if not m.is_implicit]
        public = [m for m in members if "public" in m.modifiers or "internal" in m.modifiers]
        is_entry = program.entry_point.owner is definition
        if not (is_entry or (public and all(member.extends for member in public))):
            return False
        if not self._is_only_a_namespace(definition):
            return False
        if is_entry and self._is_used_in_other_files(definition):
            return False
        return not self._starts_late(definition, is_entry)

    def _is_only_a_namespace(self, definition: TypeDefinition) -> bool:
        if definition.type_parameters or definition.interfaces or user_base(definition):
            return False
        if not all(m.is_static or m.extends or m.is_implicit for m in definition.members):
            return False
        return definition.kind is TypeKind.CLASS and not self._is_used_as_type(definition)

    def _dissolve_toolboxes(self) -> None:
        """A program's classes of static methods become functions, if no name then clashes."""
        types = self._ctx.program.types
        toolboxes = [t for t in types if t not in self.dissolved and self._is_toolbox(t)]
        names = {t: _top_level_names(t) for t in (*toolboxes, *self.dissolved)}
        counts = Counter(name for own in names.values() for name in own)
        counts.update(vars(builtins).keys())
        counts.update(keyword.kwlist)
        self.dissolved.update(t for t in toolboxes if all(counts[n] == 1 for n in names[t]))

    def _is_toolbox(self, definition: TypeDefinition) -> bool:
        """Whether it has methods, and no state but tables that are made from nothing else."""
        if not methods_of(definition, MethodKind.ORDINARY) or definition.attributes:
            return False
        if not self._is_only_a_namespace(definition) or not _derives_from_object(definition):
            return False
        stored = stored_members(definition, static=True)
        if any(isinstance(m, Property | Event) and m not in stored for m in definition.members):
            return False
        if any(self._ctx.fact(MemberUses).stores.get(member) for member in stored):
            return False
        constructors = methods_of(definition, MethodKind.STATIC_CONSTRUCTOR)
        roots = [*(m.initializer for m in stored), *(c.body for c in constructors)]
        reached = self._ctx.fact(Reach).of(*filter(None, roots))
        foreign = (m for m in reached.members if m.owner is not definition and not is_constant(m))
        return not reached.is_visible and not any(m.is_static for m in foreign)

    def _is_used_in_other_files(self, definition: TypeDefinition) -> bool:
        """Their modules would have to import the one that imports them."""
        uses = self._ctx.fact(MemberUses)
        own = {member.span.file for member in definition.members}
        found = (use for member in definition.members for use in uses.accesses.get(member, ()))
        return any(use.span.file not in own for use in found)

    def _is_used_as_type(self, definition: TypeDefinition) -> bool:
        program = self._ctx.program
        is_extended = program.fact(Hierarchy).is_extended(definition)
        return is_extended or definition in program.fact(_named_as_types)

    def _starts_late(self, definition: TypeDefinition, is_entry: bool) -> bool:
        """Whether it could show that its statics get their values when the module is loaded."""
        constructors = methods_of(definition, MethodKind.STATIC_CONSTRUCTOR)
        roots = [m.initializer for m in stored_members(definition, static=True) if m.initializer]
        reached = self._ctx.fact(Reach).of(*roots, *(c.body for c in constructors if c.body))
        if not constructors:
            return reached.is_visible
        others = {member.owner for member in reached.members if member.owner is not definition}
        return not is_entry or any(
            t and methods_of(t, MethodKind.STATIC_CONSTRUCTOR) for t in others
        )

    def _home(self, definition: TypeDefinition) -> SourceFile:
        """For a partial type, the file that is named after it."""
        program = self._ctx.program
        while definition.owner and not program.is_loose(definition.owner):
            definition = definition.owner
        spans = [definition.span, *(member.span for member in definition.members)]
        if definition.is_anonymous:
            spans = [
                new.span
                for new in program.nodes(bound.NewAnonymous)
                if definition in mentioned_definitions(new.type)
            ]
        spans[:0] = [(s.body or s).span for s in program.starts if s.owner is definition]
        files = [span.file for span in spans if span.file.text] or program.files
        return next((f for f in files if path_parts(f.path)[-1] == definition.name), files[0])

    def _class_names(self, definition: TypeDefinition, is_ambiguous: bool) -> Iterator[str]:
        name = definition.name
        if definition.is_anonymous:
            words = "".join(pascal_case(member.name) for member in definition.members[:3])
            name = words + ("Key" if definition in self._ctx.fact(Observations).hashed else "Row")
        elif not self._ctx.options.keep_names:
            name = pascal_case(name)
            name = f"Class{name}" if name[0].isdigit() else name  # From `_1`.
        outer = definition.owner.name if definition.owner else definition.namespace.split(".")[-1]
        if not is_ambiguous:
            yield name
        yield pascal_case(outer) + name if outer else name
        if definition.type_parameters:
            yield f"{name}Of" + "And".join(p.name for p in definition.type_parameters)
        name = "".join(map(pascal_case, definition.namespace.split("."))) + name
        while True:
            yield name
            name += "_"


def _named_as_types(program: Program) -> set[TypeDefinition]:
    types = [new.type for new in program.nodes(bound.New)]
    types += [found.operand for found in program.nodes(bound.TypeOf)]
    types += [found.tested for found in program.nodes(bound.ObjectPattern) if found.tested]
    types += [found.type for found in (*program.nodes(bound.As), *program.nodes(bound.Convert))]
    types += [type_ for call in program.nodes(bound.Call) for type_ in call.type_arguments]
    return {definition for type_ in set(types) for definition in mentioned_definitions(type_)}


def _top_level_names(definition: TypeDefinition) -> set[str]:
    return {snake_case(m.name).strip("_") for m in definition.members if m.name[0] != "."}


def _derives_from_object(definition: TypeDefinition) -> bool:
    return definition.base in (OBJECT, None)


def _claim_on_name(definition: TypeDefinition) -> tuple[bool, bool, bool, int]:
    is_nested = definition.owner is not None
    is_lower = definition.name[:1].islower()
    return definition.is_anonymous, is_nested, is_lower, len(definition.type_parameters)


def class_name(ctx: Context, definition: TypeDefinition) -> core.Name:
    return core.Name(ctx.plan(Layout).variable(definition))


def is_dissolved(ctx: Context, definition: TypeDefinition | None) -> bool:
    return definition in ctx.plan(Layout).dissolved


def is_namespace(ctx: Context, anonymous: TypeDefinition) -> bool:
    """An anonymous type needs a class of its own only if it is printed, compared or serialized."""
    seen = ctx.fact(Observations)
    is_serialized = any(method.owner is anonymous for method in ctx.program.generated)
    is_serialized = is_serialized or anonymous in ctx.program.described.values()
    return not (anonymous in seen.printed or anonymous in seen.compared or is_serialized)


def is_script(ctx: Context, method: Method | None) -> bool:
    """Whether it holds top-level statements that can stay at the top level."""
    return method is not None and method is ctx.plan(_script)


def _script(ctx: Context) -> Method | None:
    main = ctx.program.entry_point
    if not (main and main.is_implicit and main.body):
        return None
    inner = walk(main.body, stop_at=(bound.LocalFunction, bound.Lambda))
    returns = any(isinstance(found, bound.Return) for found in inner)
    needs_function = returns or main.is_async or ctx.fact(has_native_recursion)
    return None if needs_function or ctx.plan(Layout).is_package else main


def lifted_main(ctx: Context) -> Method | None:
    """The `Main` of a class that stays one, if it can leave that class."""
    main, plan = ctx.program.entry_point, ctx.plan(Layout)
    if not (main and main.owner) or main.owner in plan.dissolved or plan.is_package:
        return None
    uses = ctx.fact(MemberUses)
    is_named = main in uses.calls or main in uses.used_as_value or ctx.fact(Calls).reflects
    is_plain = (
        main.owner.kind in (TypeKind.CLASS, TypeKind.STRUCT) and not main.owner.type_parameters
    )
    return main if is_plain and not is_named else None


def named_by_lifted_main(ctx: Context) -> set[Member]:
    """These cannot stay private."""
    main = ctx.plan(lifted_main)
    nodes = walk(main.body) if main and main.body else ()
    named = (getattr(node, "member", None) or getattr(node, "method", None) for node in nodes)
    return {member for member in named if member}
