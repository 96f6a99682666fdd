"""Locals and parameters: their declarations and their uses."""

from __future__ import annotations

from itertools import pairwise

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.flow.members.hierarchy import Hierarchy, mentioned_types
from unsharp.flow.members.member_uses import Access
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.flow.storage.references import References
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, statement_rule, value_rule
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.patterns import bindings
from unsharp.lowering.expressions.storage import places, references, results
from unsharp.lowering.plans import layout
from unsharp.lowering.values import defaults, hints, ordering
from unsharp.model import bound
from unsharp.model.symbols import (
    Field,
    Local,
    MethodKind,
    Parameter,
    TypeKind,
    Variable,
)
from unsharp.model.types import NamedType, TupleType, kind_of, user_definition
from unsharp.tree import clone, walk


@value_rule(bound.VariableUse)
def _use(ctx: Context, use: bound.VariableUse) -> core.Expr:
    return read(ctx, use.variable)


def read(ctx: Context, variable: Variable) -> core.Expr:
    variable = bindings.same_as(ctx, variable) or variable
    if variable in ctx.subjects:
        return clone(ctx.subjects[variable])
    if isinstance(variable, Parameter) and (kept := members.captured(ctx, variable)):
        return kept
    return plain_name(ctx, variable) or references.content(core.Name(ctx.variable(variable)))


@value_rule(bound.Placeholder)
def _placeholder(ctx: Context, placeholder: bound.Placeholder) -> core.Expr:
    return clone(ctx.subjects[placeholder.key])


@value_rule(bound.Ready)
def _ready(ctx: Context, given: bound.Ready) -> core.Expr:
    value: core.Expr = given.value
    return clone(value)


@value_rule(bound.Discard)
def discard(ctx: Context, _: bound.Expr | None = None) -> core.Name:
    return build.temporary("_")


def plain_name(ctx: Context, variable: Variable) -> core.Name | None:
    """None when it lives in a cell."""
    if ctx.fact(References).is_in_cell(variable):
        return None
    if variable.ref_kind and isinstance(variable, Local) and _is_assigned(ctx, variable):
        why = "it is a copy of the element"
        untranslated.may_differ(ctx, variable.span, "assigning a `ref` loop variable", why)
    return core.Name(ctx.variable(variable), type=variable.type)


def _is_assigned(ctx: Context, variable: Variable) -> bool:
    uses = ctx.fact(Captures).stores.get(variable, ())
    return any(not isinstance(ctx.program.parent(use), bound.ForEach) for use in uses)


def declared_ahead(_: Context) -> set[Variable]:
    """The variables that begin with their block, since a jump may repeat their declarations."""
    return set()


def declare(ctx: Context, local: Variable, value: core.Expr | None) -> list[core.Stmt]:
    if local in ctx.plan(declared_ahead):
        place = bound.VariableUse(local, type=local.type)
        return places.store(ctx, place, value) if value else []
    name = core.Name(ctx.variable(local), type=local.type)
    is_in_cell = ctx.fact(References).is_in_cell(local)
    if value is None and (is_in_cell or is_filled_in_parts(ctx, local)):
        value = defaults.default_value(ctx, local.type)
    hint = hints.variable_hint(ctx, local) if _needs_hint(ctx, local, value) else None
    if is_in_cell:
        hint = hint and references.cell_hint(hint)
        if value and not ctx.fact(References).is_pointer(local):
            value = references.new_cell(value)
    return [core.Declare(name, hint), *([build.assign(clone(name), value)] if value else [])]


def declare_inline(ctx: Context, local: Variable) -> list[core.Stmt]:
    """What must come before `out var x` or a pattern's variable is assigned; mostly nothing."""
    if ctx.fact(References).is_in_cell(local) or local in ctx.fact(Captures).captured:
        return declare(ctx, local, None)
    if _is_declared_in_guard(ctx, local):
        return [core.Declare(core.Name(ctx.variable(local)))]  # The guard may become a function.
    if local.function and local.function.kind is MethodKind.LAMBDA:
        # Lets the lambda be inlined into a comprehension, where `:=` assigns an outer variable.
        ctx.variable(local).is_temporary = True
    return []


