"""Uses of library members: give the entry its values, and fill its template."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import instantiate
from unsharp.flow.control.threads import may_cancel
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.invocation import closed_streams
from unsharp.lowering.untranslated import may_differ
from unsharp.lowering.values.text import nulls
from unsharp.model import bound
from unsharp.model.catalog import Translation
from unsharp.model.symbols import Member, Method, Parameter, Property
from unsharp.model.types import ArrayType, NamedType, NullableType, Type, TypeParameter

# `AttachedToParent` and `DeleteOnClose`. The other options only tune how the work is done.
_FELT_FLAGS = {"TaskCreationOptions": 4, "FileOptions": 1 << 26}


class LibraryCall:
    """One use of a library member, as its rule sees it.

    The values are named after the parameters, and the receiver is `self`. An optional argument
    that was left out has its default, and `params` is one list.
    """

    def __init__(
        self,
        ctx: Context,
        node: bound.Expr,
        member: Member,
        arguments: dict[str, bound.Expr],
        owner: Type | None = None,
        type_arguments: tuple[Type, ...] = (),
    ) -> None:
        self.ctx = ctx
        self.node = node
        self.member = member
        self.arguments = arguments
        self.owner = owner
        self.type_arguments = type_arguments
        # How the result is used: dropped, or only tested for truth.
        self.is_statement = False
        self.is_condition = False
        self._values: dict[str, core.Expr] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.arguments

    def argument(self, name: str) -> bound.Expr:
        """Without the implicit boxing or upcast to the parameter's type."""
        return bound.unconverted(self.arguments[name])

    def type_of(self, name: str) -> Type:
        return self.argument(name).type

    def constant(self, name: str) -> Any:
        return self.argument(name).constant

    def type_argument(self, name: str) -> Type:
        """What a type parameter of the member, or of its type, stands for."""
        known: dict[TypeParameter, Type] = {}
        if isinstance(self.owner, NamedType):
            known |= self.owner.substitution
        if isinstance(self.member, Method):
            known |= dict(zip(self.member.type_parameters, self.type_arguments, strict=False))
        for parameter, argument in reversed(known.items()):
            if parameter.name == name:
                return argument
        if isinstance(self.owner, NullableType):
            return self.owner.underlying
        if isinstance(self.owner, ArrayType):
            return self.owner.element
        raise KeyError(name)

    def value(self, name: str) -> core.Expr:
        """An argument as it goes into the template. It is lowered once, when first needed."""
        if name not in self._values:
            self._values[name] = self.ctx.value(self.arguments[name])
        return self._values[name]

    def bind(self, name: str, value: core.Expr) -> None:
        """Lower an argument in a way of the rule's own, or add a value for the template."""
        self._values[name] = value

    def fill(self, template: str, /, **more: core.Expr) -> core.Expr:
        """`more` is bound first. Every argument is evaluated, whether it is named or not."""
        self._values |= more
        values = {name: self.value(name) for name in self.arguments} | self._values
        entry = self.member.entry
        return instantiate(
            template, values, Effect.WRITES if entry and entry.changes else Effect.READS
        )

    def translate(self, translation: Translation) -> core.Expr:
        """A rule that gives an expression rather than a template has evaluated the arguments."""
        result = translation if isinstance(translation, str) else translation(self)
        lowered: core.Expr = self.fill(result) if isinstance(result, str) else result
        return lowered


def named_arguments(
    member: Member, receiver: bound.Expr | None, arguments: list[bound.Argument]
) -> dict[str, bound.Expr]:
    named = {"self": receiver} if receiver else {}
    named |= {argument.parameter.name: argument.value for argument in arguments}
    parameters: list[Parameter] = member.parameters if isinstance(member, Method | Property) else []
    for parameter in parameters:
        if parameter.name not in named and parameter.default:
            named[parameter.name] = parameter.default
    return named


