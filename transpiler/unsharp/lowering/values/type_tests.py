"""Tests of a value's type at run time, for `is`, `as`, patterns and casts."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, tuple_parts
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.proofs.run_time_types import RunTimeTypes
from unsharp.flow.reification.boxes import Boxes, bare_type
from unsharp.flow.reification.erasure import Erasure, Passing, implementers, is_assignable
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.plans import layout
from unsharp.lowering.values import boxing, exceptions, reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type
from unsharp.representation.pairs import types_inside_objects
from unsharp.source import NOWHERE
from unsharp.tree import clone

# In Python, each of these is a `date`.
_DATES = {
    "System.DateOnly": "type({value}) is date",
    "System.DateTime": "isinstance({value}, datetime) and not {value}.tzinfo",
    "System.DateTimeOffset": "isinstance({value}, datetime) and {value}.tzinfo is not None",
}


@value_rule(bound.As)
def _as(ctx: Context, expr: bound.As) -> core.Expr:
    value, static = ctx.value(expr.operand), expr.operand.type
    if bound.is_null(expr.operand) or _is_surely(static, expr.type):
        return value
    if ctx.fact(RunTimeTypes).is_surely(expr.operand, expr.type):
        return narrowed(ctx, value, static, expr.type)
    if _is_only_compared_with_text(ctx, expr):
        return value
    statements: list[core.Stmt] = []
    held = build.reusable(value, build.name_for(value), statements)
    test = is_instance(ctx, clone(held), static, expr.type)
    result = narrowed(ctx, held, static, expr.type)
    return build.sequence(statements, core.Conditional(test, result, build.constant(None)))


def _is_only_compared_with_text(ctx: Context, expr: bound.As) -> bool:
    """`(tag as string) == "red"`, where nothing but a string can be equal to one in Python."""
    test = ctx.program.parent(expr)
    if not (isinstance(test, bound.Binary) and test.operator in ("==", "!=")):
        return False
    if not isinstance((test.right if test.left is expr else test.left).constant, str):
        return False
    arriving = ctx.fact(RunTimeTypes).possible(expr.operand)
    bases = (base for type_ in arriving or () for base in types.supertypes(type_))
    has_own = any(types.user_definition(base) and base.definition.named("Equals") for base in bases)
    return (
        expr.type == types.STRING
        and arriving is not None
        and not (has_own or types.CHAR in arriving)
    )


def is_instance(ctx: Context, value: core.Expr, static: Type, tested: Type) -> core.Expr:
    """`value` is cheap. Null is an instance of nothing."""
    tested = types.without_nullable(tested)
    if _is_surely(static, tested):
        return build.is_not_none(value) if types.can_be_null(static) else build.constant(True)
    if _is_exactly_known(static) and not isinstance(tested, types.TypeParameter):
        return build.constant(False)
    class_ = tested_class(ctx, tested)
    _warn_if_arguments_are_lost(ctx, value, static, tested)
    if isinstance(static, types.TypeParameter):
        value = boxing.tagged(ctx, value, static)
    if accepted := ctx.fact(Erasure).accepted(tested):
        names = [reflection.full_name(ctx, type_) for type_ in accepted]
        return build.call("is_held_as", value, class_, *names)
    if _is_sequence_class(class_) and ctx.fact(_holds_false_sequences):
        return build.call("is_sequence", value, class_, effect=core.Effect.NONE)
    given = ctx.fact(TypeArguments).of(tested) if isinstance(tested, types.TypeParameter) else []
    has_identity = tested == bare_type(tested) and ctx.fact(Boxes).is_tagged(tested)
    if has_identity or any(t in (bare_type(t), types.OBJECT) for t in given):
        return build.call("is_of_type", value, class_, effect=core.Effect.NONE)
    if types.is_named(static, "System.Text.Encoding") and not types.user_definition(tested):
        return py(
            f'{{value}} is not None and ".{tested}" in settings_of({{value}}).class_name',
            value=value,
        )
    if types.is_named(tested, *_DATES) and _has_other_dates(ctx, tested):
        return py(_DATES[f"System.{tested}"], value=value)
    if _needs_exact_class(ctx, tested):
        return build.compare(build.call("type", value, effect=core.Effect.NONE), "is", class_)
    return build.call("isinstance", value, class_, effect=core.Effect.NONE)


def _has_other_dates(ctx: Context, tested: Type) -> bool:
    return any(held != tested and types.is_named(held, *_DATES) for held in ctx.fact(Boxes).held)


def _warn_if_arguments_are_lost(ctx: Context, value: core.Expr, static: Type, tested: Type) -> None:
    if _loses_arguments(ctx, static, tested):
        span = value.span or (ctx.frame.method.span if ctx.frame.method else NOWHERE)
        why = "an object does not know its type arguments"
        untranslated.may_differ(ctx, span, f"the test for {tested}", why)


def _loses_arguments(ctx: Context, static: Type, tested: Type) -> bool:
    """Whether `x is Box<T>` would let any `Box` pass. A test for one's own class is trusted."""
    definition = types.user_definition(tested)
    if definition is None or definition is ctx.frame.owner:
        return False
    if is_open(static) or not is_open(tested):
        return False
    is_varied = any(len(ctx.fact(TypeArguments).of(p)) > 1 for p in definition.type_parameters)
    subtypes = ctx.fact(Hierarchy).subtypes(definition)
    return is_varied and any(
        t.type_parameters and t.kind is not TypeKind.INTERFACE for t in subtypes
    )


