"""`new`, with its initializers, anonymous objects, and `with`."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    calls,
    converting,
    delegates,
    elements,
    literals,
    members,
    mismatches,
    places,
    untranslated,
    values,
)
from unsharp.binding.pending import Given
from unsharp.binding.rules import lookup, overloads, relations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import calls as errors
from unsharp.diagnostics.expressions import INACCESSIBLE, NO_STATIC_MEMBER
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Method, MethodKind, Property, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, NullableType, TupleType, Type, TypeParameter
from unsharp.source import Span
from unsharp.syntax import nodes as syntax
from unsharp.tree import clone


@expression_rule(syntax.ObjectCreation)
def _object_creation(ctx: Context, node: syntax.ObjectCreation) -> bound.Expr:
    given = arguments.given(ctx, node.arguments)
    at = (node.type or node).span

    def finish(type_: Type) -> bound.Expr:
        created = construct(ctx, type_, given, node.span, at)
        _check_required(ctx, created, node, at)
        return (
            _initialized(ctx, created, node.initializer, node.span) if node.initializer else created
        )

    if node.type:
        return finish(resolve_type(ctx, node.type))
    return pending.PendingValue(
        lambda target: finish(types.without_nullable(target)), type=pending.TYPELESS, span=node.span
    )


def construct(
    ctx: Context, type_: Type, given: Given, span: Span, at: Span | None = None
) -> bound.Expr:
    """`at` is where the name of the type stands."""
    at = at or span
    if isinstance(type_, TypeParameter):
        if not type_.kinds & {"new", "struct"}:
            return ctx.error(errors.NEW_WITHOUT_CONSTRAINT, span, type=type_)
        return bound.New(None, [], type=type_, span=span)
    is_built_in = isinstance(type_, NullableType | TupleType) or relations.is_primitive(type_)
    if not given and types.is_value_type(type_) and (is_built_in or relations.is_enum(type_)):
        return literals.default_value(type_, span)
    if isinstance(type_, TupleType):
        items = [argument.value for argument in given]
        return converting.convert(
            ctx, pending.PendingTuple(items, (), type=pending.TYPELESS, span=span), type_
        )
    if (
        len(given) == 1
        and relations.is_delegate(type_)
        and relations.is_delegate(given[0].value.type)
    ):
        return delegates.rewrapped(values.natural(ctx, given[0].value), type_)
    if len(given) == 1 and (isinstance(type_, NullableType) or relations.is_delegate(type_)):
        return converting.convert(ctx, given[0].value, type_)
    if isinstance(type_, NamedType):
        modifiers = type_.definition.modifiers
        if "static" in modifiers:
            return ctx.error(errors.NEW_OF_STATIC_CLASS, span, type=type_)
        if "abstract" in modifiers or relations.is_interface(type_):
            return ctx.error(errors.NEW_OF_ABSTRACT_TYPE, span, type=type_)
        if found := call_constructor(ctx, type_, given, span, at):
            return untranslated.carried(ctx, found, at) if isinstance(found, bound.New) else found
    name = bound.UnboundName(str(type_).partition("<")[0], type=types.UNKNOWN, span=at)
    return bound.UnboundCall(name, arguments.unbound(ctx, given), type=type_, span=span)


def call_constructor(
    ctx: Context, type_: NamedType, given: Given, span: Span, at: Span
) -> bound.Expr | None:
    """A `New`, an error node, or None if the call is to be carried over by name."""
    declared = lookup.constructors(type_)
    if types.is_value_type(type_) and not given:
        declared = [found for found in declared if not overloads.parameters_of(found.member)]
        if not declared:
            untranslated.warn_of_type(ctx, type_, at)
            return bound.New(None, [], type=type_, span=span)
    if not declared:
        ctx.report(UNKNOWN_MEMBER, at, name=f"new {type_.definition.name}")
        return None
    visible = [found for found in declared if lookup.is_accessible(found.member, ctx.owner)]
    resolution = overloads.resolve(visible, given)
    if resolution.best:
        match = calls.choose(ctx, resolution.best, given, at)
        assert isinstance(match.member, Method)
        return bound.New(
            match.member, arguments.passed(ctx, match, given, span), type=type_, span=span
        )
    if not visible or overloads.resolve(declared, given).best:
        return ctx.error(INACCESSIBLE, at, name=type_)
    return mismatches.report(ctx, resolution, given, at)


def _check_required(
    ctx: Context, created: bound.Expr, node: syntax.ObjectCreation, at: Span
) -> None:
    if not isinstance(created, bound.New) or not ctx.compilation.required:
        return
    if created.constructor and "SetsRequiredMembers" in created.constructor.attributes:
        return
    written = node.initializer.elements if node.initializer else []
    if any(isinstance(element, syntax.OmittedExpression) for element in written):
        return
    named = {
        element.name.name for element in written if isinstance(element, syntax.MemberInitializer)
    }
    for holder in types.supertypes(created.type):
        for name in ctx.compilation.required.get(holder.definition, ()):
            if name not in named:
                ctx.report(errors.REQUIRED_MEMBER_NOT_SET, at, name=name)


def _initialized(
    ctx: Context, value: bound.Expr, node: syntax.Initializer, span: Span, is_with: bool = False
) -> bound.Expr:
    subject = object()
    steps = _steps(ctx, bound.Placeholder(subject, type=value.type, span=span), node)
    return bound.Initialized(value, subject, steps, is_with, type=value.type, span=span)


def _steps(ctx: Context, receiver: bound.Expr, node: syntax.Initializer) -> list[bound.Expr]:
    steps: list[bound.Expr] = []
    named: set[str] = set()
    for element in node.elements:
        holder, span = clone(receiver), element.span
        if isinstance(element, syntax.MemberInitializer):
            if element.name.name in named:
                steps.append(ctx.error(errors.INITIALIZED_TWICE, span, name=element.name.name))
                continue
            named.add(element.name.name)
            place = _initialized_member(ctx, holder, element.name)
        elif isinstance(element, syntax.IndexInitializer):
            place = elements.element(ctx, holder, arguments.given(ctx, element.arguments), span)
        elif isinstance(element, syntax.OmittedExpression):
            steps.append(ctx.resolve(element))
            continue
        else:
            if _is_no_collection(receiver.type):
                return [ctx.error(errors.NOT_A_COLLECTION, node.span, type=receiver.type)]
            items = element.elements if isinstance(element, syntax.Initializer) else [element]
            given = arguments.positional(*(values.operand(ctx, item) for item in items))
            steps.append(calls.call_method(ctx, holder, "Add", given, span))
            continue
        if isinstance(element.value, syntax.Initializer):
            steps += _steps(ctx, values.natural(ctx, values.readable(ctx, place)), element.value)
        else:
            place = places.assignable(ctx, place, places.Use.INITIALIZATION)
            value = values.converted(ctx, element.value, place.type)
            steps.append(bound.Assign(place, value, type=place.type, span=span))
    return steps


def _is_no_collection(type_: Type) -> bool:
    is_own = types.user_definition(type_) is not None and relations.is_fully_known(type_)
    return is_own and relations.iterated_type(type_) is None


def _initialized_member(ctx: Context, holder: bound.Expr, name: syntax.Name) -> bound.Expr:
    type_, span = holder.type, name.span
    is_declared = (
        ctx.compilation.members.named(type_, name.name) or name.name in ctx.compilation.extensions
    )
    if is_declared or not (types.user_definition(type_) and relations.is_fully_known(type_)):
        return members.instance_member(ctx, holder, name, span)
    ctx.suspect(NO_STATIC_MEMBER, span, name.name, type=type_)
    return bound.UnboundMember(holder, name.name, type=types.UNKNOWN, span=span)


@expression_rule(syntax.With)
def _with(ctx: Context, node: syntax.With) -> bound.Expr:
    value = values.value(ctx, node.value)
    definition = types.user_definition(value.type)
    is_class = definition is not None and definition.kind is TypeKind.CLASS
    if definition and is_class and not (definition.is_record or definition.is_anonymous):
        return ctx.error(errors.WITH_NEEDS_RECORD, node.value.span, type=value.type)
    return _initialized(ctx, value, node.initializer, node.span, is_with=True)


@expression_rule(syntax.AnonymousObject)
def _anonymous_object(ctx: Context, node: syntax.AnonymousObject) -> bound.Expr:
    shape: dict[str, Type] = {}
    items = []
    for member in node.members:
        if isinstance(member.value, syntax.OmittedExpression) and not member.name:
            continue
        name = member.name or literals.inferred_name(member.value)
        value = values.value(ctx, member.value)
        if name is None:
            return ctx.error(errors.ANONYMOUS_MEMBER_NEEDS_NAME, member.span)
        if name in shape:
            return ctx.error(errors.ANONYMOUS_MEMBER_REPEATED, member.span, name=name)
        if value.type is types.NULL or value.type is types.VOID:
            return ctx.error(errors.ANONYMOUS_MEMBER_NEEDS_TYPE, member.span, type=value.type)
        shape[name] = value.type
        items.append(value)
    key = tuple(shape.items())
    if key not in ctx.compilation.anonymous:
        ctx.compilation.anonymous[key] = _anonymous_type(shape, node.span)
    definition = ctx.compilation.anonymous[key]
    ctx.findings.anonymous_types[definition] = None
    return bound.NewAnonymous(items, type=NamedType(definition), span=node.span)


def _anonymous_type(shape: dict[str, Type], span: Span) -> TypeDefinition:
    public = frozenset({"public"})
    definition = TypeDefinition(
        "Anonymous", span=span, whole_span=span, base=types.OBJECT, is_anonymous=True
    )
    definition.modifiers = public | {"sealed"}
    for name, type_ in shape.items():
        member = Property(name, type_, span=span, is_auto=True)
        member.getter = Method("get", type_, kind=MethodKind.ACCESSOR, associated=member)
        for part in (member, member.getter):
            part.owner, part.modifiers, part.is_implicit = definition, public, True
        definition.members.append(member)
    return definition
