"""The rules of the call graph: what each kind of node may run."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from functools import cached_property

from unsharp.flow.graph import hooks
from unsharp.flow.graph.delegates import Delegates, Function, may_share_values
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.hooks import Hooks, methods_in
from unsharp.flow.graph.uses import LibraryUse, library_use, without_upcast
from unsharp.flow.members.hierarchy import Hierarchy, lineage, mentioned_types, owner_of
from unsharp.flow.members.member_uses import methods_of
from unsharp.flow.storage.captures import is_stored_to
from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Event, Member, Method, MethodKind, Property, TypeKind
from unsharp.model.types import (
    DYNAMIC,
    OBJECT,
    STRING,
    NamedType,
    Type,
    TypeParameter,
    UnknownType,
    element_type,
    is_named,
    kind_of,
    user_definition,
)


class Unseen(Enum):
    REFLECTION = auto()
    CODE = auto()


Found = Iterator[Method | Unseen | None]

# Every other kind of node has a rule. A test holds the two lists to all the kinds that there are.
RUN_NOTHING = (
    *(bound.Literal, bound.Default, bound.VariableUse, bound.Discard, bound.This, bound.Argument),
    *(bound.TupleElement, bound.ArrayElement, bound.MethodGroup, bound.Lambda, bound.Placeholder),
    *(bound.UnboundArgument, bound.NewAnonymous, bound.NewArray, bound.TupleLiteral, bound.Range),
    *(bound.Interpolated, bound.FromEnd, bound.ConvertTuple, bound.Assign, bound.CompoundAssign),
    *(bound.Deconstruct, bound.Conditional, bound.Coalesce, bound.ConditionalAccess, bound.RefOf),
    *(bound.As, bound.Is, bound.Arm, bound.SwitchExpr, bound.ThrowExpr, bound.TypeOf, bound.NameOf),
    *(bound.Ready, bound.AnyPattern, bound.ConstantPattern, bound.MemberPattern, bound.NotPattern),
    *(bound.SlicePattern, bound.BinaryPattern, bound.Block, bound.Declare, bound.LocalFunction),
    *(bound.Evaluate, bound.If, bound.While, bound.DoWhile, bound.For, bound.Case, bound.Section),
    *(bound.Switch, bound.Labeled, bound.Goto, bound.Break, bound.Continue, bound.Return),
    *(bound.Throw, bound.YieldReturn, bound.YieldBreak, bound.Catch, bound.Try, bound.Lock),
)
UNKNOWN = (
    *(bound.UnboundName, bound.UnboundMember, bound.UnboundCall, bound.DynamicCall),
    *(bound.Omitted, bound.BadExpr, bound.BadStmt),
)
MAY_RUN = (
    *(bound.Call, bound.New, bound.DelegateCall, bound.PropertyAccess, bound.FieldAccess),
    *(bound.IndexedFromRange, bound.Binary, bound.Unary, bound.Convert, bound.Parts, bound.Hole),
    *(bound.Initialized, bound.Spread, bound.Collection, bound.Await, bound.ObjectPattern),
    *(bound.ListPattern, bound.ForEach, bound.Using, *UNKNOWN),
)
_RUN_NOTHING = frozenset(RUN_NOTHING)
_STREAMS = ("TextWriter", "TextReader", "Stream")


class Callees:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._hierarchy = program.fact(Hierarchy)
        self._functions = program.fact(Functions)
        self._hooks = program.fact(Hooks)
        self._by_item: dict[Type, list[Method]] = {}
        self._by_use: dict[bound.Expr, list[Method | Unseen | None]] = {}
        self.delegates = program.fact(Delegates)
        # Without an entry point, Python may hand in functions, sequences and objects of its own.
        self._foreign = Unseen.CODE if program.entry_point is None else None

    def possible_sites(self) -> Iterator[bound.Bound]:
        for kind in MAY_RUN:
            yield from self._program.nodes(kind)

    def names(self, call: bound.Call | bound.New, method: Method) -> bool:
        named = call.method if isinstance(call, bound.Call) else call.constructor
        return named is not None and method in self._hierarchy.targets(named)

    def of(self, node: bound.Bound) -> Found:
        if type(node) in _RUN_NOTHING or (
            isinstance(node, bound.Expr) and node.constant is not None
        ):
            return
        if isinstance(node, bound.Expr) and (use := library_use(node)):
            yield from self._of_library(use)
        match node:
            case bound.Call(receiver, method):
                yield from self._of_member(node, method, receiver)
            case bound.PropertyAccess(receiver, member) | bound.FieldAccess(receiver, member):
                yield from self._of_member(node, member, receiver)
            case bound.IndexedFromRange(receiver, _, length, member):
                for used in filter(None, (length, member)):
                    yield from self._of_member(node, used, receiver)
            case bound.New():
                yield from self._of_creation(node)
            case bound.DelegateCall(target):
                yield from self._of_delegate(target)
            case bound.Binary() | bound.Unary() | bound.Convert():
                yield from self._of_operator(node)
            case bound.Parts(method=method) | bound.ObjectPattern(deconstruct=method):
                yield from self._of_member(node, method, None) if method else ()
            case bound.Hole(value):
                yield from self._hooks.of(hooks.TO_STRING, value.type)
            case bound.Initialized(value, is_with=is_with):
                yield from self._copy_constructors(value.type) if is_with else ()
            case bound.Collection() | bound.ListPattern():
                yield from self._of_collection(node)
            case bound.Spread(source) | bound.ForEach(source):
                yield from self._of_enumeration(source)
                if isinstance(node, bound.ForEach) and node.is_await:
                    yield from self.kept
            case bound.Await(operand):
                yield from self.kept
                yield from self._all_methods(operand.type)
            case bound.Using(_, resource):
                yield from self._of_disposal(resource.type)
            case bound.DynamicCall(_, candidates):
                yield Unseen.CODE
                yield from (m for c in candidates for m in self._of_member(node, c, None))
            case bound.UnboundCall(_, arguments):
                yield Unseen.CODE
                for argument in arguments:
                    yield from self._run(*self.delegates.behind(argument.value))
                    yield from self._all_methods(argument.value.type)
            case _:
                yield Unseen.CODE

    def _of_member(self, use: bound.Bound, member: Member, receiver: bound.Expr | None) -> Found:
        is_base = isinstance(receiver, bound.This) and receiver.is_base
        for target in [member] if is_base else self._hierarchy.targets(member):
            if target.is_library:
                continue
            if target.is_static:
                yield from self._started_by(use, target)
            if isinstance(target, Method):
                yield target
            elif isinstance(target, Property) and isinstance(use, bound.Expr):
                yield from self._accessors(use, target)
            elif isinstance(target, Event):
                yield from methods_in(target)
        if not member.is_library and member.modifiers & {"abstract", "virtual"} and not is_base:
            yield self._foreign

    def _accessors(self, use: bound.Expr, member: Property) -> Found:
        user = self._program.parent(use)
        is_stored = is_stored_to(self._program, use) and not member.ref_kind
        if is_stored:
            yield member.setter
        if not (is_stored and isinstance(user, bound.Assign | bound.Parts)):
            yield member.getter

    def _started_by(self, use: bound.Bound, member: Member) -> Found:
        """A type's own code runs only once the type is ready, or is being made so."""
        if starting := self._functions.starting(member):
            user = self._program.member_of(use)
            yield from starting if user is None or user.owner is not member.owner else ()

    def _of_creation(self, new: bound.New) -> Found:
        if new.constructor is None and isinstance(new.type, TypeParameter):
            made = (c for c in self._functions.code if c.kind is MethodKind.CONSTRUCTOR)
            constructors = [constructor for constructor in made if not constructor.parameters]
            yield self._foreign
        else:
            constructors = [new.constructor] if new.constructor else []
        for constructor in constructors:
            if not constructor.is_library:
                yield from self._started_by(new, constructor)
                chained = constructor.chained and constructor.chained.constructor
                if not (chained and chained.owner is constructor.owner):
                    yield self._functions.initializer(owner_of(constructor), static=False)
                yield constructor

    def _copy_constructors(self, type_: Type) -> Found:
        definition = user_definition(type_)
        for heir in self._hierarchy.subtypes(definition) if definition else ():
            for member in (m for base in lineage(heir) for m in base.named(".ctor")):
                if isinstance(member, Method) and len(member.parameters) == 1:
                    is_copy = user_definition(member.parameters[0].type) is member.owner
                    yield member if is_copy else None

    def _of_operator(self, node: bound.Binary | bound.Unary | bound.Convert) -> Found:
        operands = [node.left, node.right] if isinstance(node, bound.Binary) else [node.operand]
        if node.method:
            yield from self._of_member(node, node.method, None)
        if any(o.type is DYNAMIC or isinstance(o.type, UnknownType) for o in operands):
            yield from (m for m in self._functions.code if m.kind is MethodKind.OPERATOR)
            yield Unseen.CODE
        if not isinstance(node, bound.Binary):
            return
        if node.operator in ("&&", "||") and node.method:
            yield from (m for m in self._all_methods(node.type) if m.kind is MethodKind.OPERATOR)
        for operand in operands:
            if node.type == STRING or node.type is DYNAMIC:
                yield from self._hooks.of(hooks.TO_STRING, operand.type)
            elif node.operator in ("==", "!=") and self._compares_members(node, operand.type):
                yield from self._hooks.of(hooks.EQUALS, operand.type)
                yield from self._equality_operators

    def _compares_members(self, test: bound.Binary, type_: Type) -> bool:
        """As `==` of records and tuples does."""
        if test.method or bound.is_null(test.left) or bound.is_null(test.right):
            return False
        return type_.definition.is_record if isinstance(type_, NamedType) else True

    @cached_property
    def _equality_operators(self) -> list[Method]:
        return [m for m in self._functions.code if m.name in ("op_Equality", "op_Inequality")]

    def _of_collection(self, node: bound.Collection | bound.ListPattern) -> Found:
        yield from self._all_methods(node.type)
        if isinstance(node, bound.Collection) and (definition := user_definition(node.type)):
            for base in lineage(definition):
                yield from (self._functions.initializer(base, static=s) for s in (True, False))
        if isinstance(node, bound.Collection) and isinstance(node.type, NamedType):
            for constructor in node.type.definition.named(".ctor")[:1]:
                for word in contract_of(constructor).calls if constructor.is_library else ():
                    yield from self._of_protocol(word.partition("(")[0], [node.type])

    def _all_methods(self, type_: Type) -> Iterator[Method]:
        """For a pattern that the compiler finds by name, such as `Add` or `GetAwaiter`."""
        definition = user_definition(type_)
        for heir in self._hierarchy.subtypes(definition) if definition else ():
            for base in lineage(heir):
                yield from (method for member in base.members for method in methods_in(member))

    def _of_delegate(self, value: bound.Expr) -> Found:
        yield from self._run(*self.delegates.behind(value))
        if self.delegates.written(value) is None:
            yield self._foreign

    def _run(self, *functions: Function) -> Found:
        for function in functions:
            yield from self.delegates.methods_of(function)
            if isinstance(function, bound.MethodGroup) and function.method.is_library:
                given = [parameter.type for parameter in function.method.parameters]
                given += [function.receiver.type] if function.receiver else []
                for word in _protocols(function.method):
                    yield from self._of_protocol(word.partition("(")[0], given)
            elif isinstance(function, bound.MethodGroup):
                yield from self._started_by(function, function.method)

    def _of_enumeration(self, source: bound.Expr) -> Found:
        source = without_upcast(source)
        use = library_use(source)
        if use and use.contract.is_lazy:
            yield from self._of_library(use)
            return
        yield from self._hooks.behind(source.type) if _may_be_lazy(source.type) else ()
        if definition := user_definition(source.type):
            for method in self._hooks.of(hooks.ENUMERATE, source.type):
                yield method
                yield from self._of_enumerator(method.type)
            if definition.kind is not TypeKind.INTERFACE:
                return
        if _may_be_lazy(source.type):
            yield from self._deferred(_item_of(source.type))
            yield self._foreign
        else:  # An extension method may be what makes it enumerable.
            for method in self._extension_enumerators:
                yield method
                yield from self._of_enumerator(method.type)

    @cached_property
    def _extension_enumerators(self) -> list[Method]:
        return [m for m in self._functions.code if m.extends and m.name == hooks.ENUMERATE]

    def _of_enumerator(self, type_: Type) -> Found:
        if user_definition(type_):
            yield from self._hooks.of(hooks.ENUMERATE, type_)
            yield from self._hooks.of(hooks.DISPOSE, type_)
        else:
            yield from self._deferred(OBJECT)
            yield self._foreign

    def _of_disposal(self, type_: Type) -> Found:
        yield from self._hooks.of(hooks.DISPOSE, type_)
        if not user_definition(type_):
            yield from self._hooks.overriding(*_STREAMS)
        if kind_of(type_) is TypeKind.INTERFACE or isinstance(type_, TypeParameter):
            yield from (method for method in self._functions.code if method.is_iterator)
            yield self._foreign

    def _of_library(self, use: LibraryUse) -> Found:
        """Remembered, since each link of a query runs all those before it."""
        if use.node not in self._by_use:
            self._by_use[use.node] = list(dict.fromkeys(self._of_contract(use)))
        return iter(self._by_use[use.node])

    def _of_contract(self, use: LibraryUse) -> Found:
        for name, value in use.operands.items():
            declared = use.declared_type(name)
            if bound.delegate_signature(declared):
                yield from self._of_delegate(value)
            elif name == "self":
                if user_definition(without_upcast(value).type):
                    yield from self._hooks.behind(declared)
            elif _may_be_lazy(declared) and not isinstance(declared, TypeParameter):
                yield from self._of_enumeration(value)
            elif not isinstance(declared, TypeParameter):
                yield from self._hooks.behind(declared)
                yield from self._functions_within(declared, value)
        for word in _protocols(use.member):
            protocol, _, subject = word.removesuffix(")").partition("(")
            yield from self._of_protocol(protocol, use.types_of(subject))
        if use.contract.calls.names("descriptions"):
            yield from (
                method
                for holder in self._program.described
                for method in methods_of(holder, MethodKind.ORDINARY)
            )
        if use.contract.calls.names("members"):
            yield Unseen.REFLECTION
            yield from self._functions.code
        if use.member.entry is None:
            yield Unseen.CODE

    def _functions_within(self, declared: Type, value: bound.Expr) -> Found:
        """As in `Parallel.Invoke(first, second)`."""
        item = element_type(declared)
        if item and bound.delegate_signature(item):
            yield from self._run(*self.delegates.of_type(element_type(value.type) or item))

    def _readers_of(self, types: list[Type]) -> Found:
        """The generated methods that make values of these types, or of their parts."""
        parts = [part for type_ in types for part in mentioned_types(type_)]
        is_open = any(isinstance(part, TypeParameter) for part in parts)
        classes = {user_definition(part) for part in parts}
        for method in self._program.generated:
            if is_open or not classes.isdisjoint(lineage(owner_of(method))):
                yield method

    def _of_protocol(self, protocol: str, types: list[Type]) -> Found:
        if protocol == "kept":
            yield from self.kept
        elif protocol == "streams":
            yield from self._hooks.overriding(*_STREAMS)
        elif protocol == "listeners":
            yield from self._hooks.overriding("TraceListener")
        elif protocol == "handlers":
            yield from self._hooks.overriding("HttpMessageHandler", "DelegatingHandler")
        elif protocol == "readers":
            yield from self._readers_of(types)
            yield from self._hooks.overriding("JsonConverter", "JsonNamingPolicy")
        elif protocol == "serializers":
            yield from self._program.generated
            yield from self._hooks.overriding("JsonConverter", "JsonNamingPolicy")
            yield from (method for method in self._functions.code if method.is_iterator)
            yield from self.kept
        elif protocol == hooks.DISPOSE:
            yield from (found for type_ in types for found in self._of_disposal(type_))
        elif protocol in (hooks.TO_STRING, hooks.EQUALS, hooks.COMPARE_TO):
            yield from (method for type_ in types for method in self._hooks.of(protocol, type_))
            if protocol != hooks.TO_STRING:
                yield from self._hooks.comparers(protocol)
                yield from self._comparing_functions

    @cached_property
    def _keeping_uses(self) -> list[LibraryUse]:
        nodes = (*self._program.nodes(bound.Call), *self._program.nodes(bound.New))
        return [use for node in nodes if (use := library_use(node)) and use.contract.keeps]

    def _kept_functions(self, uses: Iterator[LibraryUse]) -> list[Method]:
        given = (
            v for use in uses for name, v in use.operands.items() if name in use.contract.keeps
        )
        functions = [function for value in given for function in self.delegates.behind(value)]
        return [method for function in functions for method in self.delegates.methods_of(function)]

    @cached_property
    def _comparing_functions(self) -> list[Method]:
        """As in `Comparer<T>.Create((a, b) => ...)`."""
        uses = self._keeping_uses
        return self._kept_functions(u for u in uses if owner_of(u.member).name.endswith("Comparer"))

    def _deferred(self, item: Type) -> list[Method]:
        """All that enumerating some sequence of these items may run."""
        if item not in self._by_item:
            items, lazy = [item], [use for use in self._keeping_uses if use.contract.is_lazy]
            used: list[LibraryUse] = []
            for known in items:  # Grows while it is read, by the items of the queries' sources.
                used += (found := [u for u in lazy if _may_give(u.node.type, known)])
                lazy = [use for use in lazy if not _may_give(use.node.type, known)]
                operands = (value for use in found for value in use.operands.values())
                given = (type_ for value in operands for type_ in mentioned_types(value.type))
                sources = {_item_of(type_): None for type_ in given if _may_be_lazy(type_)}
                items += [source for source in sources if source not in items]
            iterators = (method for method in self._functions.code if method.is_iterator)
            run = [m for m in iterators if any(_may_give(m.type, known) for known in items)]
            run += self._kept_functions(iter(used))
            run += (method for use in used for method in self._comparing(use))
            self._by_item[item] = list(dict.fromkeys([*run, *self._own_enumerators]))
        return self._by_item[item]

    def _comparing(self, use: LibraryUse) -> Iterator[Method]:
        for word in use.contract.calls:
            protocol, _, subject = word.removesuffix(")").partition("(")
            if protocol in (hooks.EQUALS, hooks.COMPARE_TO):
                run = self._of_protocol(protocol, use.types_of(subject))
                yield from (method for method in run if isinstance(method, Method))

    @cached_property
    def _own_enumerators(self) -> list[Method]:
        found = self._hooks.overriding("IEnumerable", "IEnumerator", "IAsyncEnumerable")
        for method in self._hooks.overriding("IEnumerator", "IAsyncEnumerator"):
            found += [method, *self._hooks.of(hooks.DISPOSE, NamedType(owner_of(method)))]
        return found

    @cached_property
    def kept(self) -> list[Method]:
        """All that the library may run at a time of its own, or that waiting lets go on."""
        found = [method for method in self._functions.code if method.is_async]
        found += self._kept_functions(iter(self._keeping_uses))
        return list(dict.fromkeys([*found, *self._deferred(OBJECT)]))


def _protocols(member: Member) -> list[str]:
    calls = contract_of(member).calls
    if calls.names("*"):
        return [hooks.TO_STRING, hooks.EQUALS, hooks.COMPARE_TO, hooks.DISPOSE, "kept", "streams"]
    return sorted(calls)


def _may_be_lazy(type_: Type) -> bool:
    """Whether a sequence of this type may be something other than one of the library's own."""
    if isinstance(type_, TypeParameter | UnknownType) or type_ is DYNAMIC:
        return True
    untyped = ("System.Collections.IEnumerable", "System.Collections.Generic.IAsyncEnumerable")
    is_sequence = element_type(type_) is not None or is_named(type_, *untyped)
    is_abstract = kind_of(type_) is TypeKind.INTERFACE or is_named(
        type_, "System.Linq.ParallelQuery"
    )
    return is_sequence and is_abstract


def _item_of(sequence: Type) -> Type:
    return element_type(sequence) or OBJECT


def _may_give(sequence: Type, item: Type) -> bool:
    """Whether one of this type may be seen as a sequence of those items."""
    own = _item_of(sequence)
    return OBJECT in (own, item) or may_share_values(own, item)
