"""Type hints."""

from __future__ import annotations

from collections import Counter

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import identifier, pascal_case
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import is_text_span
from unsharp.flow.collections.enumerators import Enumerators, is_enumerator
from unsharp.flow.members.hierarchy import mentioned_definitions, mentioned_types
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values.unchecked_uses import UncheckedUses
from unsharp.lowering.context import Context
from unsharp.lowering.plans import layout, overloads
from unsharp.lowering.values import exceptions, literals, stand_ins
from unsharp.lowering.values.text import patterns
from unsharp.model import bound, types
from unsharp.model.symbols import Member, Parameter, TypeDefinition, TypeKind, Variable
from unsharp.model.types import NamedType, Type, TypeParameter
from unsharp.representation.tasks import is_task, needs_started_tasks

_PLAIN: dict[Type, str] = {
    **dict.fromkeys(types.INTEGER_LIMITS, "int"),
    **dict.fromkeys((types.FLOAT, types.DOUBLE), "float"),
    **dict.fromkeys((types.STRING, types.CHAR), "str"),
    types.BOOL: "bool",
    types.OBJECT: "object",
}


class TypeVariables:
    """The `TypeVar`s of the module that is being lowered. Alike ones are shared."""

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self._variables: dict[tuple[str, str], core.Variable] = {}
        self._qualifiers: dict[core.Variable, str] = {}
        # A hint that a rewrite asks for comes too late to have a `TypeVar` defined.
        self.is_closed = False

    def of(self, parameter: TypeParameter) -> core.Name:
        key = name, limit = identifier(parameter.name), self._limit(parameter)
        if key not in self._variables:
            variable = self._variables[key] = core.Variable(name)
            if limit:
                self._qualifiers[variable] = pascal_case(
                    overloads.type_word(parameter.constraints[0])
                )
        return core.Name(self._variables[key])

    def take_definitions(self) -> list[core.Stmt]:
        statements: list[core.Stmt] = []
        counts = Counter(name for name, _ in self._variables)
        for (name, limit), variable in self._variables.items():
            if counts[name] > 1:
                variable.name = self._qualifiers.get(variable, "") + name
            call = build.call("TypeVar", build.constant(variable.name))
            if limit:
                value = build.known("Any") if limit == "Any" else build.constant(limit)
                call.arguments.append(core.Keyword("bound", value))
            statements.append(build.assign(core.Name(variable), call))
        self._variables = {}
        return statements

    def _limit(self, parameter: TypeParameter) -> str:
        """Python can state one class as a bound, and cannot name one of another module yet."""
        if not parameter.constraints:
            return ""
        definition = types.user_definition(parameter.constraints[0])
        plan = self._ctx.plan(layout.Layout)
        if len(parameter.constraints) > 1 or definition is None or plan.is_package:
            return "Any"
        return plan.variable(definition).name


def hint(ctx: Context, type_: Type) -> core.Expr:
    written = _bare_hint(ctx, type_)
    is_annotated = isinstance(type_, NamedType | types.ArrayType) and type_.annotated
    return optional(written) if is_annotated else written


def variable_hint(ctx: Context, symbol: Variable | Member) -> core.Expr:
    written = _strict_hint(ctx, symbol)
    if ctx.program.entry_point:
        return written
    is_optional = isinstance(written, core.Binary) and build.is_constant(written.right, None)
    inner = written.left if is_optional and isinstance(written, core.Binary) else written
    while isinstance(inner, core.Subscript) and symbol in ctx.fact(UncheckedUses).arrays:
        if getattr(symbol.type, "rank", 1) == 1 or not isinstance(inner.index, core.Subscript):
            inner.index = lenient(inner.index)
            break
        inner = inner.index
    return lenient(written) if is_optional and is_unchecked(ctx, symbol) else written


def is_unchecked(ctx: Context, symbol: Variable | Member) -> bool:
    """Whether a library uses it without a test, so that its hint must not ask for one."""
    symbol = getattr(symbol, "associated", None) or symbol
    return not ctx.program.entry_point and symbol in ctx.fact(UncheckedUses).symbols


def lenient(written: core.Expr) -> core.Expr:
    match optional(written):
        case core.Binary(present):
            return core.Binary(present, "|", build.known("MaybeNone"))
    return written


def _strict_hint(ctx: Context, symbol: Variable | Member) -> core.Expr:
    written = hint(ctx, symbol.type)
    is_reference = symbol.type is not types.VOID and types.can_be_null(symbol.type)
    if is_reference and not isinstance(symbol.type, TypeParameter):
        return optional(written) if ctx.fact(Nullness).may_hold_null(symbol) else written
    return written


def optional(written: core.Expr) -> core.Expr:
    match written:
        case core.Binary(_, "|", core.Constant(None) | core.Global("MaybeNone")):
            return written
        case core.Global("Any" | "object"):
            return written
    return core.Binary(written, "|", build.constant(None))


def subscript(generic: core.Expr, *arguments: core.Expr) -> core.Expr:
    if not arguments:
        return generic
    index = arguments[0] if len(arguments) == 1 else build.display("tuple", *arguments)
    return core.Subscript(generic, index, Effect.NONE)


