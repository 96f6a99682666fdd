"""Where null can arrive: a search backwards from a value, through all that is stored in it."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from functools import partial

from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.flow.values import null_evidence
from unsharp.flow.values.guards import Guards, is_same_place, symbol_of
from unsharp.flow.values.value_flow import (
    RESULT,
    Holder,
    ValueFlow,
    delegate_slot,
    library_member,
    operands_of,
)
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Local, Member, Parameter, Property, Variable
from unsharp.model.types import (
    DYNAMIC,
    NULL,
    OBJECT,
    STRING,
    ArrayType,
    NamedType,
    NullableType,
    Type,
    TypeParameter,
    can_be_null,
    is_value_type,
    user_definition,
)


class _Origin(Enum):
    NULL = auto()
    UNKNOWN = auto()


# An expression or a holder, with None for its own value, or the type of something inside it.
_Step = tuple[object, Type | None]
_Found = Iterator[_Step | _Origin]

_NULL_FOR_NO_ITEMS = ("Max", "MaxBy", "Min", "MinBy", "Current")
_NULL_ATTRIBUTES = {"AllowNull", "MaybeNull"}


class Nullness:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._flow = program.fact(ValueFlow)
        self._guards = program.fact(Guards)
        self._unset = null_evidence.unset_members(program)
        self._tested = null_evidence.tested_symbols(program)
        self._failed_lookups = {
            symbol_of(argument.value)
            for argument in program.nodes(bound.Argument)
            if argument.ref_kind == "out" and _is_library_try(program.parent(argument))
        }
        self._stand_ins: dict[bound.Expr, Parameter] = {}
        self._answers: dict[bool, dict[_Step, bool]] = {False: {}, True: {}}

    def may_be_null(self, expr: bound.Expr) -> bool:
        """Whether there is evidence: a null, a default value, an annotation or a test."""
        return self._reaches((expr, None), is_strict=False)

    def is_never_null(self, expr: bound.Expr) -> bool:
        """Whether every value that can arrive is known, and none is null."""
        return not self._reaches((expr, None), is_strict=True)

    def may_hold_null(self, symbol: Variable | Member) -> bool:
        """For a method, whether it may return null."""
        if not can_be_null(symbol.type):
            return False
        return symbol in self._failed_lookups or self._reaches((symbol, None), is_strict=False)

    def stand_in(self, made: bound.Expr, parameter: Parameter) -> None:
        """Say that an expression which lowering made is the value of this parameter."""
        self._stand_ins[made] = parameter

    def _reaches(self, start: _Step, is_strict: bool) -> bool:
        answers = self._answers[is_strict]
        if start in answers:
            return answers[start]
        came_from: dict[_Step, _Step | None] = {start: None}
        pending = [start]
        while pending:
            step = pending.pop()
            for source in self._sources(step, is_strict):
                if isinstance(source, _Origin):
                    is_null = is_strict or source is _Origin.NULL
                else:
                    is_null = answers.get(source, False)
                    if source not in answers and source not in came_from:
                        came_from[source] = step
                        pending.append(source)
                if is_null:
                    on_path: _Step | None = step
                    while on_path is not None:
                        answers[on_path], on_path = True, came_from[on_path]
                    return True
        answers |= dict.fromkeys(came_from, False)
        return False

    def _sources(self, step: _Step, is_strict: bool) -> _Found:
        found, inner = step
        if not isinstance(found, bound.Expr):
            if inner is None and not is_strict and self._is_suspected(found):
                yield _Origin.NULL
            yield from self._of_holder(found, inner)
        elif inner is not None:
            yield from self._of_contents(found, inner)
        elif can_be_null(found.type) and found.constant is None:
            yield from self._of_value(found)

    def _is_suspected(self, holder: Holder) -> bool:
        """The source expects null here, and what flows in does not prove it wrong."""
        if not isinstance(holder, Variable | Member):
            return False
        if isinstance(holder, Parameter) and holder.function and holder.function.is_library:
            return False
        is_marked = bool(_NULL_ATTRIBUTES.intersection(getattr(holder, "attributes", ())))
        is_expected = is_marked or admits_null(holder.type) or holder in self._tested
        return is_expected and self._reaches((holder, None), is_strict=True)

    def _of_holder(self, holder: Holder, inner: Type | None) -> _Found:
        values, links = self._flow.values.get(holder, []), self._flow.links.get(holder, [])
        yield from ((source, inner) for source in (*values, *links))
        is_open = self._program.entry_point is None and _is_set_from_outside(holder)
        if is_open or _starts_unset(holder) or not (values or links or holder in self._flow.items):
            yield _Origin.UNKNOWN
        if inner is None:
            if holder in self._unset:
                yield _Origin.NULL
            return
        if not isinstance(holder, Local) or holder in self._flow.aliases:
            yield _Origin.UNKNOWN  # Not every way of filling a shared collection is followed.
        aliases = {holder: None}
        pending = [holder]
        while pending:
            alias = pending.pop()
            yield from _of_items(self._flow.items.get(alias, []), inner)
            further = [a for a in self._flow.aliases.get(alias, []) if a not in aliases]
            aliases |= dict.fromkeys(further)
            pending += further

    def _of_value(self, expr: bound.Expr) -> _Found:
        if self._guards.holds(expr, partial(null_evidence.rules_out_null, expr)):
            return
        match expr:
            case bound.Literal() | bound.Default() | bound.As() | bound.ConditionalAccess():
                yield _Origin.NULL
            case bound.New():
                if isinstance(expr.type, NullableType) and not expr.arguments:
                    yield _Origin.NULL
            case bound.Binary() | bound.Unary() if expr.is_lifted:
                operands = (
                    [expr.left, expr.right] if isinstance(expr, bound.Binary) else [expr.operand]
                )
                yield from ((operand, None) for operand in operands)
            case bound.Placeholder(key) if key in self._flow.present:
                pass
            case bound.Ready() if expr in self._stand_ins:
                yield self._stand_ins[expr], None
            case bound.Coalesce():
                yield expr.right, None
            case (
                bound.ArrayElement(receiver) | bound.TupleElement(receiver) | bound.Await(receiver)
            ):
                yield receiver, expr.type
            case bound.IndexedFromRange(receiver):
                yield receiver, expr.type
            case _ if member := library_member(expr):
                yield from self._of_library_value(expr, member)
            case _:
                symbol = symbol_of(expr)
                is_lookup = symbol is not None and symbol in self._failed_lookups
                if is_lookup and not self._guards.holds(expr, partial(self._is_found, expr)):
                    yield _Origin.NULL
                yield from _passed_on(expr, None)

    def _is_found(self, use: bound.Expr, condition: bound.Expr, outcome: bool) -> bool:
        """Whether this outcome is the success of the `Try...` call that set `use`."""
        is_tested = not isinstance(self._program.parent(condition), bound.Evaluate)
        if not (outcome and is_tested and isinstance(condition, bound.Call)):
            return False
        return any(a.ref_kind == "out" and is_same_place(a.value, use) for a in condition.arguments)

    def _of_library_value(self, use: bound.Expr, member: Member) -> _Found:
        if admits_null(member.type) or _gives_default(use):
            yield _Origin.NULL
        elif isinstance(member.type, TypeParameter) or member.type == OBJECT:
            if member.name in _NULL_FOR_NO_ITEMS:
                yield _Origin.UNKNOWN
            yield from _of_items(operands_of(use), use.type)

    def _of_contents(self, expr: bound.Expr, inner: Type) -> _Found:
        definition = user_definition(expr.type)
        if definition is not None:
            members = definition.named("GetEnumerator") + definition.named("Deconstruct")
            members += [m for m in definition.members if definition.is_record and m.is_implicit]
            yield _Origin.UNKNOWN
            for member in members:
                yield member, inner
                if isinstance(member, Property) and _may_share_values(member.type, inner):
                    yield member, None
            return
        match expr:
            case _ if expr.type == STRING or bound.is_null(expr):
                pass
            case bound.NewArray(type=ArrayType(element)):
                if null_evidence.is_filled_at_once(self._program, expr):
                    yield _Origin.UNKNOWN
                else:
                    yield from _of_items([bound.Default(type=element)], inner)
            case bound.Default(type=type_) | bound.Call(type=type_) if _may_be_zeroed(expr):
                if isinstance(expr, bound.Call):
                    yield from _of_items(operands_of(expr), inner)
                if (
                    is_value_type(type_)
                    and not isinstance(type_, NullableType)
                    and any(
                        can_be_null(part) and _may_share_values(part, inner)
                        for part in mentioned_types(type_)
                    )
                ):
                    yield _Origin.NULL
            case bound.Collection(items) | bound.TupleLiteral(items):
                yield from _of_items(items, inner)
            case bound.Spread(value) | bound.ConvertTuple(value) | bound.As(value):
                yield value, inner
            case bound.ArrayElement(value) | bound.TupleElement(value) | bound.Await(value):
                yield value, inner
            case bound.IndexedFromRange(value) | bound.ConditionalAccess(access=value):
                yield value, inner
            case bound.Coalesce(left, right=right):
                yield from ((left, inner), (right, inner))
            case bound.Initialized():
                yield expr.subject, inner
            case bound.Lambda() | bound.MethodGroup():
                yield from _of_callback(expr, inner)
            case bound.Call(method=method) if method.is_library and method.name == "Split":
                pass  # The parts are new, even if the text may be null.
            case _ if used := library_member(expr):
                pads = used.name == "DefaultIfEmpty" and _gives_default(expr)
                if pads or any(map(admits_null, getattr(used.type, "arguments", ()))):
                    yield _Origin.NULL
                yield from _of_items(operands_of(expr), inner)
            case _:
                yield from _passed_on(expr, inner)


def _passed_on(expr: bound.Expr, inner: Type | None) -> _Found:
    """The sources of an expression that hands on another's value, whole."""
    match expr:
        case bound.VariableUse() | bound.FieldAccess():
            yield symbol_of(expr), inner
        case bound.PropertyAccess(member=member):
            yield member, inner
        case bound.Placeholder(key):
            yield key, inner
        case bound.Call(method=method):
            yield method, inner
        case bound.Binary() | bound.Unary() | bound.Convert() if expr.method and not expr.is_lifted:
            if not expr.method.is_library:
                yield expr.method, inner
        case bound.DelegateCall(target):
            yield delegate_slot(target.type, RESULT), inner
        case bound.Convert(value) | bound.Assign(_, value) | bound.CompoundAssign(value=value):
            yield value, inner
        case bound.Conditional(_, when_true, when_false):
            yield from ((when_true, inner), (when_false, inner))
        case bound.SwitchExpr(_, arms):
            yield from ((arm.value, inner) for arm in arms)
        case bound.Binary() | bound.This() | bound.ThrowExpr() | bound.Interpolated():
            pass
        case bound.NewArray() | bound.Collection() | bound.NewAnonymous() | bound.Initialized():
            pass
        case bound.Lambda() | bound.MethodGroup() | bound.TypeOf():
            pass
        case _:
            yield _Origin.UNKNOWN


