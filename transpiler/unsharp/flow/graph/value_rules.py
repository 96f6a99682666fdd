"""The rules of the value-flow graph: where each kind of node takes values from, and puts them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import (
    ITEM,
    RESULT,
    Holder,
    Made,
    Origin,
    Source,
    parameter_key,
)
from unsharp.flow.graph.signatures import Passage
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.graph.wiring import Wiring
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind
from unsharp.model.symbols import Event, Method, Property
from unsharp.model.types import ArrayType, NamedType, Type
from unsharp.tree import children, walk

Rule = TypeVar("Rule", bound=Callable[[Wiring, Any], None])
RULES: dict[type, Callable[[Wiring, Any], None]] = {}

# These compute a value of their own, or are handled with their parent. A test holds this list
# and the rules to all the kinds that there are.
MOVE_NOTHING = (
    *(bound.Literal, bound.Discard, bound.This, bound.Argument, bound.Hole, bound.Interpolated),
    *(bound.FromEnd, bound.Range, bound.Parts, bound.Arm, bound.ThrowExpr, bound.TypeOf),
    *(bound.NameOf, bound.AnyPattern, bound.ConstantPattern, bound.MemberPattern, bound.NotPattern),
    *(bound.ObjectPattern, bound.SlicePattern, bound.ListPattern, bound.BinaryPattern, bound.Block),
    *(bound.LocalFunction, bound.Evaluate, bound.If, bound.While, bound.DoWhile, bound.For),
    *(bound.Case, bound.Section, bound.Labeled, bound.Goto, bound.Break, bound.Continue),
    *(bound.Throw, bound.YieldBreak, bound.Try, bound.Lock, bound.BadStmt, bound.NewArray),
)
_COMPUTING = (ConversionKind.NUMERIC, ConversionKind.ENUM)


def rule(*kinds: type) -> Callable[[Rule], Rule]:
    def enter(function: Rule) -> Rule:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return enter


@rule(bound.VariableUse)
def _variable(wiring: Wiring, use: bound.VariableUse) -> None:
    wiring.copy(use, use.variable)


@rule(bound.Default)
def _default(wiring: Wiring, default: bound.Default) -> None:
    wiring.copy(default, Origin.DEFAULT)


@rule(bound.Placeholder)
def _placeholder(wiring: Wiring, placeholder: bound.Placeholder) -> None:
    if not wiring.holders.has_sources(placeholder):
        wiring.copy(placeholder, wiring.subjects[placeholder.key])


@rule(bound.FieldAccess, bound.PropertyAccess, bound.Call)
def _member(wiring: Wiring, node: bound.FieldAccess | bound.PropertyAccess | bound.Call) -> None:
    if use := library_use(node):
        wiring.use_library(use, node)
        return
    member = node.method if isinstance(node, bound.Call) else node.member
    wiring.copy(node, member)
    if isinstance(member, Method | Property) and not isinstance(node, bound.FieldAccess):
        wiring.pass_arguments(member.parameters, node.arguments)
    if member.extends and node.receiver:
        wiring.copy(member.extends, node.receiver)


@rule(bound.New)
def _new(wiring: Wiring, new: bound.New) -> None:
    constructor = new.constructor
    if use := library_use(new):
        wiring.use_library(use, new)
        function = wiring.program.fact(Functions).around(new)
        if function.chained is new and function.owner:
            wiring.holders.share(new, function.owner)
    elif constructor and not (constructor.is_implicit and types.is_value_type(new.type)):
        wiring.pass_arguments(constructor.parameters, new.arguments)
    elif isinstance(new.type, types.TypeParameter):
        wiring.copy(new, wiring.slot(Origin.DEFAULT, Origin.UNKNOWN, is_present=True))
    elif constructor and new.arguments:
        wiring.pass_arguments(constructor.parameters, new.arguments)
    else:
        wiring.copy(new, Origin.DEFAULT)


@rule(bound.TupleElement)
def _tuple_element(wiring: Wiring, element: bound.TupleElement) -> None:
    wiring.copy(element, wiring.holders.part(element.receiver, element.index))


@rule(bound.ArrayElement)
def _array_element(wiring: Wiring, element: bound.ArrayElement) -> None:
    wiring.copy(element, wiring.holders.part(element.receiver, ITEM))


@rule(bound.IndexedFromRange)
def _indexed(wiring: Wiring, indexed: bound.IndexedFromRange) -> None:
    receiver, member = indexed.receiver, indexed.member
    if isinstance(member, Method | Property) and not member.is_library:
        wiring.copy(indexed, member)
        for parameter in member.parameters:
            wiring.copy(parameter, Origin.UNKNOWN)
    elif not types.is_named(indexed.index.type, "System.Range"):
        wiring.copy(indexed, wiring.item(receiver, receiver.type, indexed))
    elif receiver.type != types.STRING:
        wiring.holders.share(indexed, receiver)


@rule(bound.DelegateCall)
def _delegate_call(wiring: Wiring, call: bound.DelegateCall) -> None:
    part = wiring.holders.part
    wiring.copy(call, part(call.target, RESULT))
    given = {argument.parameter: argument for argument in call.arguments}
    for position, parameter in enumerate(call.method.parameters):
        slot = part(call.target, parameter_key(position))
        if parameter in given:
            wiring.pass_argument(slot, given[parameter])
        else:
            wiring.copy(slot, wiring.default_of(parameter))


@rule(bound.Lambda, bound.MethodGroup)
def _function(wiring: Wiring, function: bound.Lambda | bound.MethodGroup) -> None:
    method, part = function.method, wiring.holders.part
    receiver = function.receiver if isinstance(function, bound.MethodGroup) else None
    is_extended = receiver is not None and method.extends in method.parameters
    parameters = method.parameters[is_extended:]
    slots = [part(function, parameter_key(position)) for position in range(len(parameters))]
    if bound.delegate_signature(function.type) is None:
        wiring.lose(function)
    if method.is_library:
        operands: dict[str, Holder] = {p.name: s for p, s in zip(parameters, slots, strict=True)}
        if receiver:
            operands[method.parameters[0].name if is_extended else "self"] = receiver
        use, passage = LibraryUse(function, method, {}), Passage(wiring.holders, function, method)
        for name, operand in operands.items():
            passage.takes(name, operand, use.declared_type(name))
        for parameter, slot in zip(parameters, slots, strict=True):
            wiring.copy(slot, *[Origin.UNKNOWN] * bool(parameter.ref_kind))
        wiring.give_result(passage, use, part(function, RESULT), operands)
        return
    wiring.copy(part(function, RESULT), method)
    if receiver and method.extends:
        wiring.copy(method.extends, receiver)
    for parameter, slot in zip(parameters, slots, strict=True):
        wiring.copy(parameter, slot)
        if parameter.ref_kind in ("ref", "out"):
            wiring.copy(slot, parameter)
        for index, variable in enumerate(parameter.parts):
            wiring.copy(variable, part(parameter, index))


@rule(bound.UnboundName, bound.UnboundMember, bound.UnboundCall, bound.DynamicCall)
@rule(bound.Omitted, bound.BadExpr, bound.Ready)
def _unknown(wiring: Wiring, node: bound.Expr) -> None:
    wiring.copy(node, Origin.UNKNOWN)
    for child in children(node):
        if isinstance(child, bound.Expr):
            wiring.lose(child)
    for candidate in node.candidates if isinstance(node, bound.DynamicCall) else ():
        wiring.lose(candidate)
        for parameter in () if candidate.is_library else candidate.parameters:
            wiring.copy(parameter, Origin.UNKNOWN)


@rule(bound.UnboundArgument)
def _unbound_argument(wiring: Wiring, argument: bound.UnboundArgument) -> None:
    wiring.lose(argument.value)
    if argument.ref_kind:
        wiring.store(argument.value, Origin.UNKNOWN)


@rule(bound.Initialized)
def _initialized(wiring: Wiring, initialized: bound.Initialized) -> None:
    made = wiring.slot(initialized.value, is_present=True)
    wiring.copy(wiring.subjects[initialized.subject], made)
    wiring.copy(initialized, made)


@rule(bound.NewAnonymous)
def _anonymous(wiring: Wiring, new: bound.NewAnonymous) -> None:
    members = new.type.definition.members if isinstance(new.type, NamedType) else []
    properties = [member for member in members if isinstance(member, Property)]
    for member, value in zip(properties, new.values, strict=False):
        wiring.copy(member, value)


@rule(bound.Spread)
def _spread(wiring: Wiring, spread: bound.Spread) -> None:
    item = wiring.item(spread.value, spread.value.type, spread)
    wiring.copy(wiring.subjects[spread.subject], item)


@rule(bound.Collection)
def _collection(wiring: Wiring, collection: bound.Collection) -> None:
    type_ = collection.type
    for item in collection.items:
        if isinstance(type_, ArrayType) and type_.rank > 1:
            wiring.holders.share(collection, item)
        else:
            value = item.item if isinstance(item, bound.Spread) else item
            wiring.copy(wiring.holders.part(collection, ITEM), value)
    if definition := types.user_definition(type_):
        wiring.lose(collection)
        adders = (m for t in types.ancestry(definition) for m in t.definition.named("Add"))
        for adder in adders:
            for parameter in adder.parameters if isinstance(adder, Method) else ():
                wiring.copy(parameter, wiring.holders.part(collection, ITEM))


@rule(bound.TupleLiteral, bound.ConvertTuple)
def _tuple(wiring: Wiring, made: bound.TupleLiteral | bound.ConvertTuple) -> None:
    if isinstance(made, bound.ConvertTuple):
        wiring.copy(wiring.subjects[made.subject], made.operand)
    for index, item in enumerate(made.items):
        wiring.copy(wiring.holders.part(made, index), item)


@rule(bound.Convert)
def _convert(wiring: Wiring, cast: bound.Convert) -> None:
    if cast.method:
        _operator(wiring, cast)
    elif cast.kind in (ConversionKind.DYNAMIC, ConversionKind.UNKNOWN):
        wiring.copy(cast, cast.operand, Origin.UNKNOWN)
    elif cast.kind not in _COMPUTING:
        wiring.copy(cast, cast.operand)
        if cast.operand.type == types.STRING and types.element_type(cast.type):
            wiring.copy(wiring.holders.part(cast, ITEM), Made(cast, None, types.CHAR))


@rule(bound.Unary, bound.Binary)
def _operator(wiring: Wiring, node: bound.Unary | bound.Binary | bound.Convert) -> None:
    operands = [node.left, node.right] if isinstance(node, bound.Binary) else [node.operand]
    method = node.method
    if any(_is_untyped(value.type) for value in (node, *operands)):
        _unknown(wiring, node)
    elif use := library_use(node):
        wiring.use_library(use, node)
    elif method:
        wiring.copy(node, method)
        for parameter, operand in zip(method.parameters, operands, strict=False):
            wiring.copy(parameter, wiring.slot(operand, is_present=node.is_lifted))
        if isinstance(node, bound.Binary) and node.operator in ("&&", "||"):
            wiring.copy(node, node.left)
    elif bound.delegate_signature(node.type) and isinstance(node, bound.Binary):
        rest = Origin.DEFAULT if node.operator == "-" else node.right
        wiring.copy(node, wiring.slot(node.left, is_present=True), rest)


def _is_untyped(type_: Type) -> bool:
    return type_ is types.DYNAMIC or isinstance(type_, types.UnknownType)


@rule(bound.Assign)
def _assign(wiring: Wiring, assignment: bound.Assign) -> None:
    wiring.store(assignment.target, assignment.value)
    wiring.copy(assignment, assignment.value)


@rule(bound.CompoundAssign)
def _compound(wiring: Wiring, change: bound.CompoundAssign) -> None:
    wiring.copy(wiring.subjects[change.subject], change.target)
    match change.target, change.value:
        case bound.FieldAccess(member=Event(adder=Method())), bound.Binary(right=handler):
            wiring.store(change.target, handler)
        case target, value:
            wiring.store(target, value)
    wiring.copy(change, change.target if change.is_postfix else change.value)
    if isinstance(change.value, bound.Binary) and bound.delegate_signature(change.type):
        wiring.holders.share(change.value, change.value.right)


@rule(bound.Deconstruct)
def _deconstruct(wiring: Wiring, split: bound.Deconstruct) -> None:
    _store_apart(wiring, split.target, split.value)
    if not isinstance(wiring.program.parent(split), bound.Evaluate):
        wiring.copy(split, Origin.UNKNOWN)


def _store_apart(wiring: Wiring, target: bound.Expr, value: Source) -> None:
    if not isinstance(target, bound.Parts):
        wiring.store(target, value)
        return
    pieces = wiring.pieces(value, target.method, len(target.items))
    for item, piece, conversion in zip(target.items, pieces, target.conversions, strict=False):
        for found in walk(conversion):
            if isinstance(found, bound.Placeholder) and found.key is target.subject:
                wiring.copy(found, piece)
        _store_apart(
            wiring, item, piece if isinstance(conversion, bound.Placeholder) else conversion
        )


@rule(bound.Conditional)
def _conditional(wiring: Wiring, choice: bound.Conditional) -> None:
    wiring.copy(choice, choice.when_true, choice.when_false)


@rule(bound.Coalesce)
def _coalesce(wiring: Wiring, choice: bound.Coalesce) -> None:
    wiring.copy(wiring.subjects[choice.subject], wiring.slot(choice.left, is_present=True))
    wiring.copy(choice, choice.result, choice.right)


@rule(bound.ConditionalAccess)
def _conditional_access(wiring: Wiring, access: bound.ConditionalAccess) -> None:
    wiring.copy(wiring.subjects[access.subject], wiring.slot(access.receiver, is_present=True))
    wiring.copy(access, access.access, Origin.DEFAULT)


@rule(bound.RefOf)
def _reference(wiring: Wiring, reference: bound.RefOf) -> None:
    wiring.store(reference.place, Origin.UNKNOWN)
    wiring.copy(reference, reference.place, Origin.UNKNOWN)


@rule(bound.As)
def _as(wiring: Wiring, cast: bound.As) -> None:
    wiring.copy(cast, cast.operand, Origin.DEFAULT)


@rule(bound.Await)
def _await(wiring: Wiring, waiting: bound.Await) -> None:
    task = waiting.operand.type
    is_known = isinstance(task, NamedType) and task.definition.is_library
    wiring.copy(waiting, wiring.holders.part(waiting.operand, ITEM) if is_known else Origin.UNKNOWN)


@rule(bound.Is)
def _is(wiring: Wiring, test: bound.Is) -> None:
    _match(wiring, test.pattern, test.operand)


@rule(bound.SwitchExpr)
def _switch_expression(wiring: Wiring, switch: bound.SwitchExpr) -> None:
    for arm in switch.arms:
        _match(wiring, arm.pattern, switch.operand)
        wiring.copy(switch, arm.value)


@rule(bound.Switch)
def _switch(wiring: Wiring, switch: bound.Switch) -> None:
    for case in (case for section in switch.sections for case in section.cases):
        _match(wiring, case.pattern, switch.operand)


def _match(wiring: Wiring, pattern: bound.Pattern | None, value: Source) -> None:
    match pattern:
        case bound.AnyPattern(variable) if variable:
            wiring.copy(variable, value)
        case bound.NotPattern(inner):
            _match(wiring, inner, value)
        case bound.BinaryPattern(_, left, right):
            _match(wiring, left, value)
            _match(wiring, right, value)
        case bound.ObjectPattern(_, positional, deconstruct, subject, members, variable):
            matched = wiring.slot(value, is_present=True)
            wiring.copy(wiring.subjects[subject], matched)
            if variable:
                wiring.copy(variable, matched)
            pieces = wiring.pieces(matched, deconstruct, len(positional)) if positional else []
            for inner, piece in zip(positional or (), pieces, strict=False):
                _match(wiring, inner, piece)
            for member in members:
                _match(wiring, member.pattern, member.value)
        case bound.ListPattern(items, variable):
            matched = wiring.slot(value, is_present=True)
            is_own = types.user_definition(pattern.type) is not None
            item = Origin.UNKNOWN if is_own else wiring.item(matched, pattern.type)
            if variable:
                wiring.copy(variable, matched)
            for inner in items:
                if isinstance(inner, bound.SlicePattern):
                    _match(wiring, inner.pattern, Origin.UNKNOWN if is_own else matched)
                else:
                    _match(wiring, inner, item)


@rule(bound.Declare)
def _declare(wiring: Wiring, declaration: bound.Declare) -> None:
    if declaration.value:
        wiring.copy(declaration.variable, declaration.value)


@rule(bound.Using)
def _using(wiring: Wiring, using: bound.Using) -> None:
    if using.variable:
        wiring.copy(using.variable, using.resource)


@rule(bound.Catch)
def _catch(wiring: Wiring, catch: bound.Catch) -> None:
    if catch.variable:
        wiring.copy(catch.variable, wiring.slot(Origin.UNKNOWN, is_present=True))


@rule(bound.ForEach)
def _for_each(wiring: Wiring, loop: bound.ForEach) -> None:
    source, own = loop.source, loop.get_enumerator
    item = wiring.enumerated(own) if own else wiring.item(source, source.type, source)
    if own and own.extends:
        wiring.copy(own.extends, source)
    wiring.copy(wiring.subjects[loop.subject], item)
    _store_apart(wiring, loop.target, loop.item)
    if isinstance(loop.target, bound.VariableUse) and loop.target.variable.ref_kind:
        wiring.copy(wiring.holders.part(source, ITEM), Origin.UNKNOWN)


@rule(bound.Return, bound.YieldReturn)
def _return(wiring: Wiring, statement: bound.Return | bound.YieldReturn) -> None:
    if statement.value:
        function = wiring.program.fact(Functions).around(statement)
        is_inside = function.is_async or isinstance(statement, bound.YieldReturn)
        wiring.copy(wiring.holders.part(function, ITEM) if is_inside else function, statement.value)
