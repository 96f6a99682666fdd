"""Where the default value of a field or of an array's items can be seen.

    class Pet { string name; public Pet(string name) { this.name = name; } }    // never null
    class Owner { public Pet Pet; }    new Owner { Pet = rex };                 // nor this

A field's default is hidden if every way of making its object assigns it before any code that
reads the field can have the object.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.uses import library_use
from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of
from unsharp.flow.members.member_uses import (
    Access,
    copy_constructor,
    is_constant,
    methods_of,
    stored_members,
)
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.values.places import statement_positions, symbol_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Local,
    Member,
    Method,
    MethodKind,
    Property,
    Symbol,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import TypeParameter
from unsharp.tree import walk

_JUMPS = (bound.Return, bound.Goto)
_FARTHEST_FILL = 4


def storage_of(member: Member) -> Member:
    return (member.backing_field or member) if isinstance(member, Property) else member


class Construction:
    def __init__(self, program: Program, methods: Collection[Method]) -> None:
        self.program = program
        self.calls = program.fact(Calls)
        self.functions = program.fact(Functions)
        self._methods = methods
        self._reads: dict[Method, set[Member]] = {}

    def defaulted(self) -> Iterator[Member]:
        for definition in self.program.types:
            if not definition.is_anonymous and definition.kind is not TypeKind.ENUM:
                yield from self._of_instances(definition)
        yield from self._of_statics()

    def read_by(self, code: bound.Bound) -> set[Member]:
        """The fields that it may read, itself or through calls."""
        found = self._read_in([code])
        for method in self.calls.reachable(code):
            found |= self._read_by_method(method)
        return found

    def _read_by_method(self, method: Method) -> set[Member]:
        if method not in self._reads:
            self._reads[method] = self._read_in(self.functions.code[method])
        return self._reads[method]

    def _read_in(self, code: Iterable[bound.Bound]) -> set[Member]:
        found: set[Member] = set()
        for node in self.functions.nodes_in(*code):
            if isinstance(node, Access) and not node.member.is_library:
                user = self.program.parent(node)
                if not (isinstance(user, bound.Assign) and user.target is node):
                    found.update(self.program.fact(Hierarchy).targets(node.member))
        return found

    def _of_instances(self, definition: TypeDefinition) -> Iterator[Member]:
        own = stored_members(definition, static=False)
        if copying := copy_constructor(definition):  # It runs no initializer.
            yield from self._after(copying, set(map(storage_of, own))).unassigned()
        stored = (m for base in lineage(definition) for m in stored_members(base, static=False))
        fields = {storage_of(m) for m in stored if m.initializer is None}
        if not fields or "abstract" in definition.modifiers:
            return
        required = {field for field in fields if "required" in field.modifiers}
        for constructor in methods_of(definition, MethodKind.CONSTRUCTOR):
            if constructor is copying:
                continue
            scan = self._after(constructor, fields)
            yield from scan.seen
            for new in self._creations(constructor):
                later = scan.copy()
                if new is None:
                    later.missing -= required
                else:
                    later.run_steps_after(new)
                yield from later.unassigned()

    def _after(self, constructor: Method, fields: set[Member]) -> _Scan:
        scan = _Scan(self, set(fields))
        scan.enter(constructor)
        return scan

    def _creations(self, constructor: Method) -> Iterator[bound.New | None]:
        """None stands for those that we do not see."""
        sites = self.calls.sites(constructor)
        is_wanted = constructor in self._methods and self.calls.is_called_unseen(constructor)
        if is_wanted and (
            sites or self.calls.is_exported(constructor) or self._is_unmade(constructor)
        ):
            yield None
        for site in sites:
            user = self.functions.around(site)
            if user in self._methods and site is not user.chained:
                is_plain = isinstance(site, bound.New) and not isinstance(site.type, TypeParameter)
                yield site if is_plain and isinstance(site, bound.New) else None

    def _is_unmade(self, constructor: Method) -> bool:
        others = methods_of(owner_of(constructor), MethodKind.CONSTRUCTOR)
        return self.calls.is_found_by_name(constructor) or not any(map(self.calls.sites, others))

    def _of_statics(self) -> Iterator[Member]:
        left: set[Member] = set()
        starters: list[Method] = []
        for definition in self.program.types:
            statics = [m for m in stored_members(definition, static=True) if not is_constant(m)]
            if not statics:
                continue
            scan = _Scan(self, set(map(storage_of, statics)), is_shared=True)
            for member in statics:
                if member.initializer:
                    scan.read(member.initializer)
                    scan.missing.discard(storage_of(member))
            for constructor in methods_of(definition, MethodKind.STATIC_CONSTRUCTOR):
                scan.enter(constructor)
            yield from scan.seen
            left |= scan.missing
            starters += self.functions.starting(statics[0])
        entry = self.program.entry_point
        if left and entry and self._methods is self.calls.live:
            scan = _Scan(self, left, is_shared=True)
            for method in self.calls.reachable_from(starters):
                scan.seen |= left & self._read_by_method(method)
            scan.enter(entry)
            yield from scan.unassigned()
        else:
            yield from left

    def is_filled_at_once(self, array: bound.NewArray) -> bool:
        """Whether a loop sets all the items of a new array before anything can read one."""
        holder, statements = _statements_after(self.program, array)
        for _, statement in zip(range(_FARTHEST_FILL), statements, strict=False):
            if holder in map(symbol_of, walk(statement)):
                return self._fills(statement, array, holder)
            if self._may_read_aside(statement, holder):
                break
        return False

    def _may_read_aside(self, code: bound.Bound, holder: Symbol | None) -> bool:
        """By a call, a jump or a handler."""
        leaving = (*_JUMPS, bound.Break, bound.Continue, bound.YieldReturn, bound.Await)
        if any(isinstance(found, leaving) for found in walk(code)):
            return True
        if any(isinstance(outer, bound.Try) for outer in self.program.ancestors(code)):
            return not isinstance(holder, Local)
        callees = self.calls.reachable(code)
        roots = (root for method in callees for root in self.functions.code[method])
        return holder in map(symbol_of, walk(*roots))

    def _fills(self, loop: bound.Stmt, array: bound.NewArray, holder: Symbol | None) -> bool:
        body, counters = [loop], []
        for dimension, size in enumerate(array.sizes):
            inner = next((s for s in body if isinstance(s, bound.For)), None)
            if inner is None:
                return False
            counters.append(_counter_over(inner, size, holder, dimension))
            body = inner.body.statements if isinstance(inner.body, bound.Block) else [inner.body]
        uses = [u for u in walk(loop) if isinstance(u, bound.Expr) and symbol_of(u) is holder]
        users = [self.program.parent(use) for use in uses]
        elements = [user for user in users if not _is_size(user)]
        if None in counters or self._may_read_aside(loop, holder) or not elements:
            return False
        for element in elements:
            is_current = isinstance(element, bound.ArrayElement)
            if not is_current or list(map(symbol_of, getattr(element, "indices", ()))) != counters:
                return False
        for statement in body:
            match statement:
                case bound.Evaluate(bound.Assign(target, value)) if target is elements[0]:
                    return not any(found in elements for found in walk(value))
        return False


class _Scan:
    """Runs through the code that makes an object, and keeps track of the fields that it lacks."""

    def __init__(self, whole: Construction, missing: set[Member], is_shared: bool = False) -> None:
        self._whole = whole
        self.missing = missing
        # Those whose default may have been read.
        self.seen: set[Member] = set()
        # Whether other code may have the object by now.
        self._is_shared = is_shared
        self._entered: dict[Method, None] = {}
        self._at_exit: set[Member] = set()

    def copy(self) -> _Scan:
        return _Scan(self._whole, set(self.missing), self._is_shared)

    def unassigned(self) -> set[Member]:
        return self.missing | self.seen

    def enter(self, method: Method) -> None:
        outer, self._at_exit = self._at_exit, set()
        self._entered[method] = None
        base = method.chained and method.chained.constructor
        if base and not base.is_library and base not in self._entered:
            self.enter(base)
        self._run(method.body)
        self._entered.popitem()
        self.missing |= self._at_exit
        self._at_exit = outer

    def _run(self, statement: bound.Stmt | None) -> None:
        if not self.missing:
            return
        match statement:
            case bound.Block(statements):
                for inner in statements:
                    self._run(inner)
            case bound.If(condition, then, otherwise):
                self.read(condition)
                before = set(self.missing)
                self._run(then)
                before, self.missing = self.missing, before
                self._run(otherwise)
                self.missing |= before
            case bound.Throw() if not self._is_shared:
                self.read(statement)
                self.missing = set()
            case bound.Evaluate(bound.Assign() as assignment):
                self._assign(assignment)
            case bound.Evaluate(bound.Deconstruct(bound.Parts(targets), value)):
                self.read(value)
                for target in targets:
                    self._store(target)
            case bound.Evaluate(bound.Call(bound.This() | None, method, _, arguments)) if (
                self._may_enter(method)
            ):
                for argument in arguments:
                    self.read(argument)
                self.enter(method)
            case bound.Stmt():
                self.read(statement)

    def _assign(self, assignment: bound.Assign) -> None:
        if isinstance(assignment.value, bound.Assign):
            self._assign(assignment.value)
        else:
            self.read(assignment.value)
        self._store(assignment.target)

    def _store(self, target: bound.Expr) -> None:
        is_own = isinstance(target, Access) and isinstance(target.receiver, bound.This | None)
        if isinstance(target, Access) and is_own:
            self._set(target)
        else:
            self.read(target)

    def _set(self, target: Access) -> None:
        member = target.member
        setter = member.setter if isinstance(member, Property) and not member.parameters else None
        if setter and self._may_enter(setter):
            self.enter(setter)
        elif storage_of(member) in self.missing and not (setter and setter.body):
            if len(self._whole.program.fact(Hierarchy).targets(member)) == 1:
                self.missing.discard(storage_of(member))
        elif setter and setter.body:
            self._is_shared = True
            self.read(target)

    def _may_enter(self, method: Method) -> bool:
        if method.body is None or method.is_iterator or method.is_async or method in self._entered:
            return False
        is_final = (
            len(self._whole.program.fact(Hierarchy).targets(method.associated or method)) == 1
        )
        return is_final and len(self._entered) < _FARTHEST_FILL

    def read(self, code: bound.Bound) -> None:
        program = self._whole.program
        for found in walk(code):
            if isinstance(found, bound.Goto):
                self.seen |= self.missing
            elif isinstance(found, bound.Return) and self._is_own(found):
                self._at_exit |= self.missing
            elif isinstance(found, bound.This):
                user = program.parent(found)
                member = user.member if isinstance(user, Access) else None
                is_plain = member and (not isinstance(member, Property) or member.is_auto)
                if member and is_plain and self._is_own(found):
                    self.seen |= self.missing.intersection(program.fact(Hierarchy).targets(member))
                else:
                    self._is_shared = True
        if self._is_shared and self.missing:
            self.seen |= self.missing & self._whole.read_by(code)

    def _is_own(self, node: bound.Bound) -> bool:
        """Rather than in a lambda."""
        return self._whole.functions.around(node) in self._entered

    def run_steps_after(self, new: bound.New) -> None:
        """Its initializer, and then the statements that assign its members through a local."""
        program = self._whole.program
        made: bound.Expr = new
        if isinstance(outer := program.parent(new), bound.Initialized) and outer.value is new:
            made = outer
            for step in outer.steps:
                match step:
                    case bound.Assign(target, value) if isinstance(target, Access) and isinstance(
                        target.receiver, bound.Placeholder
                    ):
                        self.read(value)
                        self._set(target)
                    case _:
                        self.seen |= self.missing & self._whole.read_by(step)
        variable, statements = _statements_after(program, made)
        for statement in statements if isinstance(variable, Local) else ():
            match statement:
                case bound.Evaluate(bound.Assign(target, value)) if (
                    self.missing
                    and isinstance(target, Access)
                    and symbol_of(target.receiver) is variable
                    and variable not in map(symbol_of, walk(value))
                ):
                    self.read(value)
                    self._set(target)
                case _:
                    break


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


def _is_size(use: bound.Bound | None) -> bool:
    found = library_use(use) if isinstance(use, bound.Expr) else None
    return bool(found and (found.contract.length_of or found.contract.within))


def _counter_over(
    loop: bound.For, size: bound.Expr, array: Symbol | None, dimension: int
) -> Symbol | None:
    """The `i` of `for (int i = 0; i < size; i++)`, where the array's own length will do too."""
    match loop:
        case bound.For(
            [bound.Declare(counter, bound.Expr(constant=0))],
            bound.Binary("<", tested, limit),
            body,
            [bound.CompoundAssign(stepped, "++")],
        ) if symbol_of(tested) is counter is symbol_of(stepped):
            stored = {
                symbol_of(p)
                for n in walk(body)
                if isinstance(n, bound.Bound)
                for p in stored_places(n)
            }
            if counter in stored:
                return None
            use = library_use(limit)
            measured = use.operands.get("self") if use and use.contract.length_of else None
            if dimension == 0 and measured and symbol_of(measured) is array:
                return counter
            is_steady = stored.isdisjoint(filter(None, map(symbol_of, walk(size))))
            return counter if is_steady and limit.span.text == size.span.text else None
    return None
