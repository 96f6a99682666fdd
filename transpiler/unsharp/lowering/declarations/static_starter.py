"""The static method that initializes a type on first use, and gives what holds its state."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import field_values
from unsharp.lowering.expressions.invocation import functions
from unsharp.lowering.plans import generated, layout, statics
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import defaults, generics, reflection
from unsharp.model.symbols import TypeDefinition
from unsharp.tree import clone


def once(ctx: Context, definition: TypeDefinition) -> tuple[core.Stmt, core.Function]:
    """The class attribute that remembers it, and the method. The class holds the state."""
    class_ = layout.class_name(ctx, definition)
    name = ctx.plan(Names).invent(definition, definition, "_is_initialized", is_inherited=False)
    flag = core.Attribute(clone(class_), name)
    guard = [
        core.If(flag, [core.Return(clone(class_))]),
        build.assign(clone(flag), build.constant(True)),
    ]
    function = _starter(ctx, definition, class_, lambda: guard)
    function.returns = py("type[{class_}]", class_=clone(class_))
    return build.assign(core.Name(core.Variable(name)), build.constant(False)), function


def for_each_type(ctx: Context, definition: TypeDefinition) -> tuple[core.Stmt, core.Function]:
    """The table of states by their type arguments, and the method."""
    names, state = ctx.plan(Names), generated.new_self("statics")
    name = names.invent(definition, definition, "_statics", is_inherited=False)
    table = core.Attribute(layout.class_name(ctx, definition), name)

    def guard() -> list[core.Stmt]:
        parts = [generics.passed(ctx, p, generics.Need.TYPE) for p in definition.type_parameters]
        key = parts[0] if len(parts) == 1 else build.display("tuple", *parts)
        entry = core.Subscript(table, key)
        zeros = [
            core.Keyword(names.storage(member), defaults.default_value(ctx, member.type))
            for member in statics.static_variables(definition)
        ]
        is_known = build.compare(clone(key), "in", clone(table))
        return [
            core.If(is_known, [core.Return(clone(entry))]),
            core.Assign([clone(state), entry], build.call("SimpleNamespace", *zeros)),
        ]

    function = _starter(ctx, definition, state, guard)
    function.returns = build.known("SimpleNamespace")
    hint = py("ClassVar[dict[Any, SimpleNamespace]]")
    return core.Assign([core.Name(core.Variable(name))], build.display("dict"), hint), function


def _starter(
    ctx: Context, definition: TypeDefinition, state: core.Name, guard: Callable[[], list[core.Stmt]]
) -> core.Function:
    def prologue() -> list[core.Stmt]:
        statements = guard()
        for member in statics.static_variables(definition):
            if member.initializer:
                target = core.Attribute(clone(state), ctx.plan(Names).storage(member))
                statements.append(build.assign(target, field_values.initial_value(ctx, member)))
        return statements

    constructor = ctx.plan(statics.Statics).constructor(definition)
    variable = core.Variable(statics.starter_name(ctx, definition))
    function = functions.lower_function(ctx, constructor, variable, prologue=prologue)
    generated.always_return(function, state)
    if ctx.plan(statics.Statics).may_fail_visibly(definition):
        name = build.constant(reflection.qualified_name(definition))
        function.decorators.insert(0, build.call("type_initializer", name))
    function.decorators.insert(0, build.known("staticmethod"))
    return function