def narrowed(ctx: Context, value: core.Expr, static: Type, tested: Type) -> core.Expr:
    """The value as its tested type has it, once the test has passed."""
    if _is_surely(static, tested):
        return value
    return boxing.unboxed(ctx, value, types.without_nullable(tested))


def pattern_class(ctx: Context, static: Type, tested: Type) -> core.Expr | None:
    """The class for `case C():`, where that is the whole test and the value needs no change."""
    tested = types.without_nullable(tested)
    if tested == types.OBJECT or types.TypeParameter in (type(static), type(tested)):
        return None
    if _is_exactly_known(static) and types.without_nullable(static) != tested:
        return None
    if ctx.fact(Boxes).must_shed_tag(tested) or _needs_exact_class(ctx, tested):
        return None
    if ctx.fact(Erasure).accepted(tested) or _loses_arguments(ctx, static, tested):
        return None
    class_ = tested_class(ctx, tested)
    if _is_sequence_class(class_) and ctx.fact(_holds_false_sequences):
        return None
    return class_ if isinstance(class_, core.Name | core.Global | core.Attribute) else None


def tested_class(ctx: Context, tested: Type) -> core.Expr:
    """What `isinstance` takes."""
    if exceptions.is_exception(tested) and not types.user_definition(tested):
        return exceptions.caught_classes(ctx, tested)
    if table := implementers(ctx.program, tested):
        return _classes_by_argument(ctx, *table)
    class_ = boxing.box_class(ctx, tested) or reflection.runtime_class(ctx, tested)
    return (
        _subtype_classes(ctx, tested) if _is_object(class_) and tested != types.OBJECT else class_
    )


def _classes_by_argument(
    ctx: Context, parameter: types.TypeParameter, passing: Passing
) -> core.Expr:
    pairs = [
        core.Pair(
            reflection.type_object(ctx, argument),
            build.display("tuple", *(layout.class_name(ctx, class_) for class_ in classes)),
        )
        for argument, classes in passing.items()
        if classes
    ]
    key = reflection.type_object(ctx, parameter)
    return build.method(build.display("dict", *pairs), "get", key, build.display("tuple"))


def _subtype_classes(ctx: Context, tested: Type) -> core.Expr:
    """For a library type with no class of its own: those of the subtypes that the program has."""
    known = [*ctx.fact(Boxes).held, *(types.own_type(own) for own in ctx.program.types)]
    classes = [
        boxing.box_class(ctx, type_) or reflection.runtime_class(ctx, type_)
        for type_ in known
        if is_assignable(type_, tested) and types.kind_of(type_) is not TypeKind.INTERFACE
    ]
    distinct = {repr(class_): class_ for class_ in classes if not _is_object(class_)}
    return build.display("tuple", *distinct.values())


def _is_sequence_class(class_: core.Expr) -> bool:
    return isinstance(class_, core.Global) and class_.name in ("Iterable", "Collection", "Sequence")


def _holds_false_sequences(program: Program) -> bool:
    """Whether an `object` may be a tuple, a pair or flags, which only Python can loop over."""
    held = [*program.fact(Boxes).held, *program.fact(types_inside_objects)]
    return any(
        tuple_parts(type_) is not None
        or (collection_kind(type_) is Kind.DICT and type_ in program.fact(types_inside_objects))
        or (definition is not None and "Flags" in definition.attributes)
        for type_, definition in zip(held, map(types.user_definition, held), strict=True)
    )


def _is_object(class_: core.Expr) -> bool:
    return isinstance(class_, core.Global) and class_.name == "object"


def _is_surely(static: Type, tested: Type) -> bool:
    static, tested = types.without_nullable(static), types.without_nullable(tested)
    return tested in (static, types.OBJECT, types.DYNAMIC) or tested in types.supertypes(static)


def _is_exactly_known(static: Type) -> bool:
    static = types.without_nullable(static)
    return static == types.STRING or (
        isinstance(static, types.NamedType) and types.is_value_type(static)
    )


def _needs_exact_class(ctx: Context, tested: Type) -> bool:
    bare, boxes = bare_type(tested), ctx.fact(Boxes)
    return bare is not None and not boxes.is_tagged(tested) and boxes.has_subclasses(bare)
