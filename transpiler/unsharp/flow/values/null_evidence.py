"""What the source says about null: members that start as null, and tests for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from unsharp.flow.members.early_assignment import EarlyAssignment, base_uses_object
from unsharp.flow.members.member_uses import (
    Stored,
    copy_constructor,
    is_constant,
    methods_of,
    stored_members,
)
from unsharp.flow.members.reach import Reach
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.values.guards import is_same_place, statement_positions, symbol_of
from unsharp.flow.values.value_flow import is_unchecked_output
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Field,
    Member,
    Method,
    MethodKind,
    Property,
    Symbol,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import STRING, ArrayType, Type, TypeParameter, user_definition
from unsharp.tree import walk

# The endings of the names of library methods that may give `default`.
GIVE_DEFAULT = ("OrDefault", "Find", "FindLast", "DefaultIfEmpty")
_EMPTINESS_TESTS = ("IsNullOrEmpty", "IsNullOrWhiteSpace")
_JUMPS = (bound.Break, bound.Continue, bound.Goto, bound.Return)
_FARTHEST_FILL = 4
_NEVER_NULL = (bound.New, bound.NewArray, bound.Collection, bound.Interpolated, bound.Initialized)


def tested_symbols(program: Program) -> set[Symbol | None]:
    """The variables and members that the program compares with null."""
    tested = [coalesce.left for coalesce in program.nodes(bound.Coalesce)]
    tested += [access.receiver for access in program.nodes(bound.ConditionalAccess)]
    for test in (*program.nodes(bound.Binary), *program.nodes(bound.Is)):
        if found := _null_test(test):
            tested.append(found[0])
    return {symbol_of(expr) for expr in tested}


def _null_test(condition: bound.Expr) -> tuple[bound.Expr, bool] | None:
    """What is tested, and the outcome that says that it is null."""
    match condition:
        case bound.Binary("==" | "!=" as operator, left, right):
            if bound.is_null(left) or bound.is_null(right):
                return right if bound.is_null(left) else left, operator == "=="
        case bound.Is(operand, bound.ConstantPattern(value)) if bound.is_null(value):
            return operand, True
        case bound.Is(operand, bound.NotPattern(bound.ConstantPattern(value))):
            return (operand, False) if bound.is_null(value) else None
    return None


def rules_out_null(use: bound.Expr, condition: bound.Expr, outcome: bool) -> bool:
    """Whether this outcome of a condition, or of a statement, shows that `use` is not null."""
    if found := _null_test(condition):
        return outcome != found[1] and is_same_place(found[0], use)
    match condition:
        case bound.Is(operand, bound.ObjectPattern() | bound.ListPattern()):
            return outcome and is_same_place(operand, use)
        case bound.Is(operand, bound.NotPattern(bound.ObjectPattern())):
            return not outcome and is_same_place(operand, use)
        case bound.PropertyAccess(receiver, member) if member.name == "HasValue":
            return outcome and member.is_library and is_same_place(receiver, use)
        case bound.Call(None, method, _, [first, *_]) if method.is_library:
            is_check = method.name.startswith("ThrowIfNull")
            is_passed = is_check or (method.name in _EMPTINESS_TESTS and not outcome)
            return is_passed and is_same_place(first.value, use)
        case bound.Assign(target, value) | bound.CompoundAssign(target, value=value):
            return _is_plainly_not_null(value) and is_same_place(target, use)
    return False


def _is_plainly_not_null(value: bound.Expr) -> bool:
    while isinstance(value, bound.Convert | bound.Coalesce):
        value = value.operand if isinstance(value, bound.Convert) else value.right
    if isinstance(value, bound.Call) and value.receiver and value.receiver.type == STRING:
        return True  # No method of a string gives null.
    is_sum = isinstance(value, bound.Binary) and not (value.is_lifted or value.method)
    return is_sum or value.constant is not None or isinstance(value, _NEVER_NULL)


def unset_members(program: Program) -> set[Member]:
    """The fields and automatic properties that some way of making their object leaves alone."""
    arguments = program.fact(TypeArguments)
    creations: dict[TypeDefinition | None, list[bound.New]] = defaultdict(list)
    for new in program.nodes(bound.New):
        creations[user_definition(new.type)].append(new)
        if isinstance(new.type, TypeParameter):
            for given in filter(None, map(user_definition, arguments.of(new.type))):
                plain = (c for c in methods_of(given, MethodKind.CONSTRUCTOR) if not c.parameters)
                creations[given].append(bound.New(next(plain, None), [], type=new.type))
    zeroed = {
        user_definition(t) for type_ in _zeroed_types(program) for t in arguments.possible(type_)
    }
    unset: set[Member] = set()
    for definition in program.types:
        storage = {m for m in definition.members if _starts_as_default(definition, m)}
        if definition.kind is TypeKind.STRUCT and definition in zeroed:
            unset.update(stored_members(definition, static=False))
        unset.update(_read_before_initialized(program, definition))
        assigned = _Constructors(definition)
        if copying := copy_constructor(definition):  # It runs no initializer.
            unset |= set(stored_members(definition, static=False)) - assigned.by(copying)
        if not storage:
            continue
        unset |= {m for m in storage if m.is_static} - assigned.by(assigned.static)
        storage = {m for m in storage if not m.is_static}
        if base_uses_object(program, definition):
            unset |= storage
        for constructor in assigned.instance:
            if not (constructor.chained and constructor.chained.constructor in assigned.instance):
                unset |= EarlyAssignment(program, constructor, list(storage)).read_early
        for new in creations[definition]:
            unset |= storage - assigned.by(new.constructor) - _initialized(program, new)
        if not creations[definition]:
            unset |= {m for c in assigned.instance for m in storage - assigned.by(c)}
    return unset


def _read_before_initialized(program: Program, definition: TypeDefinition) -> Iterator[Member]:
    """The static members that their own initializer, or one above it, reaches."""
    statics = [m for m in stored_members(definition, static=True) if not is_constant(m)]
    below = set(statics)
    for member in statics:
        if member.initializer and member.initializer.constant is None:
            reached = program.fact(Reach).of(member.initializer).members
            foreign = (m for m in reached if isinstance(m, Stored) and m.owner is not definition)
            started = [m.initializer for m in foreign if m.is_static and m.initializer]
            yield from below.intersection([*reached, *program.fact(Reach).of(*started).members])
        below.remove(member)


def _zeroed_types(program: Program) -> Iterator[Type]:
    yield from (default.type for default in program.nodes(bound.Default))
    for call in program.nodes(bound.Call):
        if call.method.is_library and call.method.name.endswith(GIVE_DEFAULT):
            yield call.type
    for argument in program.nodes(bound.Argument):
        if argument.ref_kind and is_unchecked_output(program, argument):
            yield argument.value.type
    for new in program.nodes(bound.New):
        if new.constructor is None or (new.constructor.is_implicit and not new.arguments):
            yield new.type
    for array in program.nodes(bound.NewArray):
        if isinstance(array.type, ArrayType):
            yield array.type.element
    for definition in program.types:
        yield from (m.type for m in definition.members if isinstance(m, Field))


def _starts_as_default(definition: TypeDefinition, member: Member) -> bool:
    if not (isinstance(member, Field) or (isinstance(member, Property) and member.is_auto)):
        return False
    is_given = member.is_implicit or definition.is_anonymous or member.initializer is not None
    return not is_given and not member.modifiers & {"required", "const", "abstract"}


def _initialized(program: Program, new: bound.New) -> set[Symbol | None]:
    """What its initializer assigns, or else the statements right after its declaration."""
    outer = program.parent(new)
    if isinstance(outer, bound.Initialized):
        return {symbol_of(step.target) for step in outer.steps if isinstance(step, bound.Assign)}
    assigned: set[Symbol | None] = set()
    variable, statements = _statements_after(program, new)
    for statement in statements:
        match statement:
            case bound.Evaluate(bound.Assign(target, value)) if variable is symbol_of(
                getattr(target, "receiver", None)
            ) and variable not in map(symbol_of, walk(value)):
                assigned.add(symbol_of(target))
            case _:
                break
    return assigned


def _statements_after(
    program: Program, value: bound.Expr
) -> tuple[Symbol | None, Iterator[bound.Stmt]]:
    """Where a statement stores this value, and the statements that follow that one."""
    statement = program.parent(value)
    holder: Symbol | None = None
    if isinstance(statement, bound.Declare):
        holder = statement.variable
    elif isinstance(statement, bound.Assign):
        holder = symbol_of(statement.target)
        statement = program.parent(statement)
    block = program.parent(statement) if statement and holder else None
    if not (isinstance(block, bound.Block | bound.Section) and isinstance(statement, bound.Stmt)):
        return None, iter(())
    following = range(program.fact(statement_positions)[statement] + 1, len(block.statements))
    return holder, (block.statements[index] for index in following)


def is_filled_at_once(program: Program, array: bound.NewArray) -> bool:
    """Whether the first statement to name a new array is a loop that sets all its elements."""
    holder, statements = _statements_after(program, array)
    nearby = islice(statements, _FARTHEST_FILL)
    body = [s for s in nearby if holder in map(symbol_of, walk(s))][:1]
    if any(isinstance(found, _JUMPS) for found in walk(*body)):
        return False
    counters: list[Symbol | None] = []
    for size in array.sizes:
        loop = next((s for s in body if isinstance(s, bound.For)), None)
        if loop is None:
            return False
        counters.append(_counter_over(loop, size, holder))
        body = loop.body.statements if isinstance(loop.body, bound.Block) else [loop.body]
    for statement in body:
        match statement:
            case bound.Evaluate(bound.Assign(bound.ArrayElement(filled, indices))):
                if symbol_of(filled) is holder and list(map(symbol_of, indices)) == counters:
                    return None not in counters
    return False


def _counter_over(loop: bound.For, size: bound.Expr, array: Symbol | None) -> Symbol | None:
    """The `i` of `for (int i = 0; i < size; i++)`, where the array's own length will do too."""
    match loop:
        case bound.For(
            [bound.Declare(counter, bound.Expr(constant=0))],
            bound.Binary("<", tested, limit),
            _,
            [bound.CompoundAssign(stepped, "++")],
        ) if symbol_of(tested) is counter is symbol_of(stepped):
            is_length = symbol_of(getattr(limit, "receiver", None)) is array
            return counter if is_length or limit.span.text == size.span.text else None
    return None


