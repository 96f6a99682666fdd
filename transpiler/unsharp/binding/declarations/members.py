"""The symbols of a type's members. Their code is bound later."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from unsharp.binding import type_names
from unsharp.binding.context import Context
from unsharp.binding.declarations import attributes, code, definitions, parameters
from unsharp.binding.declarations.generated_regex import with_generated_body
from unsharp.binding.declarations.modifiers import ACCESSIBILITY, valid_modifiers
from unsharp.binding.expressions import names
from unsharp.binding.signatures import operator_name
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics.translation import NOT_TRANSLATED
from unsharp.model import types
from unsharp.model.symbols import (
    Event,
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeKind,
)
from unsharp.model.types import UNKNOWN, VOID, NamedType, Type
from unsharp.source import Trivia
from unsharp.syntax import nodes as syntax

M = TypeVar("M", bound=Member)


def read_part(part: definitions.Part) -> None:
    ctx, node, definition = part
    if isinstance(node, syntax.EnumDeclaration):
        _enum_members(ctx, node)
    elif isinstance(node, syntax.DelegateDeclaration):
        invoke = Method(
            "Invoke", resolve_type(ctx, node.return_type), span=node.name_span, owner=definition
        )
        invoke.modifiers = frozenset({"public"})
        invoke.ref_kind = type_names.ref_kind_of(node.return_type)
        invoke.parameters = parameters.read(ctx, node.parameters, invoke)
        definition.members.append(invoke)
        later(ctx, invoke, parameters.bind_defaults, node.parameters, invoke.parameters)
    else:
        if node.parameters is not None:
            _primary_constructor(ctx, node, node.parameters)
        for member in node.members:
            definition.members += read_member(ctx, with_generated_body(member))


def later(ctx: Context, member: Member, bind: Callable[..., None], *arguments: object) -> None:
    """Have `bind` run in the member's context, once every member has its symbol."""

    def run() -> None:
        bind(ctx._replace(member=member), *arguments)

    ctx.compilation.bodies.append((member, run))


def read_member(ctx: Context, node: syntax.Member) -> list[Member]:
    match node:
        case syntax.Field():
            return [_field(ctx, node, declarator) for declarator in node.declarators]
        case syntax.Method():
            return [_method(ctx, node)]
        case syntax.Property() | syntax.Indexer():
            return [_property(ctx, node)]
        case syntax.Event():
            return [_event(ctx, node)]
        case syntax.Constructor() | syntax.Destructor():
            return [_special_method(ctx, node)]
        case syntax.Operator():
            return [_operator(ctx, node)]
        case syntax.Extension():
            return _extension_block(ctx, node)
        case syntax.Broken():
            ctx.compilation.broken_names.update(node.names)
            if ctx.owner:
                ctx.owner.broken.append(node.span)
    if isinstance(node, syntax.Statement) and ctx.owner:
        ctx.compilation.incomplete.add(ctx.owner)
    return []


def _described(ctx: Context, member: M, node: syntax.Declared, has_body: bool = False) -> M:
    """Fill in what every member has."""
    assert ctx.owner is not None
    modifiers = valid_modifiers(ctx, node, member.name) - {"event"}
    if "const" in modifiers or ctx.owner is ctx.loose:
        modifiers = modifiers - {"override", "virtual", "abstract"} | {"static"}
    if ctx.owner.kind is TypeKind.INTERFACE:
        if not modifiers & {"static", "private", "sealed", "abstract"}:
            modifiers.add("virtual" if has_body else "abstract")
        if not modifiers & ACCESSIBILITY:
            modifiers.add("public")
    member.owner, member.modifiers = ctx.owner, frozenset(modifiers)
    attributes.add_attributes(ctx, member.attributes, node.attributes)
    member.trivia, member.whole_span = node.trivia, node.span
    if isinstance(node, syntax.Named):
        member.span = node.name_span
    if isinstance(node, syntax.Method | syntax.Constructor | syntax.Operator) and node.body is None:
        ctx.compilation.bodiless.add(member)
    if "required" in modifiers:
        ctx.compilation.required.setdefault(ctx.owner, []).append(member.name)
    return member


def _implements(ctx: Context, member: Member, interface: syntax.Type | None) -> None:
    found = resolve_type(ctx, interface) if interface else None
    if isinstance(found, NamedType):
        member.explicit_interface = found
    elif found:
        ctx.compilation.loosely_explicit.add(member)