def _bare_hint(ctx: Context, type_: Type) -> core.Expr:
    if type_ in _PLAIN:
        return build.known(_PLAIN[type_])
    match type_:
        case NamedType():
            return _named(ctx, type_)
        case types.ArrayType(element, rank):
            written = hint(ctx, element)
            for _ in range(rank):
                written = subscript(build.known("list"), written)
            return written
        case types.NullableType(underlying):
            return optional(hint(ctx, underlying))
        case types.TupleType(elements):
            return subscript(build.known("tuple"), *(hint(ctx, e) for e in elements))
        case TypeParameter():
            variables = ctx.plan(TypeVariables)
            return build.known("Any") if variables.is_closed else variables.of(type_)
    return build.constant(None) if type_ in (types.VOID, types.NULL) else build.known("Any")


def _named(ctx: Context, type_: NamedType) -> core.Expr:
    definition = type_.definition
    if type_ == types.DECIMAL:
        return literals.decimal_class(ctx)
    if definition.is_anonymous and layout.is_namespace(ctx, definition):
        return build.known("SimpleNamespace")
    if definition.kind is TypeKind.DELEGATE and not has_alias(ctx, definition):
        return callable_hint(ctx, type_)
    if not definition.is_library:
        if layout.is_dissolved(ctx, definition):
            return build.known("Any")
        # An enum inside a generic type has that type's arguments, but is not generic in Python.
        arguments = () if definition.kind is TypeKind.ENUM else type_.arguments
        return subscript(layout.class_name(ctx, definition), *(hint(ctx, t) for t in arguments))
    if exceptions.is_exception(type_) and definition.table:
        return exceptions.python_class(ctx, type_)
    if stand_ins.is_implied_enum(type_):
        return stand_ins.enum_class(ctx, definition)
    if is_text_span(type_):
        return build.known("str")
    if is_task(type_) and not ctx.fact(needs_started_tasks):
        return _awaitable(ctx, type_)
    template = definition.table.hint if definition.table else ""
    template = patterns.full_hint(ctx.program, type_) or template
    if not definition.table and isinstance(base := definition.base, NamedType):
        is_general = base == types.OBJECT or types.is_value_type(type_)
        return build.known("Any") if is_general else hint(ctx, base)
    if is_enumerator(type_) and ctx.fact(Enumerators).are_stepped:
        template = template.replace("Iterator", "Enumerator")
    if not template:
        return build.known("int" if definition.kind is TypeKind.ENUM else "Any")
    given = type_.substitution.items()
    return py(template, **{p.name: hint(ctx, a) for p, a in given if f"{{{p.name}}}" in template})


def _awaitable(ctx: Context, task: NamedType) -> core.Expr:
    return subscript(build.known("Awaitable"), hint(ctx, (task.arguments or (types.VOID,))[0]))


def has_alias(ctx: Context, delegate: TypeDefinition) -> bool:
    """An alias is evaluated where it stands, so it must not lead back to itself or its module."""
    invoke = bound.delegate_signature(types.own_type(delegate))
    is_declared = delegate in ctx.plan(layout.Layout).position  # Unlike the type of a lambda.
    if not is_declared or invoke is None:
        return False
    signature = [*(p.type for p in invoke.parameters), invoke.type]
    named = [found for type_ in signature for found in mentioned_definitions(type_)]
    if _leads_in_a_circle(delegate) or (named and ctx.plan(layout.Layout).is_package):
        return False
    shown = signature[-1:] if _is_irregular(invoke.parameters) else signature
    used = (t for type_ in shown for t in mentioned_types(type_) if isinstance(t, TypeParameter))
    return list(dict.fromkeys(used)) == delegate.type_parameters


def _leads_in_a_circle(delegate: TypeDefinition, path: tuple[TypeDefinition, ...] = ()) -> bool:
    """Whether writing out the delegates that its signature names would never end."""
    invoke = bound.delegate_signature(types.own_type(delegate))
    if invoke is None or delegate in path:
        return invoke is not None
    signature = [*(p.type for p in invoke.parameters), invoke.type]
    named = (found for type_ in signature for found in mentioned_definitions(type_))
    return any(_leads_in_a_circle(other, (*path, delegate)) for other in named)


def callable_hint(ctx: Context, delegate: NamedType) -> core.Expr:
    invoke = bound.delegate_signature(delegate)
    assert invoke is not None

    def part(type_: Type) -> core.Expr:
        is_endless = any(map(_leads_in_a_circle, mentioned_definitions(type_)))
        closed = types.substitute(type_, delegate.substitution)
        if type_ is invoke.type and isinstance(closed, NamedType) and is_task(closed):
            return _awaitable(ctx, closed)  # An `async def` gives a coroutine.
        return build.known("Any") if is_endless else hint(ctx, closed)

    parameters: core.Expr = build.display("list", *(part(p.type) for p in invoke.parameters))
    if _is_irregular(invoke.parameters):
        parameters = build.constant(...)
    has_outputs = any(p.ref_kind in ("ref", "out") for p in invoke.parameters)
    result = build.known("Any") if has_outputs else part(invoke.type)
    return subscript(build.known("Callable"), parameters, result)


def _is_irregular(parameters: list[Parameter]) -> bool:
    return any(p.ref_kind in ("ref", "out") or p.is_params for p in parameters)