def library_use(
    ctx: Context, use: bound.Call | bound.New | bound.PropertyAccess | bound.FieldAccess
) -> LibraryCall:
    match use:
        case bound.Call(receiver, method, owner, arguments, type_arguments):
            named = named_arguments(method, receiver, arguments)
            return LibraryCall(ctx, use, method, named, owner, type_arguments)
        case bound.New(constructor, arguments):
            assert constructor is not None
            named = named_arguments(constructor, None, arguments)
            return LibraryCall(ctx, use, constructor, named, use.type)
        case bound.PropertyAccess(receiver, member, owner, arguments):
            return LibraryCall(
                ctx, use, member, named_arguments(member, receiver, arguments), owner
            )
    return LibraryCall(
        ctx, use, use.member, named_arguments(use.member, use.receiver, []), use.owner
    )


def lower_library(
    ctx: Context,
    use: bound.Call | bound.New | bound.PropertyAccess | bound.FieldAccess,
    *,
    is_statement: bool = False,
    is_condition: bool = False,
    stand_ins: Mapping[str, bound.Expr] | None = None,
) -> core.Expr:
    for argument in getattr(use, "arguments", ()):
        if argument.ref_kind and isinstance(argument.value, bound.BadExpr):
            return ctx.value(argument.value)  # It is no place that a template could assign.
    call = library_use(ctx, use)
    call.arguments |= stand_ins or {}
    call.is_statement, call.is_condition = is_statement, is_condition
    assert call.member.entry is not None
    nulls.refuse_null_arguments(ctx, use, call.member, call.arguments)
    if "self" in call:
        call.arguments["self"] = closed_streams.checked(
            ctx, use, call.member, call.arguments["self"]
        )
    ignored = _without_ignored(call)
    return build.sequence(ignored, call.translate(call.member.entry.python))


def _without_ignored(call: LibraryCall) -> list[core.Stmt]:
    """Take out the arguments that the entry does not have. Gives what evaluating them does."""
    statements: list[core.Stmt] = []
    for parameter in call.member.parameters if isinstance(call.member, Method) else ():
        if parameter.is_ignored and parameter.name == "cancellationToken":
            drop_token(call)
        if parameter.is_ignored and parameter.name in call:
            _warn_if_felt(call, parameter)
            statements += call.ctx.effect(call.arguments.pop(parameter.name))
    return statements


def _warn_if_felt(call: LibraryCall, parameter: Parameter) -> None:
    flags, given = _FELT_FLAGS.get(str(parameter.type), 0), call.constant(parameter.name)
    if flags and (given is None or given & flags):
        may_differ(call.ctx, call.node.span, f"'{parameter.name}'", "it is ignored")


def drop_token(call: LibraryCall) -> None:
    """For a wait that cannot be canceled. That shows only in a program that cancels something."""
    token = call.arguments.get("cancellationToken")
    if token is None or isinstance(token, bound.Default | bound.Literal):
        call.arguments.pop("cancellationToken", None)
    elif call.ctx.fact(may_cancel):
        may_differ(call.ctx, call.node.span, call.member.name, "the token does not end the wait")


def lower_library_operator(
    ctx: Context, node: bound.Expr, method: Method, operands: list[bound.Expr]
) -> core.Expr:
    """An operator or a conversion that a library type declares."""
    assert method.entry is not None
    named = {p.name: operand for p, operand in zip(method.parameters, operands, strict=True)}
    owners = (t for t in (*(o.type for o in operands), node.type) if isinstance(t, NamedType))
    owner = next((t for t in owners if t.definition is method.owner), None)
    return LibraryCall(ctx, node, method, named, owner).translate(method.entry.python)


def store_library(
    ctx: Context, target: bound.PropertyAccess | bound.FieldAccess, value: core.Expr
) -> list[core.Stmt]:
    entry = target.member.entry
    assert entry is not None
    call = library_use(ctx, target)
    if entry.setter is None:
        return [build.assign(call.translate(entry.python), value)]
    call.arguments["value"] = bound.Ready(value, type=target.type)
    call.is_statement = True
    return build.evaluate(call.translate(entry.setter))
