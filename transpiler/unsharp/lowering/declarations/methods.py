"""Methods and operators as functions of a class or of a module."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import entry, static_setup, suite_marks
from unsharp.lowering.expressions.invocation import functions
from unsharp.lowering.expressions.storage import places, static_members, variables
from unsharp.lowering.plans import docstrings, forms, generated, layout, operators
from unsharp.lowering.plans.folding import Folding, is_literal
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import copies, hints, literals
from unsharp.model import bound
from unsharp.model.symbols import Member, Method, MethodKind, Parameter, TypeDefinition, TypeKind
from unsharp.model.types import OBJECT, user_definition
from unsharp.tree import Node, replace_children, walk


def lower_method(ctx: Context, method: Method) -> list[core.Stmt]:
    if method.kind is MethodKind.FINALIZER:
        return described(ctx, method, partial(_finalizer, ctx, method))
    if method.kind not in (MethodKind.ORDINARY, MethodKind.OPERATOR):
        return []
    if method.is_implicit and method not in ctx.program.starts:
        return []
    if ctx.fact(Folding).is_folded(method):
        return []
    if method in ctx.plan(Names).superseded and _has_logic_of_its_own(method):
        why = "the generic one is used in its place"
        untranslated.may_differ(ctx, method.span, f"this '{method.name}'", why)
    if _is_bypassed(ctx, method):
        why = "a call through the library's class does not reach it"
        untranslated.may_differ(ctx, method.span, f"this '{method.name}'", why)
    if (
        method in ctx.plan(Names).superseded
        or operators.is_needless(ctx, method)
        or forms.is_left_out(method)
    ):
        return docstrings.described(ctx, method, list)
    return described(
        ctx, method, lambda: [member_function(ctx, method, method, ctx.plan(Names).of(method))]
    )


def _is_bypassed(ctx: Context, method: Method) -> bool:
    """`Read()` of a `StringReader` cannot take the place of Python's own `read`."""
    if not (method.overrides and method.overrides.is_library and method.owner):
        return False
    if method.overrides.owner is None or method.overrides.owner.namespace != "System.IO":
        return False
    upcasts = (c for c in ctx.program.nodes(bound.Convert) if c.type != OBJECT)
    return ctx.plan(Names).of(method) != ctx.spell(method.name) and any(
        user_definition(cast.operand.type) is method.owner and not user_definition(cast.type)
        for cast in upcasts
    )


def _has_logic_of_its_own(method: Method) -> bool:
    """Whether the twin of a generic member neither repeats it, calls it, nor only throws."""
    twins = (m for m in owner_of(method).members if m.name == method.name and m is not method)
    bodies = (twin.body.span.text for twin in twins if isinstance(twin, Method) and twin.body)
    if method.body is None or method.body.span.text in bodies:
        return False
    code = list(walk(method.body))
    passes_on = any(isinstance(n, bound.Call) and n.method.name == method.name for n in code)
    loops_over_itself = any(isinstance(n, bound.ForEach) for n in code)
    is_stub = not any(isinstance(n, bound.Return | bound.YieldReturn) for n in code)
    makes_enumerator = any(isinstance(n, bound.New) for n in code) and not method.is_iterator
    return not (passes_on or loops_over_itself or is_stub or makes_enumerator)


def rehearse(ctx: Context, method: Method) -> None:
    """Lower a method only to see what it asks for."""
    functions.lower_function(ctx, method, core.Variable(method.name), this=generated.new_self())


def described(ctx: Context, method: Method, make: Callable[[], list[core.Stmt]]) -> list[core.Stmt]:
    """With the comments of the overloads that were folded into it."""
    statements = docstrings.described(ctx, method, make)
    for folded in ctx.fact(Folding).absorbed.get(method, ()):
        remarks = docstrings.closing_comments(folded.body.trivia if folded.body else None)
        statements[:0] = [*docstrings.described(ctx, folded, list), *remarks]
    return statements


def member_function(ctx: Context, member: Member, method: Method, name: str) -> core.Function:
    """A method or an accessor of `member`, with the decorators of its kind."""
    owner = owner_of(member)
    is_dissolved = layout.is_dissolved(ctx, owner)
    receiver = operators.receiver_of(ctx, method)
    is_static = member.is_static and receiver is None
    this = None if member.is_static or is_dissolved else generated.new_self()
    if receiver:
        this = core.Name(ctx.variable(receiver))
        _name_operands(ctx, method, receiver)
    variable = ctx.plan(Names).variable(owner, name) if is_dissolved else core.Variable(name)
    prologue = (
        partial(static_members.trigger, ctx, owner)
        if is_static or owner.kind is TypeKind.STRUCT
        else None
    )
    function = lower(ctx, method, variable, this, prologue)
    if receiver:
        function.parameters[1:] = [
            p for p in function.parameters[1:] if p.variable is not ctx.variable(receiver)
        ]
        _adapt_operator(ctx, method, function)
    if name == "__str__" and ctx.fact(Nullness).may_hold_null(method):
        _never_return_none(function)
    if method in ctx.program.starts and not entry.takes_arguments(ctx, method):
        function.parameters = []
    if forms.is_abstract(member) and method.body is None:
        function.decorators = [build.known("abstractmethod")]
        has_docstring = member.trivia and member.trivia.doc
        function.body = [] if has_docstring else [core.Evaluate(build.constant(...))]
    elif "extern" in member.modifiers:
        function.body = build.evaluate(
            untranslated.untranslated(ctx, member.span, "an extern member")
        )
    if is_static and not is_dissolved:
        function.decorators.insert(0, build.known("staticmethod"))
    if method in ctx.program.cases:
        suite_marks.mark_test(ctx, method, function)
    return function


