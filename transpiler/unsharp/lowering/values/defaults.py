"""`default(T)`: what a field or an element holds before it is assigned."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.constructor_plan import Constructors
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import copies, enums, generics, hints, keywords, literals, shapes
from unsharp.model import bound, types
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter


@value_rule(bound.Default)
def _default(ctx: Context, expr: bound.Default) -> core.Expr:
    return default_value(ctx, expr.type)


def default_value(ctx: Context, type_: Type) -> core.Expr:
    if type_ == types.BOOL:
        return build.constant(False)
    if type_ == types.CHAR:
        return build.constant("\0")
    if types.is_numeric(type_):
        return literals.literal(ctx, 0, type_)
    match type_:
        case TypeParameter():
            return _of_parameter(ctx, type_)
        case types.TupleType(elements):
            return build.display("tuple", *(default_value(ctx, e) for e in elements))
        case NamedType(definition) if definition.kind is TypeKind.ENUM:
            return enums.member(ctx, 0, type_)
        case NamedType(definition) if definition.kind is TypeKind.STRUCT:
            if not definition.is_library:
                return zeroed(ctx, type_)
            if definition.table and definition.table.default:
                return py(definition.table.default)
            if definition.name == "KeyValuePair":
                return default_value(ctx, types.TupleType(type_.arguments))
    return build.constant(None)


def _of_parameter(ctx: Context, parameter: TypeParameter) -> core.Expr:
    """It is passed in only where the type arguments of the program disagree about it."""
    if varies(ctx, parameter):
        return copies.copied(ctx, generics.passed(ctx, parameter, generics.Need.DEFAULT), parameter)
    given = ctx.fact(TypeArguments).of(parameter)
    if all(map(types.can_be_null, given)):
        return build.constant(None)
    zero = default_value(ctx, given[0])
    return build.call("cast", hints.hint(ctx, parameter), zero, effect=Effect.NONE)


def varies(ctx: Context, type_: Type) -> bool:
    """Whether it is a type parameter whose arguments have different default values."""
    given = ctx.fact(TypeArguments).of(type_) if isinstance(type_, TypeParameter) else []
    is_single = len(given) == 1 and _is_simple(given[0])
    return not (
        is_single or all(map(types.can_be_null, given)) or all(map(types.is_integer, given))
    )


def _is_simple(type_: Type) -> bool:
    return types.is_numeric(type_) or type_ in (types.BOOL, types.CHAR)


def zeroed(ctx: Context, type_: NamedType) -> core.Expr:
    """A struct whose every field has its default value. No constructor runs for it."""
    definition = type_.definition
    class_ = layout.class_name(ctx, definition)
    constructor = ctx.plan(Constructors).main[definition]
    if shape := shapes.shape_of(ctx, definition):
        zeros = {f: types.substitute(f.type, type_.substitution) for f in shape.fields}
        given = [default_value(ctx, zeros[field]) for field in shape.given.values()]
        given += [
            core.Keyword(ctx.plan(Names).of(field), default_value(ctx, zeros[field]))
            for field in shape.others
            if field.initializer or keywords.is_required(ctx, field)
        ]
        return core.Call(class_, given, Effect.NONE)
    given = generics.type_arguments(ctx, constructor, type_.arguments)
    if constructor.is_implicit and not constructor.is_primary:
        return core.Call(class_, given, Effect.NONE)
    ctx.plan(blank_structs).add(definition)
    return build.method(class_, blank_name(ctx, definition), *given, effect=Effect.NONE)


def blank_structs(ctx: Context) -> set[TypeDefinition]:
    """Those whose default value is asked for, and is not what any constructor makes."""
    return set()


def blank_name(ctx: Context, definition: TypeDefinition) -> str:
    return ctx.plan(Names).invent(definition, definition, "default")