def _of_items(items: list[bound.Expr], inner: Type) -> _Found:
    """Each may be what is looked for, or hold it."""
    for item in items:
        yield item, inner
        if _may_share_values(item.type, inner) and not isinstance(item, bound.Spread):
            yield item, None


def _of_callback(function: bound.Lambda | bound.MethodGroup, inner: Type) -> _Found:
    method = function.method
    if method.is_library:
        yield _Origin.UNKNOWN
    elif _may_share_values(method.type, inner):
        yield method, None
    yield method, inner


def _may_share_values(stored: Type, wanted: Type) -> bool:
    if stored in (wanted, NULL):
        return True
    if _is_built_from(stored, wanted) or _is_built_from(wanted, stored):
        return False
    pair = stored, wanted
    if any(isinstance(type_, TypeParameter) or type_ in (OBJECT, DYNAMIC) for type_ in pair):
        return True
    return all(user_definition(type_) and not is_value_type(type_) for type_ in pair)


def _is_built_from(type_: Type, part: Type) -> bool:
    """A `T` is never a `T[]` or a `List<T>`."""
    is_built = isinstance(type_, NamedType | ArrayType)
    return is_built and isinstance(part, TypeParameter) and part in mentioned_types(type_)


def admits_null(type_: Type) -> bool:
    is_annotated = isinstance(type_, NamedType | ArrayType) and type_.annotated
    return is_annotated or isinstance(type_, NullableType)