def lower(
    ctx: Context,
    method: Method,
    variable: core.Variable,
    this: core.Name | None,
    prologue: Callable[[], list[core.Stmt]] | None,
) -> core.Function:
    """A function with the default values that it took over from its overloads."""
    defaults = ctx.fact(Folding).defaults

    def begin() -> list[core.Stmt]:
        return [*_computed_defaults(ctx, method), *(prologue() if prologue else ())]

    function = functions.lower_function(ctx, method, variable, this=this, prologue=begin)
    declared = {parameter.variable: parameter for parameter in function.parameters}
    for parameter in method.parameters:
        named = parameter.default if isinstance(parameter.default, bound.FieldAccess) else None
        value, lowered = defaults.get(parameter, named), declared.get(ctx.variable(parameter))
        if value and lowered and lowered.hint:
            if is_literal(value) and not bound.is_null(value):
                lowered.default = constant_in_class_body(ctx, value, owner_of(method))
            else:
                lowered.default, lowered.hint = build.constant(None), hints.optional(lowered.hint)
    for lowered in function.parameters:
        if lowered.default:
            lowered.default = static_setup.unqualified(ctx, owner_of(method), lowered.default)
    return function


def _computed_defaults(ctx: Context, method: Method) -> list[core.Stmt]:
    folding = ctx.fact(Folding)
    for short in folding.absorbed.get(method, ()):
        for theirs, own in zip(short.parameters, method.parameters, strict=False):
            ctx.subjects[theirs] = variables.read(ctx, own)
    statements: list[core.Stmt] = []
    for parameter in method.parameters:
        value = folding.defaults.get(parameter)
        if value and not is_literal(value):
            place = bound.VariableUse(parameter, type=parameter.type)
            fill = places.store(ctx, place, copies.stored_value(ctx, value))
            statements.append(core.If(build.is_none(ctx.value(place)), fill))
    return statements


def constant_in_class_body(ctx: Context, value: bound.Expr, owner: TypeDefinition) -> core.Expr:
    """A constant of another class is written as its value: that class may not exist yet."""
    owners = (found.member.owner for found in walk(value) if isinstance(found, bound.FieldAccess))
    if all(
        other is None
        or other is owner
        or other.is_library
        or other.kind is TypeKind.ENUM
        or layout.is_dissolved(ctx, other)
        for other in owners
    ):
        return static_setup.unqualified(ctx, owner, ctx.value(value))
    return literals.literal(ctx, value.constant, value.type)


def _never_return_none(function: core.Function) -> None:
    function.returns = build.known("str")
    for found in walk(*function.body, stop_at=(core.Function, core.Lambda)):
        if isinstance(found, core.Return) and found.value:
            is_none = build.is_constant(found.value, None)
            nothing = build.constant("")
            if is_none or not isinstance(found.value, core.Constant | core.FString):
                found.value = nothing if is_none else core.Logical("or", [found.value, nothing])


def _adapt_operator(ctx: Context, method: Method, function: core.Function) -> None:
    this, other = function.parameters[0], function.parameters[-1]

    def settled(found: Node) -> Node:
        match found:
            case core.Compare([core.Name(tested), core.Constant(None)], ["is" | "is not" as sign]):
                return build.constant(sign != "is") if tested is this.variable else found
        return replace_children(found, settled)

    if not operators.may_lack_receiver(ctx, method):
        replace_children(function, settled)
    if method.name in operators.EQUALITY:
        own_class = layout.class_name(ctx, owner_of(method))
        is_alike = build.call("isinstance", core.Name(other.variable), own_class)
        refusal = core.Return(build.known("NotImplemented"))
        function.body.insert(0, core.If(build.negate(is_alike), [refusal]))
        other.hint = build.known("object")


def _name_operands(ctx: Context, method: Method, receiver: Parameter) -> None:
    for parameter in method.parameters:
        if parameter is receiver:
            ctx.variable(parameter).name = "self"
        elif user_definition(parameter.type) is method.owner:
            ctx.variable(parameter).name = "other"


def _finalizer(ctx: Context, method: Method) -> list[core.Stmt]:
    """.NET runs none when a program ends, so one counts only where the program waits for it."""
    if any(
        call.method.name == "WaitForPendingFinalizers" for call in ctx.program.nodes(bound.Call)
    ):
        untranslated.may_differ(ctx, method.span, "a finalizer", "nothing calls it")
    name = ctx.plan(Names).invent(method, owner_of(method), "_finalize")
    return [member_function(ctx, method, method, name)]
