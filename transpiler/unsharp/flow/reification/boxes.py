"""Which values must remember their type while they are held as an `object`.

All integers are `int` in Python, `float` is `double`, and `char` is `string`. A box is tagged with
a subclass only when the program could otherwise mistake one type of such a family for another.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from unsharp.flow.collections.collection_kinds import Kind as CollectionKind
from unsharp.flow.collections.collection_kinds import collection_kind, item_type, tuple_parts
from unsharp.flow.members.hierarchy import type_parts
from unsharp.flow.values.spread import reached_from
from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.enum_calls import untyped_enum
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type

Kind = bound.ConversionKind

_WIDENING = (Kind.BOX, Kind.UPCAST)
_INSPECTING = ("GetType", "Equals", "CompareTo", "OfType", "ChangeType")


def bare_type(type_: Type) -> Type | None:
    """The type of its family that needs no tag."""
    if types.is_integer(type_) or types.is_named(type_, "System.Numerics.BigInteger"):
        return types.INT
    if types.is_floating(type_):
        return types.DOUBLE
    return types.STRING if type_ in (types.CHAR, types.STRING) else None


class Boxes:
    def __init__(self, program: Program) -> None:
        # The types whose values may be held as `object`, as an interface or as a type parameter.
        self.held = dict.fromkeys(map(types.without_nullable, _held_types(program)))
        self._tested = {types.without_nullable(t) for t in tested_types(program, _is_open)}
        self._is_inspected = (
            any(map(_inspects, program.nodes(bound.Call)))
            or _binds_late(program)
            or any(
                isinstance(tested, types.TypeParameter) and "class" not in tested.kinds
                for tested in self._tested
            )
        )
        self._is_looked_up = _looks_up_objects(program)
        self._converted = {
            types.without_nullable(cast.operand.type)
            for cast in program.nodes(bound.Convert)
            if bare_type(types.without_nullable(cast.type)) in (types.INT, types.DOUBLE)
        }
        self.has_identity = any(_compares_identity(program))

    def is_tagged(self, type_: Type) -> bool:
        bare = bare_type(type_)
        if bare is None or type_ == types.STRING:
            return False
        if type_ in self.held and (self.has_identity or type_ == types.FLOAT):
            return True
        if type_ == bare:
            return False
        family = {t for t in (*self.held, *self._tested) if bare_type(t) == bare}
        is_mixed = len(family | {type_}) > 1 or type_ == types.CHAR
        if self._is_looked_up and len(family | {type_}) > 1:
            return True
        return self._is_inspected or (is_mixed and not family.isdisjoint(self._tested))

    def must_shed_tag(self, type_: Type) -> bool:
        """Whether an unboxed value may become one of another type, and stay the same object."""
        is_kept = type_ not in self._converted and type_ not in (types.CHAR, bare_type(type_))
        return self.is_tagged(type_) and not is_kept

    def has_subclasses(self, bare: Type) -> bool:
        """Whether Python would take the value of some other type for one of this type."""
        return any(
            (bare_type(held) == bare and self.is_tagged(held))
            or (bare == types.INT and (held == types.BOOL or is_enum(held)))
            for held in self.held
        )


def shared_boxes(program: Program) -> set[object]:
    """Where a boxed `bool`, `decimal` or enum may go. Boxing these makes no new object."""
    boxes = [
        cast
        for cast in program.nodes(bound.Convert)
        if cast.kind is Kind.BOX and _is_shared(cast.operand.type)
    ]
    return reached_from(program, boxes, lambda expr: expr.type == types.OBJECT)


def _is_shared(type_: Type) -> bool:
    return type_ in (types.BOOL, types.DECIMAL) or is_enum(type_)


def is_enum(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.ENUM


def enums_chosen_at_run_time(program: Program) -> list[Type]:
    """Any enum, if a method of `Enum` gets its `Type` from something other than `typeof`."""
    is_chosen = any(
        call.method.is_library
        and argument.parameter.name == "enumType"
        and not isinstance(argument.value, bound.TypeOf)
        for call in program.nodes(bound.Call)
        for argument in call.arguments[:1]
    )
    return [types.own_type(t) for t in program.types if is_chosen and t.kind is TypeKind.ENUM]


def _held_types(program: Program) -> Iterator[Type]:
    yield from enums_chosen_at_run_time(program)
    for conversion in program.nodes(bound.Convert):
        if conversion.kind in _WIDENING and not _is_only_formatted(program, conversion):
            yield conversion.operand.type
            if _may_box_items(program, conversion):
                yield from item_parts(conversion.operand.type)
    for call in program.nodes(bound.Call):
        if not call.method.is_library:
            yield from call.type_arguments
        elif (enum := untyped_enum(call)) and not _is_typed_at_once(program.parent(call)):
            yield enum
    for new in program.nodes(bound.New):
        if isinstance(new.type, types.NamedType) and types.user_definition(new.type):
            yield from new.type.arguments


def is_untyped_collection(type_: Type) -> bool:
    """Whether it is a type through which the items of a typed collection are boxed."""
    names = ("IEnumerable", "ICollection", "IList", "IDictionary")
    return types.is_named(type_, "System.Array", *(f"System.Collections.{n}" for n in names))


def item_parts(collection: Type) -> list[Type]:
    """The type of its items, or those of its keys and its values."""
    item = item_type(collection)
    is_map = collection_kind(collection) is CollectionKind.DICT
    return list(is_map and tuple_parts(item) or [item])


def _may_box_items(program: Program, conversion: bound.Convert) -> bool:
    if conversion.type in (types.OBJECT, types.DYNAMIC):
        return conversion.operand.type != types.STRING
    parent = program.parent(conversion)
    call = program.parent(parent) if isinstance(parent, bound.Argument) else None
    is_of_array = isinstance(call, bound.Call) and call.owner == conversion.type
    return is_untyped_collection(conversion.type) and not is_of_array


def _binds_late(program: Program) -> bool:
    """Whether an operator, a conversion or a member of a `dynamic` value depends on its type."""
    operations: list[bound.Expr] = [*program.nodes(bound.Binary), *program.nodes(bound.Unary)]
    sides = [side for b in program.nodes(bound.Binary) for side in (b.left, b.right)]
    is_computed = any(e.type is types.DYNAMIC for e in (*operations, *sides)) or any(
        cast.kind is Kind.DYNAMIC for cast in program.nodes(bound.Convert)
    )
    return (is_computed and program.is_exact) or any(
        use.receiver.type is types.DYNAMIC and use.name in _INSPECTING
        for use in program.nodes(bound.UnboundMember)
    )


def _is_typed_at_once(taker: bound.Bound | None) -> bool:
    if isinstance(taker, bound.ForEach):
        return is_enum(getattr(taker.item, "operand", taker.item).type)
    return isinstance(taker, bound.Convert) and is_enum(taker.type)


def has_own_formatters(program: Program) -> bool:
    """An `ICustomFormatter` gets each value of a composite format as an `object`."""
    owns = map(types.own_type, program.types)
    return any(types.find_supertype(own, "System.ICustomFormatter") for own in owns)


def _is_only_formatted(program: Program, box: bound.Convert) -> bool:
    if program.fact(has_own_formatters):
        return False
    for outer in program.ancestors(box):
        if isinstance(outer, bound.Call):
            return outer.method.is_library and contract_of(outer.method).only_prints
        if not isinstance(outer, bound.Argument | bound.Collection):
            break
    return False


def _is_open(type_: Type) -> bool:
    """Whether a value of this type may be a box."""
    return (
        type_ in (types.OBJECT, types.DYNAMIC)
        or isinstance(type_, types.TypeParameter)
        or types.is_named(type_, "System.ValueType", "System.IComparable", "System.IConvertible")
    )


def tested_types(program: Program, is_wide: Callable[[Type], bool] = bool) -> Iterator[Type]:
    """The types that a value of a wide enough type is tested for."""
    for pattern in program.nodes(bound.ObjectPattern):
        if pattern.tested and is_wide(pattern.type):
            yield pattern.tested
    for constant in program.nodes(bound.ConstantPattern):
        if is_wide(constant.type):
            yield constant.value.type
    yield from (test.type for test in program.nodes(bound.As))
    if program.nodes(bound.Catch) or program.is_exact:
        casts = program.nodes(bound.Convert)
        for cast in casts:
            if cast.kind in (Kind.UNBOX, Kind.DOWNCAST):
                yield cast.type
            if cast.kind is Kind.UNBOX and isinstance(cast.type, types.NamedType):
                yield from filter(None, [cast.type.definition.enum_underlying])
    for call in program.nodes(bound.DynamicCall):
        yield from (p.type for method in call.candidates for p in method.parameters)


def _inspects(call: bound.Call) -> bool:
    if call.method.is_library and str(call.method.owner) in ("Convert", "IConvertible"):
        held = call.receiver or call.arguments[0].value
        return call.method.name != "ToString" and _is_open(held.type)
    if not (call.method.is_library and call.method.name in _INSPECTING):
        return False
    if call.method.name == "CompareTo" and call.arguments[0].parameter.type != types.OBJECT:
        return False
    if call.method.name == "OfType":
        return bare_type(call.type_arguments[0]) is not None
    operands = [call.receiver] if call.receiver else [a.value for a in call.arguments[:1]]
    if call.receiver and bare_type(call.receiver.type):
        operands += [argument.value for argument in call.arguments[:1]]
    return any(_may_be_box(each) or isinstance(each.type, types.TypeParameter) for each in operands)


def _looks_up_objects(program: Program) -> bool:
    """Whether a collection tells values of `object` apart."""
    keyed = (new.type for new in program.nodes(bound.New))
    kinds = (CollectionKind.SET, CollectionKind.DICT)
    calls = (call for call in program.nodes(bound.Call) if call.method.name != "Equals")
    searches = (call for call in calls if contract_of(call.method).called_on("Equals"))
    return any(
        collection_kind(t) in kinds and (*type_parts(t), types.OBJECT)[0] == types.OBJECT
        for t in keyed
    ) or any(
        call.method.is_library
        and types.OBJECT in (*call.type_arguments, *(a.value.type for a in call.arguments))
        for call in searches
    )


def _may_be_box(expr: bound.Expr) -> bool:
    if isinstance(expr, bound.Convert) and expr.kind in _WIDENING:
        return bare_type(expr.operand.type) not in (None, types.STRING)
    return expr.type in (types.OBJECT, types.DYNAMIC) and not bound.is_null(expr)


def _compares_identity(program: Program) -> Iterator[bool]:
    for binary in program.nodes(bound.Binary):
        if binary.operator in ("==", "!=") and binary.left.type == types.OBJECT:
            yield binary.right.type == types.OBJECT and _both_boxes(binary.left, binary.right)
    for call in program.nodes(bound.Call):
        if call.method.name == "ReferenceEquals" and call.method.is_library:
            yield _both_boxes(*(argument.value for argument in call.arguments))


def _both_boxes(*operands: bound.Expr) -> bool:
    return all(map(_may_be_box, operands))