def _is_declared_in_guard(ctx: Context, local: Variable) -> bool:
    for use in ctx.fact(Captures).uses.get(local, [])[:1]:
        for inner, outer in pairwise([use, *ctx.program.ancestors(use)]):
            if isinstance(outer, bound.Stmt):
                break
            if inner in (getattr(outer, "guard", None), getattr(outer, "filter", None)):
                return True
    return False


def is_filled_in_parts(ctx: Context, variable: Variable) -> bool:
    """C# lets a struct be assigned field by field; Python needs an object to assign to."""
    if kind_of(variable.type) is not TypeKind.STRUCT and not isinstance(variable.type, TupleType):
        return False
    if variable.type in ctx.fact(References).pointed_into:
        return True
    definition = user_definition(variable.type)
    if definition and not any(
        not member.is_static and (isinstance(member, Field) or getattr(member, "is_auto", False))
        for member in definition.members
    ):
        return True
    for use in ctx.fact(Captures).uses.get(variable, ()):
        part: bound.Bound | None = ctx.program.parent(use)
        while isinstance(part, bound.FieldAccess | bound.TupleElement):
            if is_stored_to(ctx.program, part):
                return True
            part = ctx.program.parent(part)
    return False


def _needs_hint(ctx: Context, local: Variable, value: core.Expr | None) -> bool:
    """Only where the first value does not tell a reader, or a type checker, the type."""
    value = _first_value(value)
    if value is None:
        is_shared = local in ctx.fact(Captures).assigned_by_closures
        return is_shared or _is_open(ctx, local) or _starts_empty(ctx, local)
    if _says_no_type(value):
        return True
    return ctx.fact(Captures).is_reassigned(local) and _is_open(ctx, local)


def _starts_empty(ctx: Context, local: Variable) -> bool:
    """Whether its first assignment gives it a new, empty object of a generic type."""
    for store in ctx.fact(Captures).stores.get(local, [])[:1]:
        match ctx.program.parent(store):
            case bound.Assign(_, bound.New(arguments=[], type=NamedType(arguments=[_, *_]))):
                return True
            case bound.Assign(_, bound.Collection([])):
                return True
    return False


def _first_value(value: core.Expr | None) -> core.Expr | None:
    """For an object with an initializer, its creation."""
    match value:
        case core.Sequence([core.Assign([built], made), *_], result) if effects.same(built, result):
            return _first_value(made)
        case core.Sequence(_, result):
            return _first_value(result)
    return value


def _is_open(ctx: Context, local: Variable) -> bool:
    """Whether its values may have different Python types."""
    hint = hints.variable_hint(ctx, local)
    if isinstance(hint, core.Binary):
        return True
    if isinstance(hint, core.Global):
        return hint.name in ("object", "Any")
    if kind_of(local.type) in (TypeKind.INTERFACE, TypeKind.DELEGATE):
        return True
    definition = user_definition(local.type)
    return definition is not None and ctx.fact(Hierarchy).is_extended(definition)


def _says_no_type(value: core.Expr) -> bool:
    match value:
        case core.Constant(None):
            return True
        case core.Display(_, items):
            return not items or any(map(_says_no_type, items))
        case core.Pair(_, inner) | core.Comprehension(element=inner) | core.Binary(inner, "*"):
            return _says_no_type(inner)
        case core.Call(
            core.Global("Channel" | "KeyedDict" | "Lookup" | "SortedDict" | "SortedSet")
        ):
            return True
        case core.Call(core.Global(), arguments) if all(
            effects.is_function(a) or isinstance(a, core.Global | core.Keyword) for a in arguments
        ):
            return bool(getattr(value.type, "arguments", ()))
        case core.Call(_, [core.Constant(None), *_]) if value.type and user_definition(value.type):
            return bool(getattr(value.type, "arguments", ()))  # `None` may be `default(T)`.
        case core.Call(core.Name(function), arguments) if isinstance(value.type, NamedType):
            given = [a.value if isinstance(a, core.Keyword) else a for a in arguments]
            shown = {part for a in given if a.type for part in mentioned_types(a.type)}
            is_told = shown.issuperset(value.type.arguments)
            return not is_told and function.name[:1].isupper()
    return False


