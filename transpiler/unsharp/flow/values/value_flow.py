"""Which expressions are stored in each variable, member and result, in whatever order."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.storage.captures import closure_around
from unsharp.flow.values.guards import symbol_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Member, Method, Parameter, Property
from unsharp.model.types import ArrayType, NamedType, Type, is_value_type

# A variable, a field, a property, a method (for its result), a placeholder's key, or one of the
# keys of `delegate_slot`.
Holder = object
RESULT = -1
_FUNCTIONS = (bound.Lambda, bound.MethodGroup)


class ValueFlow:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.values: dict[Holder, list[bound.Expr]] = defaultdict(list)
        # The holders whose values it takes over: an override's result, a caller's argument.
        self.links: dict[Holder, list[Holder]] = defaultdict(list)
        # What is put into the collection that it holds.
        self.items: dict[Holder, list[bound.Expr]] = defaultdict(list)
        # The holders that it is copied to, through which its collection can be filled too.
        self.aliases: dict[Holder, list[Holder]] = defaultdict(list)
        # The placeholders that stand for a value only once it has been found not to be null.
        self.present: set[Holder] = set()
        self._add_declarations()
        self._add_stores()
        self._add_subjects()
        self._add_results()
        self._add_calls()

    def _store(self, holder: Holder, value: bound.Expr) -> None:
        self.values[holder].append(value)
        if (source := holder_of(value)) is not None:
            self.aliases[source].append(holder)

    def _assign(self, target: bound.Expr, value: bound.Expr) -> None:
        symbol = symbol_of(target)
        if isinstance(target, bound.Parts):
            for item, type_ in zip(target.items, target.item_types, strict=False):
                self._assign(item, element_of(value, type_))
        elif isinstance(target, bound.PropertyAccess) and not target.member.is_library:
            self._store(target.member if target.member.is_auto else _set_value(target), value)
        elif symbol is not None and not getattr(symbol, "is_library", False):
            self._store(symbol, value)
        else:
            self.items[holder_of(target)].append(value)

    def _add_declarations(self) -> None:
        for definition in self._program.types:
            for declared, implementation in definition.implementations:
                self._override(declared, implementation)
            for member in definition.members:
                if member.overrides:
                    self._override(member.overrides, member)
                if isinstance(member, Field | Property) and member.initializer:
                    storage = member.backing_field if isinstance(member, Property) else None
                    self._store(storage or member, member.initializer)
                if isinstance(member, Property) and member.getter and not member.is_auto:
                    self.links[member].append(member.getter)
                    self.aliases[member.getter].append(member)
                if isinstance(member, Method):
                    self._add_parameters(member)
        for local in self._program.nodes(bound.LocalFunction):
            self._add_parameters(local.method)

    def _add_parameters(self, method: Method) -> None:
        for parameter in method.parameters:
            if parameter.default:
                self._store(parameter, parameter.default)
            if method.is_primary and method.owner and method.owner.is_record:
                for member in method.owner.named(parameter.name):
                    self.links[member].append(parameter)

    def _override(self, base: Member, member: Member) -> None:
        self.links[base].append(member)
        for theirs, ours in zip(_parameters(base), _parameters(member), strict=False):
            self.links[ours].append(theirs)
            if ours.ref_kind in ("ref", "out"):
                self.links[theirs].append(ours)

    def _add_stores(self) -> None:
        nodes = self._program.nodes
        for declare in nodes(bound.Declare):
            if declare.value:
                self._store(declare.variable, declare.value)
        for using in nodes(bound.Using):
            self._store(using.variable, using.resource)
        for assign in nodes(bound.Assign):
            self._assign(assign.target, assign.value)
        for compound in nodes(bound.CompoundAssign):
            self._store(compound.subject, compound.target)
            self._assign(compound.target, compound.value)
        for reference in nodes(bound.RefOf):
            self._assign(reference.place, bound.BadExpr(type=reference.place.type))
        for split in nodes(bound.Deconstruct):
            self._assign(split.target, split.value)
        for loop in nodes(bound.ForEach):
            self._assign(loop.target, element_of(loop.source, loop.item.type))
        for new in nodes(bound.NewAnonymous):
            members = new.type.definition.members if isinstance(new.type, NamedType) else []
            properties = [member for member in members if isinstance(member, Property)]
            for member, value in zip(properties, new.values, strict=False):
                self._store(member, value)

    def _add_subjects(self) -> None:
        nodes = self._program.nodes
        for coalesce in nodes(bound.Coalesce):
            self._store_present(coalesce.subject, coalesce.left)
        for access in nodes(bound.ConditionalAccess):
            self._store_present(access.subject, access.receiver)
        for initialized in nodes(bound.Initialized):
            self._store(initialized.subject, initialized.value)
        for pattern in nodes(bound.AnyPattern):
            if pattern.variable and (value := self._matched_value(pattern)):
                self._store(pattern.variable, value)

        tests: list[bound.ObjectPattern | bound.ListPattern]
        tests = [*nodes(bound.ObjectPattern), *nodes(bound.ListPattern)]
        for test in tests:
            if test.variable and (value := self._matched_value(test)):
                self._store_present(test, value)
                self._store(test.variable, bound.Placeholder(test, type=test.variable.type))

    def _store_present(self, key: Holder, value: bound.Expr) -> None:
        self._store(key, value)
        self.present.add(key)

    def _matched_value(self, pattern: bound.Pattern) -> bound.Expr | None:
        is_part = False
        for outer in self._program.ancestors(pattern):
            if isinstance(outer, bound.MemberPattern | bound.Is | bound.SwitchExpr | bound.Switch):
                whole = outer.value if isinstance(outer, bound.MemberPattern) else outer.operand
                return element_of(whole, pattern.type) if is_part else whole
            is_part = is_part or isinstance(outer, bound.ObjectPattern | bound.ListPattern)
        return None

    def _add_results(self) -> None:
        for returned in self._program.nodes(bound.Return):
            function = self._function_of(returned)
            if returned.value and isinstance(function, Method) and function.is_async:
                self.items[function].append(returned.value)
            elif returned.value:
                self._store(function, returned.value)
        for yielded in self._program.nodes(bound.YieldReturn):
            self.items[self._function_of(yielded)].append(yielded.value)

    def _function_of(self, statement: bound.Stmt) -> Member | None:
        return closure_around(self._program, statement) or self._program.member_of(statement)

    def _add_calls(self) -> None:
        for argument in self._program.nodes(bound.Argument):
            call = self._program.parent(argument)
            if isinstance(call, bound.DelegateCall):
                index = call.method.parameters.index(argument.parameter)
                self._store(delegate_slot(call.target.type, index), argument.value)
            elif isinstance(call, bound.Expr) and library_member(call):
                self._add_library_argument(call, argument)
            else:
                if argument.ref_kind != "out":
                    self._store(argument.parameter, argument.value)
                if argument.ref_kind in ("ref", "out"):
                    self.links[symbol_of(argument.value)].append(argument.parameter)
        for function in self._program.nodes(bound.Lambda):
            self._add_function_value(function)
        for group in self._program.nodes(bound.MethodGroup):
            self._add_function_value(group)

    def _add_library_argument(self, call: bound.Expr, argument: bound.Argument) -> None:
        receiver = getattr(call, "receiver", None)
        signature = bound.delegate_signature(argument.value.type)
        if signature and not isinstance(argument.value, _FUNCTIONS):
            for index, parameter in enumerate(signature.parameters):
                self._pass_elements(delegate_slot(argument.value.type, index), parameter.type, call)
        value = argument.value
        emptied = value.operand.type if isinstance(value, bound.Convert) else value.type
        if isinstance(emptied, ArrayType) and str(library_member(call)) in ("Resize", "Clear"):
            self.items[holder_of(argument.value)].append(bound.Default(type=emptied.element))
        elif argument.ref_kind == "ref":
            self._assign(argument.value, element_of(call, argument.value.type))
        elif argument.ref_kind == "out":
            self._assign(argument.value, element_of(receiver or call, value.type))
            if is_unchecked_output(self._program, argument):
                self._assign(argument.value, bound.Default(type=value.type))
        elif isinstance(call, bound.Call) and call.method.entry and call.method.entry.changes:
            filled = receiver or call.arguments[0].value
            self.items[holder_of(filled)].append(argument.value)

    def _pass_elements(
        self, parameter: Holder, type_: Type, call: bound.Expr, callback: bound.Expr | None = None
    ) -> None:
        """A library method may give its callback anything that its other operands hold."""
        others = (operand for operand in operands_of(call) if operand is not callback)
        self.values[parameter] += [element_of(operand, type_) for operand in others]

    def _add_function_value(self, function: bound.Lambda | bound.MethodGroup) -> None:
        parent = self._program.parent(function)
        call = parent and self._program.parent(parent)
        is_callback = isinstance(parent, bound.Argument) and isinstance(call, bound.Call)
        if is_callback and isinstance(call, bound.Call) and call.method.is_library:
            for parameter in function.method.parameters:
                for part in parameter.parts or [parameter]:
                    self._pass_elements(part, part.type, call, function)
            return
        self.links[delegate_slot(function.type, RESULT)].append(function.method)
        for index, parameter in enumerate(function.method.parameters):
            self.links[parameter].append(delegate_slot(function.type, index))


def is_unchecked_output(program: Program, argument: bound.Argument) -> bool:
    """Whether it gets a struct from a library call whose success nothing looks at."""
    call = program.parent(argument)
    return (
        argument.ref_kind == "out"
        and is_value_type(argument.value.type)
        and isinstance(call, bound.Call)
        and call.method.is_library
        and isinstance(program.parent(call), bound.Evaluate)
    )


def delegate_slot(delegate: Type, index: int) -> Holder:
    """One parameter, or the result, of all the delegates of a kind."""
    return delegate.definition if isinstance(delegate, NamedType) else None, index


def element_of(container: bound.Expr, type_: Type) -> bound.Expr:
    """Stands for anything of that type which a collection, a tuple or a task holds."""
    return bound.ArrayElement(container, [], type=type_)


def library_member(expr: bound.Expr) -> Member | None:
    """The library member that an expression calls or reads."""
    member: Member | None = None
    if isinstance(expr, bound.Call | bound.New):
        member = expr.method if isinstance(expr, bound.Call) else expr.constructor
    elif isinstance(expr, bound.PropertyAccess | bound.FieldAccess):
        member = expr.member
    return member if member and member.is_library else None


def operands_of(use: bound.Expr) -> list[bound.Expr]:
    """The receiver and the arguments."""
    receiver = getattr(use, "receiver", None)
    values = [argument.value for argument in getattr(use, "arguments", [])]
    return [receiver, *values] if receiver else values


def holder_of(expr: bound.Expr | None) -> Holder | None:
    """What holds this value, or the collection that it is a part of."""
    while expr is not None:
        match expr:
            case bound.Placeholder(key):
                return key
            case bound.Convert(operand):
                expr = operand
            case bound.ArrayElement(receiver) | bound.TupleElement(receiver):
                expr = receiver
            case bound.Call(method=method) if not method.is_library:
                return method
            case bound.PropertyAccess() if expr.member.is_library:
                expr = expr.receiver
            case _:
                return symbol_of(expr)
    return None


def _parameters(member: Member) -> list[Parameter]:
    if isinstance(member, Property):
        return member.setter.parameters if member.setter else member.parameters
    return member.parameters if isinstance(member, Method) else []


def _set_value(target: bound.PropertyAccess) -> Holder:
    setter = target.member.setter
    return setter.parameters[-1] if setter and setter.body else target.member
