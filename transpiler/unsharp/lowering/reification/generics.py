"""Generics are erased. What code needs of a type argument at run time is passed to it.

To learn what that is, the generic code is lowered once beforehand, and its requests are noted.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import identifier, snake_case
from unsharp.diagnostics import Report
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import classes, data_classes, methods, operators, statics
from unsharp.lowering.declarations.names import Names
from unsharp.lowering.declarations.slots import Slots
from unsharp.lowering.invocation import members
from unsharp.lowering.reification import hints, reflection
from unsharp.lowering.storage import defaults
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


class Hidden(NamedTuple):
    """A parameter that C# does not have."""

    owner: TypeDefinition | None  # None for a method's.
    parameter: TypeParameter
    need: Need

    @property
    def name(self) -> str:
        stem = snake_case(self.parameter.name)
        return identifier(self.need.value.format(stem.removeprefix("t_")))


class _Requests:
    def __init__(self, ctx: Context) -> None:
        self.is_rehearsal = False
        self.made: list[Hidden] = []
        self.variables: dict[tuple[Method | None, Hidden], core.Variable] = {}


def _reified(ctx: Context) -> set[Hidden]:
    generic = ctx.fact(TypeArguments)
    if ctx.plan(_Requests).is_rehearsal or not (generic.generic_types or generic.generic_methods):
        return set()
    rehearsal = Context(ctx.program, ctx.options, Report())
    requests = rehearsal.plan(_Requests)
    requests.is_rehearsal = True
    for definition in generic.generic_types:
        if definition.kind is not TypeKind.ENUM:
            classes.lower_type(rehearsal, definition)
    data_classes.rehearse_blanks(rehearsal)
    for method in dict.fromkeys(map(_outermost, generic.generic_methods)):
        if method.owner and not method.owner.type_parameters:
            methods.rehearse(rehearsal, method)
    found: set[Hidden] = set()
    while requests.made:
        hidden = requests.made.pop()
        if hidden not in found:
            found.add(hidden)
            requests.made += _in_overrides(ctx, hidden)
            _request_from_callers(rehearsal, hidden)
    return found


def _in_overrides(ctx: Context, hidden: Hidden) -> list[Hidden]:
    return [
        Hidden(
            None, other.type_parameters[method.type_parameters.index(hidden.parameter)], hidden.need
        )
        for method in ctx.fact(TypeArguments).generic_methods
        if hidden.parameter in method.type_parameters
        for other in ctx.fact(Slots).of(method)
        if isinstance(other, Method)
    ]


def _request_from_callers(rehearsal: Context, hidden: Hidden) -> None:
    for given in rehearsal.fact(TypeArguments).given.get(hidden.parameter, ()):
        if is_open(given.argument) and given.target is hidden.owner:
            with rehearsal.inside(given.written_in, None, None):
                _argument(rehearsal, given.argument, hidden.need)


def _outermost(method: Method) -> Method:
    while method.enclosing:
        method = method.enclosing
    return method


def hidden_of_type(ctx: Context, definition: TypeDefinition) -> list[Hidden]:
    return _among(ctx, definition, definition.type_parameters)


def _among(
    ctx: Context, owner: TypeDefinition | None, parameters: list[TypeParameter]
) -> list[Hidden]:
    possible = (Hidden(owner, parameter, need) for parameter in parameters for need in Need)
    return [hidden for hidden in possible if hidden in ctx.plan(_reified)]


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
        _argument(ctx, known.get(hidden.parameter, hidden.parameter), hidden.need)
        for hidden in _hidden_of_method(ctx, method)
    ]


def _argument(ctx: Context, type_: Type, need: Need) -> core.Expr:
    if need is Need.TYPE:
        return reflection.type_object(ctx, type_)
    if need is Need.DEFAULT:
        return defaults.default_value(ctx, type_)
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
        return members.construct(ctx, bound.New(None, [], type=type_))
    return defaults.default_value(ctx, type_)


def passed(ctx: Context, parameter: TypeParameter, need: Need) -> core.Expr:
    """What the code that is being lowered was given for one of its type parameters."""
    frame = ctx.frame
    owner = frame.owner if frame.owner and parameter in frame.owner.type_parameters else None
    hidden = Hidden(owner, parameter, need)
    requests = ctx.plan(_Requests)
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
    return ctx.plan(_Requests).variables.setdefault(key, core.Variable(hidden.name))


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
    return definition.kind in (TypeKind.CLASS, TypeKind.STRUCT)