@statement_rule(bound.Declare)
def _declaration(ctx: Context, declared: bound.Declare) -> list[core.Stmt]:
    local, value = declared.variable, declared.value
    is_module_constant = local.role == "const" and layout.is_script(ctx, local.function)
    if is_module_constant and not ctx.options.keep_names:
        ctx.variable(local).name = upper_case(local.name)
    if value is None:
        return declare(ctx, local, None)
    if ordering.postponed(ctx, local):
        return []
    if _is_filled_by(ctx, local, value):
        place = bound.VariableUse(local, type=local.type)
        return [*declare(ctx, local, None), *places.store(ctx, place, results.kept(ctx, value))]
    if ctx.fact(References).is_in_cell(local):
        return declare(ctx, local, results.kept(ctx, value))
    name = core.Name(ctx.variable(local), type=local.type)
    if results.branches(value):
        assignments = results.deliver(ctx, value, lambda part: [build.assign(clone(name), part)])
        return [*declare(ctx, local, None)[:1], *assignments]
    lowered = results.kept(ctx, value)
    if isinstance(lowered, core.Lambda) and not ctx.fact(Captures).is_reassigned(local):
        lowered.function.variable = name.variable
        return [lowered.function if lowered.function.returns else build.assign(name, lowered)]
    statements = declare(ctx, local, lowered)
    if isinstance(statements[0], core.Declare) and _is_optional_alike(ctx, statements[0], value):
        statements[0].hint = None
    if isinstance(statements[0], core.Declare) and _hides_type_arguments(value):
        statements[0].hint = hints.variable_hint(ctx, local)
    return statements


def _hides_type_arguments(value: bound.Expr) -> bool:
    """Whether only C# can tell them: `Empty<int>()`, `new Box<int>(() => 1)`."""
    match value:
        case bound.Call(None, method, owner, arguments, wanted) if not method.is_library:
            wanted += getattr(owner, "arguments", ())
        case bound.DelegateCall(bound.PropertyAccess(None, _, NamedType(_, wanted)), _, arguments):
            pass
        case bound.New(_, arguments, type=NamedType(made, wanted)) if not made.is_library:
            pass
        case _:
            return False
    given = (a.value for a in arguments if not isinstance(a.value, bound.Lambda))
    typed = (each for each in given if not _hides_type_arguments(each))
    shown = {part for each in typed for part in mentioned_types(each.type)}
    return any(type_ not in shown for type_ in mentioned_types(value.type) if type_ in wanted)


def _is_filled_by(ctx: Context, local: Variable, value: bound.Expr) -> bool:
    """Whether its own initializer needs its storage, as in `Crate c = Pack(c.Apples = 12);`."""
    if not (is_filled_in_parts(ctx, local) or ctx.fact(References).is_in_cell(local)):
        return False
    return any(isinstance(n, bound.VariableUse) and n.variable is local for n in walk(value))


def _is_optional_alike(ctx: Context, declared: core.Declare, value: bound.Expr) -> bool:
    """Whether the value is a field or a call that has this very `X | None` as its own hint."""
    if not (isinstance(declared.hint, core.Binary) and isinstance(value, Access | bound.Call)):
        return False
    member = value.method if isinstance(value, bound.Call) else value.member
    return not member.is_library and effects.same(hints.variable_hint(ctx, member), declared.hint)