class _Constructors:
    def __init__(self, definition: TypeDefinition) -> None:
        methods = [member for member in definition.members if isinstance(member, Method)]
        self.instance = [m for m in methods if m.kind is MethodKind.CONSTRUCTOR]
        self.static = next((m for m in methods if m.kind is MethodKind.STATIC_CONSTRUCTOR), None)
        self._assigned: dict[Method | None, set[Symbol | None]] = {None: set()}

    def by(self, method: Method | None) -> set[Symbol | None]:
        """What a constructor, or a method or a setter that it calls, always assigns."""
        if method is not None and method not in self._assigned:
            self._assigned[method] = set()
            chained = self.by(method.chained.constructor) if method.chained else set()
            self._assigned[method] = chained | self._by_statement(method.body)
        return self._assigned[method]

    def _by_statement(self, statement: bound.Stmt | None) -> set[Symbol | None]:
        match statement:
            case bound.Block(statements):
                return set().union(*map(self._by_statement, statements))
            case bound.If(_, then, otherwise):
                return self._by_statement(then) & self._by_statement(otherwise)
            case bound.Evaluate(bound.Call(bound.This() | None, method)):
                return self.by(method)
            case bound.Evaluate(value):
                store = value.target if isinstance(value, bound.Deconstruct) else value
                symbols = {symbol_of(place) for place in stored_places(store)}
                return symbols.union(
                    *(self.by(s.setter) for s in symbols if isinstance(s, Property))
                )
        return set()