def _field(ctx: Context, node: syntax.Field, declarator: syntax.Declarator) -> Member:
    is_inferred = type_names.is_var(ctx, node.type) and declarator.value is not None
    type_ = UNKNOWN if is_inferred or declarator.size else resolve_type(ctx, node.type)
    kind: type[Field] | type[Event] = Event if "event" in node.modifiers else Field
    member = _described(ctx, kind(declarator.name, type_, span=declarator.name_span), node)
    member.ref_kind = type_names.ref_kind_of(node.type)
    if declarator is not node.declarators[0]:
        member.trivia = None
    if declarator.size or member.ref_kind:
        ctx.report(
            NOT_TRANSLATED, node.span, what="a ref field" if member.ref_kind else "a fixed buffer"
        )
    if isinstance(member, Field) and "const" in member.modifiers:
        bind = partial(code.bind_constant, ctx._replace(member=member), member, declarator.value)
        _defer_constant(ctx, member, bind)
    elif declarator.value:
        later(ctx, member, code.bind_initializer, member, declarator.value, is_inferred)
    return member


def _defer_constant(ctx: Context, member: Field, bind: Callable[[], None]) -> None:
    ctx.compilation.deferred[member] = bind
    ctx.compilation.bodies.append((member, partial(ctx.compilation.complete, member)))


def _enum_members(ctx: Context, node: syntax.EnumDeclaration) -> None:
    assert ctx.owner is not None
    for index, written in enumerate(node.members):
        member = _described(ctx, Field(written.name, types.own_type(ctx.owner)), written)
        member.modifiers = frozenset({"public", "static", "const"})
        ctx.owner.members.append(member)
        inner = ctx._replace(member=member)
        _defer_constant(ctx, member, partial(code.bind_enum_member, inner, index, written.value))


def _method(ctx: Context, node: syntax.Method) -> Method:
    method = _described(ctx, Method(node.name, UNKNOWN), node, node.body is not None)
    parameters.read_signature(ctx, node, method)
    _implements(ctx, method, node.interface)
    if node.parameters and "this" in node.parameters[0].modifiers:
        _register_extension(ctx, method, method.parameters[0])
    later(ctx, method, code.bind_method, method, node.parameters, node.body)
    return method


def _operator(ctx: Context, node: syntax.Operator) -> Method:
    name = operator_name(node.name, len(node.parameters), node.checked)
    method = Method(name, resolve_type(ctx, node.return_type), kind=MethodKind.OPERATOR)
    _described(ctx, method, node, node.body is not None)
    _implements(ctx, method, node.interface)
    method.parameters = parameters.read(ctx, node.parameters, method)
    later(ctx, method, code.bind_method, method, node.parameters, node.body)
    return method


def _special_method(ctx: Context, node: syntax.Constructor | syntax.Destructor) -> Method:
    written = node.parameters if isinstance(node, syntax.Constructor) else []
    if ctx.owner is ctx.loose:
        name, kind = node.name, MethodKind.ORDINARY
    elif isinstance(node, syntax.Destructor):
        name, kind = "Finalize", MethodKind.FINALIZER
    elif "static" in node.modifiers:
        name, kind = ".cctor", MethodKind.STATIC_CONSTRUCTOR
    else:
        name, kind = ".ctor", MethodKind.CONSTRUCTOR
    method = _described(ctx, Method(name, VOID, kind=kind), node)
    method.parameters = parameters.read(ctx, written, method)
    chained = node.initializer if isinstance(node, syntax.Constructor) else None
    later(ctx, method, code.bind_method, method, written, node.body, chained)
    return method


def _primary_constructor(
    ctx: Context, node: syntax.TypeDeclaration, written: list[syntax.Parameter]
) -> None:
    assert ctx.owner is not None
    method = Method(
        ".ctor", VOID, kind=MethodKind.CONSTRUCTOR, span=node.name_span, is_primary=True
    )
    method.owner, method.modifiers, method.whole_span = (
        ctx.owner,
        frozenset({"public"}),
        node.name_span,
    )
    method.parameters = parameters.read(ctx, written, method)
    ctx.owner.members.insert(0, method)
    chained = None
    if node.base_arguments is not None:
        chained = syntax.ConstructorInitializer(node.bases[0].span, "base", node.base_arguments)
    later(ctx, method, code.bind_method, method, written, None, chained)


