"""A struct is copied where it is kept, if the program changes that struct in place."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import instantiate, py
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.members.member_uses import all_fields
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.struct_changes import StructChanges, is_being_initialized
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.plans import constructor_plan
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Member, Method, MethodKind, TypeDefinition, Variable
from unsharp.model.types import Type, TypeParameter
from unsharp.tree import walk


def needs_copy(ctx: Context, type_: Type) -> bool:
    return bool(ctx.fact(StructChanges).structs_in(type_))


def has_mutable_parts(ctx: Context, definition: TypeDefinition) -> bool:
    """Whether a copy of it needs copies of the structs in its fields."""
    captured = constructor_plan.captured_parameters(ctx, definition)
    return any(needs_copy(ctx, part.type) for part in (*all_fields(definition), *captured))


def is_mutated(ctx: Context, variable: Variable) -> bool:
    """Whether the struct in a variable is changed in place through that variable."""
    return variable in ctx.fact(StructChanges).changed_variables and needs_copy(ctx, variable.type)


def stored_value(ctx: Context, expr: bound.Expr) -> core.Expr:
    """The value of an expression, for a place that keeps it."""
    value = ctx.value(expr)
    if not needs_copy(ctx, expr.type) or _is_fresh(expr) or _can_lend(ctx, expr):
        return value
    return copied(ctx, value, expr.type)


def copied(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    structs = ctx.fact(StructChanges).structs_in(type_)
    if not structs:
        return value
    if isinstance(type_, types.TupleType):
        return build.let(value, "items", partial(_copied_elements, ctx, type_))
    given = ctx.fact(TypeArguments).of(type_) if isinstance(type_, TypeParameter) else []
    if not all(map(types.is_value_type, given)):
        boxes = {t for s in structs for t in types.ancestry(s)[1:]}.intersection(given)
        if boxes and value.span:
            why = "a boxed struct is copied as if it were not boxed"
            untranslated.may_differ(ctx, value.span, f"a {type_} that is an interface", why)
        names = reflection.struct_classes(ctx, structs)
        classes = names[0] if len(names) == 1 else build.display("tuple", *names)
        template = "copy({value}) if isinstance({value}, {classes}) else {value}"
        return py(template, value=value, classes=classes)
    return core.Call(build.known("copy"), [value], Effect.READS, type=type_)


def _copied_elements(
    ctx: Context, type_: types.TupleType, whole: Callable[[], core.Expr]
) -> core.Expr:
    items = (copied(ctx, build.element(whole(), i), t) for i, t in enumerate(type_.elements))
    return build.display("tuple", *items)


def receiver(ctx: Context, expr: bound.Expr, member: Member) -> core.Expr:
    """A method that changes its struct gets a copy, unless the struct is in a variable."""
    value = ctx.value(expr)
    if not ctx.fact(StructChanges).changes_receiver(member):
        return value
    return value if _is_fresh(expr) or _is_variable(ctx, expr) else copied(ctx, value, expr.type)


def overwrite(target: core.Expr, value: core.Expr) -> list[core.Stmt]:
    """Assign a whole struct in place, for those who hold a reference to it."""
    values = {"target": target, "value": value}
    return build.evaluate(
        instantiate("vars({target}).update(vars({value}))", values, Effect.WRITES)
    )


def _is_fresh(expr: bound.Expr) -> bool:
    match expr:
        case bound.New() | bound.Default() | bound.Initialized():
            return True
        case bound.TupleLiteral() | bound.ThrowExpr():
            return True
        case bound.Call(method=method) | bound.DelegateCall(method=method):
            return not (method.is_library and isinstance(expr, bound.Call)) and not method.ref_kind
        case bound.Binary(method=method) | bound.Unary(method=method):
            return method is not None
        case bound.Convert(operand, kind):
            is_wrapped = kind in (bound.ConversionKind.NULLABLE, bound.ConversionKind.IDENTITY)
            is_made = kind in (bound.ConversionKind.USER, bound.ConversionKind.NULL)
            return is_made or (is_wrapped and _is_fresh(operand))
        case bound.Conditional(_, when_true, when_false):
            return _is_fresh(when_true) and _is_fresh(when_false)
        case bound.SwitchExpr(_, arms):
            return all(_is_fresh(arm.value) for arm in arms)
    return bound.is_null(expr)


def _can_lend(ctx: Context, expr: bound.Expr) -> bool:
    """Whether a variable's own struct will do, as nothing can change it while it is shared."""
    if not isinstance(expr, bound.VariableUse) or expr.variable.ref_kind:
        return False
    if expr.variable in ctx.fact(Captures).captured:
        return False
    match ctx.program.parent(expr):
        case bound.Return():
            guards = (
                outer for outer in ctx.program.ancestors(expr) if isinstance(outer, bound.Try)
            )
            return expr.variable in ctx.fact(_declared) and not any(g.finally_ for g in guards)
        case bound.Argument(parameter=parameter) as argument:
            call = ctx.program.parent(argument)
            if not isinstance(call, bound.Call) or not _only_reads(ctx, call.method, parameter):
                return False
            uses = (found for found in walk(call) if isinstance(found, bound.VariableUse))
            return sum(use.variable is expr.variable for use in uses) == 1
    return False


def _declared(program: Program) -> set[Variable]:
    return {declare.variable for declare in program.nodes(bound.Declare)}


def _only_reads(ctx: Context, method: Method, parameter: Variable) -> bool:
    if method.is_library or method.is_iterator or method.is_async:
        return False
    if len(ctx.fact(Hierarchy).targets(method)) > 1 or parameter in ctx.fact(Captures).captured:
        return False
    return not is_mutated(ctx, parameter) and not ctx.fact(Captures).is_reassigned(parameter)


def _is_variable(ctx: Context, expr: bound.Expr) -> bool:
    match expr:
        case bound.VariableUse(variable):
            return variable.ref_kind != "in"
        case bound.FieldAccess(outer, Field() as field):
            method = ctx.frame.method
            is_building = (
                method is not None
                and method.owner is field.owner
                and method.kind
                in (
                    MethodKind.CONSTRUCTOR,
                    MethodKind.STATIC_CONSTRUCTOR,
                )
            )
            if "readonly" in field.modifiers and not is_building:
                return False
            return not (outer and types.is_value_type(outer.type)) or _is_variable(ctx, outer)
        case bound.TupleElement(outer):
            return _is_variable(ctx, outer)
        case bound.PropertyAccess(member=member) | bound.Call(method=member):
            return member.ref_kind == "ref"
        case bound.Placeholder():
            return is_being_initialized(ctx.program, expr)
        case bound.This():
            return not _is_in_readonly_member(ctx.frame.method)
    return isinstance(expr, bound.ArrayElement | bound.Ready)


def _is_in_readonly_member(method: Method | None) -> bool:
    members = (method, method.associated) if method else ()
    return any(member and "readonly" in member.modifiers for member in members)