def _starts_unset(holder: Holder) -> bool:
    """It can be read before its constructor has assigned it."""
    if not isinstance(holder, Field | Property) or holder.initializer or holder.is_implicit:
        return False
    return isinstance(holder, Field) or holder.is_auto


def _is_set_from_outside(holder: Holder) -> bool:
    if isinstance(holder, Field | Property):
        is_fixed = isinstance(holder, Property) and holder.setter is None
        return "public" in holder.modifiers and "readonly" not in holder.modifiers and not is_fixed
    return isinstance(holder, Parameter)


def _may_be_zeroed(expr: bound.Expr) -> bool:
    is_compound = is_value_type(expr.type) and not isinstance(expr.type, NullableType)
    is_given = is_compound and library_member(expr) is not None and _gives_default(expr)
    return is_given or isinstance(expr, bound.Default)


def _gives_default(use: bound.Expr) -> bool:
    if not (isinstance(use, bound.Call) and use.method.name.endswith(null_evidence.GIVE_DEFAULT)):
        return False
    return not any(argument.parameter.name == "defaultValue" for argument in use.arguments)


def _is_library_try(call: bound.Bound | None) -> bool:
    if not (isinstance(call, bound.Call) and call.method.is_library):
        return False
    return call.method.name.startswith(("Try", "Remove"))
