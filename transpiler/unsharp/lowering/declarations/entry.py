"""How a program starts: `main`, its arguments, its exit code and its stack."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import instantiate, py
from unsharp.flow.control.depth import deep_cycles
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.members.member_uses import MemberUses
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import console_setup
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values.text import cultures, number_formats, surrogates
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.representation.stack import has_native_recursion
from unsharp.tree import clone

# Deeper than the stack of .NET's main thread goes.
_RECURSION_LIMIT = core.Constant(1_000_000, "1_000_000")


def takes_arguments(ctx: Context, main: Method) -> bool:
    uses = ctx.fact(MemberUses)
    is_called = main in uses.calls or main in uses.used_as_value
    return any(is_called or p in ctx.fact(Captures).uses for p in main.parameters)


def script(ctx: Context, function: core.Function) -> list[core.Stmt]:
    given = [build.assign(core.Name(p.variable), py("sys.argv[1:]")) for p in function.parameters]
    return [
        *_preparations(ctx, ctx.program.entry_point),
        *given,
        *function.body,
        *_exit_with_set_code(ctx),
    ]


def guard(ctx: Context, main: Method) -> core.Stmt:
    owner, names = owner_of(main), ctx.plan(Names)
    function: core.Expr = core.Name(names.variable(owner, names.of(main)))
    if not layout.is_dissolved(ctx, owner) and main is not ctx.plan(layout.lifted_main):
        function = core.Attribute(layout.class_name(ctx, owner), names.of(main))
    template = "{main}(sys.argv[1:])" if takes_arguments(ctx, main) else "{main}()"
    is_task = types.is_named(main.type, "System.Threading.Tasks.Task")
    if is_task:
        template = f"asyncio.run({template})"
    if ctx.fact(has_native_recursion):
        called, _, arguments = template.removesuffix(")").partition("(")
        template = f"run_with_deep_stack({called}, {arguments})"
    if types.INT in (
        main.type,
        *(main.type.arguments if isinstance(main.type, types.NamedType) else ()),
    ):
        template = f"sys.exit({template})"
    start = build.evaluate(instantiate(template, {"main": function}, core.Effect.WRITES))
    start += [] if template.startswith("sys.exit") else _exit_with_set_code(ctx)
    is_main = build.compare(core.Global("__name__"), "==", build.constant("__main__"))
    return core.If(is_main, [*_preparations(ctx, main), *start])


def _exit_with_set_code(ctx: Context) -> list[core.Stmt]:
    uses = ctx.program.nodes(bound.PropertyAccess)
    if not any(use.member.is_library and use.member.name == "ExitCode" for use in uses):
        return []
    return build.evaluate(instantiate("sys.exit(exit_status.code)", {}, core.Effect.WRITES))


def _preparations(ctx: Context, main: Method | None) -> list[core.Stmt]:
    return [
        *_recursion_limit(ctx),
        *console_setup.prologue(ctx, main),
        *cultures.prologue(ctx),
        *surrogates.prologue(ctx),
        *number_formats.prologue(ctx),
    ]


def _recursion_limit(ctx: Context) -> list[core.Stmt]:
    if not ctx.fact(deep_cycles) or ctx.fact(has_native_recursion):
        return []
    return [
        core.Evaluate(
            build.call("sys.setrecursionlimit", clone(_RECURSION_LIMIT), effect=core.Effect.WRITES)
        )
    ]