def _property(ctx: Context, node: syntax.Property | syntax.Indexer) -> Property:
    has_body = [accessor.body is not None for accessor in node.accessors]
    name = "this[]" if isinstance(node, syntax.Indexer) else node.name
    member = _described(ctx, Property(name, resolve_type(ctx, node.type)), node, any(has_body))
    member.ref_kind = type_names.ref_kind_of(node.type)
    _implements(ctx, member, node.interface)
    written = node.parameters if isinstance(node, syntax.Indexer) else []
    member.parameters = parameters.read(ctx, written, None)
    later(ctx, member, parameters.bind_defaults, written, member.parameters)
    for accessor in node.accessors:
        if accessor.name == "get":
            member.getter = _accessor(ctx, member, accessor, member.type, member.parameters)
        else:
            member.setter = _accessor(ctx, member, accessor, VOID, member.parameters)
    for parameter in member.parameters:
        parameter.function = member.getter or member.setter
    if not (all(has_body) or written or member.modifiers & {"abstract", "extern"}):
        member.is_auto = not any(has_body)
        member.backing_field = None if member.is_auto else names.backing_field_for(member)
    if isinstance(node, syntax.Property) and node.value:
        later(ctx, member, code.bind_initializer, member, node.value, False)
    return member


def _event(ctx: Context, node: syntax.Event) -> Event:
    member = _described(ctx, Event(node.name, resolve_type(ctx, node.type)), node, has_body=True)
    _implements(ctx, member, node.interface)
    for written in node.accessors:
        accessor = _accessor(ctx, member, written, VOID, [])
        if written.name == "add":
            member.adder = accessor
        else:
            member.remover = accessor
    return member


def accessor_of(
    holder: Property | Event, keyword: str, result: Type, shared: list[Parameter]
) -> Method:
    method = Method("set" if keyword == "init" else keyword, result, kind=MethodKind.ACCESSOR)
    method.owner, method.associated, method.span = holder.owner, holder, holder.span
    method.modifiers = holder.modifiers | {"init"} if keyword == "init" else holder.modifiers
    method.parameters, method.is_implicit = list(shared), holder.is_implicit
    if keyword == "get":
        method.ref_kind = holder.ref_kind
    else:
        method.parameters.append(Parameter("value", holder.type, function=method, span=holder.span))
    return method


def _accessor(
    ctx: Context,
    holder: Property | Event,
    node: syntax.Accessor,
    result: Type,
    shared: list[Parameter],
) -> Method:
    method = accessor_of(holder, node.name, result, shared)
    method.span, method.whole_span, method.trivia = node.name_span, node.span, node.trivia
    if ACCESSIBILITY & set(node.modifiers):
        method.modifiers -= ACCESSIBILITY
    method.modifiers |= set(node.modifiers)
    attributes.add_attributes(ctx, method.attributes, node.attributes)
    if node.body:
        later(ctx, method, code.bind_method, method, [], node.body)
    return method


def _register_extension(ctx: Context, member: Member, receiver: Parameter) -> None:
    member.extends = receiver
    ctx.compilation.extensions.setdefault(member.name, []).append(member)


def _extension_block(ctx: Context, node: syntax.Extension) -> list[Member]:
    """Its members become static, with the receiver as a first parameter unless they were."""
    inner, shared = parameters.generic_context(ctx, node.type_parameters, node.constraints)
    found = [member for written in node.members for member in read_member(inner, written)]
    for member in found:
        functions = [member.getter, member.setter] if isinstance(member, Property) else [member]
        methods = [function for function in functions if isinstance(function, Method)]
        (receiver,) = parameters.read(inner, [node.receiver], methods[0] if methods else None)
        takes_receiver = not member.is_static
        if isinstance(member, Property):
            member.modifiers |= {"static"}
            member.parameters = [receiver] * takes_receiver + member.parameters
        for method in methods:
            method.modifiers |= {"static"}
            method.parameters = [receiver] * takes_receiver + method.parameters
            method.type_parameters = shared + method.type_parameters
        _register_extension(ctx, member, receiver)
    if found and node.trivia and any(node.trivia.leading):
        own = found[0].trivia or Trivia()
        found[0].trivia = Trivia(
            node.trivia.leading + own.leading, own.trailing, own.closing, own.doc
        )
    return found
