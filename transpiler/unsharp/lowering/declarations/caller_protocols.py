"""What a Python caller expects of a library's classes: `len`, `in` and `repr`."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import lineage
from unsharp.flow.members.member_uses import all_fields
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import data_classes
from unsharp.lowering.plans import forms, generated
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.overload_sets import is_shared
from unsharp.lowering.values import generics
from unsharp.model import types
from unsharp.model.conventions import count_of, membership_test_of
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.tree import clone


def caller_protocols(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    if ctx.program.entry_point or definition.is_static:
        return
    names = ctx.plan(Names)
    if count := count_of(definition):
        this = generated.new_self()
        value: core.Expr = core.Attribute(clone(this), names.of(count))
        is_called = isinstance(count, Method) or forms.form_of(ctx, count) is forms.Form.METHODS
        yield generated.returning(
            "__len__", [this], core.Call(value, []) if is_called else value, "int"
        )
    test = membership_test_of(definition)
    if test and not generics.takes_type_arguments(ctx, test):
        this, item = generated.new_self(), generated.parameter("item", "Any")
        name = names.shared(test) if is_shared(ctx, test) else names.of(test)
        result = build.method(clone(this), name, core.Name(item.variable))
        yield generated.returning("__contains__", [this, item], result, "bool")
    this = generated.new_self()
    if text := _representation(ctx, definition, this):
        yield generated.returning("__repr__", [this], text, "str")


def _representation(ctx: Context, definition: TypeDefinition, this: core.Name) -> core.Expr | None:
    """`<Version 1.2.3>` for a class that has a text, and `Point(x=1)` for any other value."""
    if "public" not in definition.modifiers or definition.kind is TypeKind.INTERFACE:
        return None
    is_exception = types.find_supertype(types.own_type(definition), "System.Exception")
    if data_classes.is_dataclass(ctx, definition) or is_exception:
        return None
    name = core.Formatted(py("type({this}).__name__", this=clone(this)))
    has_text = [any(m.overrides for m in t.named("ToString")) for t in lineage(definition)]
    if any(has_text):
        parts = [build.constant("<"), name, build.constant(" "), core.Formatted(clone(this))]
        is_first = has_text[0] and not any(has_text[1:])
        return core.FString([*parts, build.constant(">")]) if is_first else None
    shown = [field for field in all_fields(definition) if "public" in field.modifiers]
    is_value = definition.kind is TypeKind.STRUCT or definition.named("Equals")
    if not (is_value and shown):
        return None
    pieces: list[core.Expr] = [name]
    for index, field in enumerate(shown):
        attribute = ctx.plan(Names).of(field)
        pieces.append(build.constant(f"{', ' if index else '('}{attribute}="))
        pieces.append(core.Formatted(core.Attribute(clone(this), attribute), conversion="r"))
    return core.FString([*pieces, build.constant(")")])
