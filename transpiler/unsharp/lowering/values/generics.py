"""Generics are erased. What code needs of a type argument at run time is passed to it.

`declarations/rehearsal.py` finds out what that is.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import identifier, snake_case
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.plans import operators, statics
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import data_types, defaults, hints, reflection
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter, user_definition
from unsharp.tree import clone

_INNER = (MethodKind.LAMBDA, MethodKind.LOCAL_FUNCTION)


class Need(Enum):
    """Each is the pattern of the parameter's name."""

    TYPE = "{}_type"
    NEW = "new_{}"
    DEFAULT = "default_{}"
    SHAPE = "{}_shape"  # For a serializer.


class Hidden(NamedTuple):
    """A parameter that C# does not have."""

    owner: TypeDefinition | None  # None for a method's.
    parameter: TypeParameter
    need: Need

    @property
    def name(self) -> str:
        stem = snake_case(self.parameter.name)
        return identifier(self.need.value.format(stem.removeprefix("t_")))


class Requests:
    def __init__(self, ctx: Context) -> None:
        self.is_rehearsal = False
        self.made: list[Hidden] = []
        # What the rehearsal has found.
        self.granted: set[Hidden] = set()
        self.variables: dict[tuple[Method | None, Hidden], core.Variable] = {}


def hidden_of_type(ctx: Context, definition: TypeDefinition) -> list[Hidden]:
    return _among(ctx, definition, definition.type_parameters)


def _among(
    ctx: Context, owner: TypeDefinition | None, parameters: list[TypeParameter]
) -> list[Hidden]:
    possible = (Hidden(owner, parameter, need) for parameter in parameters for need in Need)
    return [hidden for hidden in possible if hidden in ctx.plan(Requests).granted]


def _hidden_of_method(ctx: Context, method: Method) -> list[Hidden]:
    own = _among(ctx, None, method.type_parameters)
    if method.owner and _takes_those_of_its_type(ctx, method):
        return [*hidden_of_type(ctx, method.owner), *own]
    return own


def _takes_those_of_its_type(ctx: Context, method: Method) -> bool:
    if method.kind in _INNER or method.is_library:
        return False
    if (method.associated or method).modifiers & {"abstract", "virtual"}:
        return False  # If it is static, its implementations would not take them.
    is_static = method.is_static or bool(method.associated and method.associated.is_static)
    return method.kind is MethodKind.CONSTRUCTOR or (
        is_static and not operators.receiver_of(ctx, method)
    )


def takes_type_arguments(ctx: Context, method: Method) -> bool:
    return bool(_hidden_of_method(ctx, method))


def type_parameters(ctx: Context, method: Method) -> list[core.Parameter]:
    """The parameters that go before a method's own."""
    return [
        core.Parameter(_variable(ctx, method, hidden), _hint(ctx, hidden))
        for hidden in _hidden_of_method(ctx, method)
    ]


def substitution(method: Method, given: Sequence[Type]) -> dict[TypeParameter, Type]:
    """`given` is the method's own type arguments, perhaps after those of its type."""
    outer = method.owner.type_parameters if method.owner else []
    return dict(zip(reversed([*outer, *method.type_parameters]), reversed(given), strict=False))


def type_arguments(ctx: Context, method: Method, given: Sequence[Type]) -> list[core.Expr]:
    known = substitution(method, given)
    return [
        type_argument(ctx, known.get(hidden.parameter, hidden.parameter), hidden.need)
        for hidden in _hidden_of_method(ctx, method)
    ]


def type_argument(ctx: Context, type_: Type, need: Need) -> core.Expr:
    if need is Need.TYPE:
        return reflection.type_object(ctx, type_)
    if need is Need.DEFAULT:
        return defaults.default_value(ctx, type_)
    if need is Need.SHAPE:
        return data_types.shape(ctx, type_)
    return factory(ctx, type_)


def factory(ctx: Context, type_: Type) -> core.Expr:
    """A function that does `new T()`."""
    if isinstance(type_, TypeParameter):
        return passed(ctx, type_, Need.NEW)
    match made := new_without_arguments(ctx, type_):
        case core.Call(function, []):
            return function
    return build.lambda_([], made, "create")


def new_without_arguments(ctx: Context, type_: Type) -> core.Expr:
    candidates = type_.definition.named(".ctor") if isinstance(type_, NamedType) else []
    for constructor in candidates:
        if isinstance(constructor, Method) and not constructor.parameters:
            return ctx.value(bound.New(constructor, [], type=type_))
    if user_definition(type_) or isinstance(type_, TypeParameter):
        return ctx.value(bound.New(None, [], type=type_))
    return defaults.default_value(ctx, type_)


def passed(ctx: Context, parameter: TypeParameter, need: Need) -> core.Expr:
    """What the code that is being lowered was given for one of its type parameters."""
    frame = ctx.frame
    owner = frame.owner if frame.owner and parameter in frame.owner.type_parameters else None
    hidden = Hidden(owner, parameter, need)
    requests = ctx.plan(Requests)
    if requests.is_rehearsal:
        requests.made.append(hidden)
    outermost = frame  # A lambda in an initializer has no enclosing method.
    while outermost.outer and outermost.method and outermost.method.kind in _INNER:
        outermost = outermost.outer
    method = outermost.method
    if owner and frame.this and not (method and _takes_those_of_its_type(ctx, method)):
        return core.Attribute(clone(frame.this), attribute(ctx, hidden), Effect.NONE)
    if owner and method and not requests.is_rehearsal and not _is_told(ctx, owner, method):
        return untranslated.untranslated(ctx, owner.span, f"a use of {parameter} in {method.name}")
    return core.Name(_variable(ctx, method, hidden))


def _is_told(ctx: Context, owner: TypeDefinition, method: Method) -> bool:
    """Whether static code gets the arguments of its type."""
    if method.kind is MethodKind.STATIC_CONSTRUCTOR:
        return statics.start_of(ctx, owner) is statics.Start.FOR_EACH_TYPE
    return _takes_those_of_its_type(ctx, method)


def attribute(ctx: Context, hidden: Hidden) -> str:
    assert hidden.owner is not None
    return ctx.plan(Names).invent(hidden, hidden.owner, f"_{hidden.name}")


def _variable(ctx: Context, method: Method | None, hidden: Hidden) -> core.Variable:
    key = (method if hidden.owner else None), hidden
    return ctx.plan(Requests).variables.setdefault(key, core.Variable(hidden.name))


def _hint(ctx: Context, hidden: Hidden) -> core.Expr:
    value = hints.hint(ctx, hidden.parameter)
    if hidden.need is Need.NEW:
        return hints.subscript(build.known("Callable"), build.display("list"), value)
    if hidden.need is Need.DEFAULT:
        return value
    given = ctx.fact(TypeArguments).of(hidden.parameter)
    is_class = bool(given) and all(map(_is_concrete_class, given))
    return hints.subscript(build.known("type"), value) if is_class else build.known("Any")


def _is_concrete_class(type_: Type) -> bool:
    definition = user_definition(type_)
    if definition is None or definition.type_parameters or "abstract" in definition.modifiers:
        return False
    return definition.kind in (TypeKind.CLASS, TypeKind.STRUCT, TypeKind.ENUM)
