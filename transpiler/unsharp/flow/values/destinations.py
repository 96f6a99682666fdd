"""Where a value goes: what keeps it, and the expressions that read it from there."""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.graph.uses import library_use
from unsharp.flow.storage.captures import Captures, closure_around
from unsharp.model import bound
from unsharp.model.bound import ConversionKind
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Member, Method, MethodKind, Property, Symbol, Variable

_SAME_OBJECT = (ConversionKind.IDENTITY, ConversionKind.UPCAST, ConversionKind.SPAN)
_OVERRIDABLE = frozenset({"virtual", "abstract", "override"})


class Destinations:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._reads: dict[Symbol, list[bound.Expr]] = defaultdict(list)
        for call in program.nodes(bound.Call):
            self._reads[call.method].append(call)
        for field in program.nodes(bound.FieldAccess):
            self._reads[field.member].append(field)
        for access in program.nodes(bound.PropertyAccess):
            self._reads[access.member].append(access)
        self._as_values = {group.method for group in program.nodes(bound.MethodGroup)}
        self._implemented: dict[Member, list[Member]] = defaultdict(list)
        for definition in program.types:
            for declared, implementation in definition.implementations:
                self._implemented[implementation].append(declared)

    def outermost(self, expr: bound.Expr) -> bound.Expr:
        """The widest expression around `expr` that may give the same object."""
        while True:
            match parent := self._program.parent(expr):
                case bound.Convert() if parent.kind in _SAME_OBJECT:
                    expr = parent
                case bound.Conditional(condition) if condition is not expr:
                    expr = parent
                case bound.Coalesce(left, _, result, right) if right is expr or (
                    left is expr and isinstance(result, bound.Placeholder)
                ):
                    expr = parent
                case bound.Arm(value=value) if value is expr:
                    switch = self._program.parent(parent)
                    assert isinstance(switch, bound.SwitchExpr)
                    expr = switch
                case _:
                    return expr

    def taker(self, expr: bound.Expr) -> tuple[bound.Call | bound.New, bound.Argument] | None:
        """The call that has the value as an argument."""
        argument = self._program.parent(self.outermost(expr))
        if isinstance(argument, bound.Argument):
            call = self._program.parent(argument)
            if isinstance(call, bound.Call | bound.New):
                return call, argument
        return None

    def holder(self, expr: bound.Expr) -> Symbol | None:
        """The one variable or field that gets the value, or the member that returns it."""
        program = self._program
        expr = self.outermost(expr)
        match parent := program.parent(expr):
            case bound.Declare(variable):
                return variable
            case bound.Assign(target) if isinstance(program.parent(parent), bound.Evaluate):
                return self._storage(target) if target is not expr else None
            case bound.Return():
                function = closure_around(program, parent) or program.member_of(parent)
                if isinstance(function, Method) and not function.is_async:
                    return function.associated or function
            case bound.Argument(parameter=parameter, ref_kind=""):
                call = program.parent(parent)
                is_direct = isinstance(call, bound.Call) and call.method.body is not None
                if is_direct and isinstance(call, bound.Call):
                    return None if call.method.modifiers & _OVERRIDABLE else parameter
                if isinstance(call, bound.New) and call.constructor and call.constructor.body:
                    return None if call.constructor.is_primary else parameter
            case None:
                member = program.member_of(expr)
                return member if isinstance(member, Field | Property) else None
        return None

    def _storage(self, target: bound.Expr) -> Symbol | None:
        match target:
            case bound.VariableUse(variable) if not variable.ref_kind:
                return variable
            case bound.FieldAccess(member=member):
                return member
            case bound.PropertyAccess(member=member) if member.is_auto:
                return member
        return None

    def reads(self, holder: Symbol) -> list[bound.Expr] | None:
        """None when code that we cannot see may read it too."""
        found: list[bound.Expr] = []
        if isinstance(holder, Variable):
            found += self._program.fact(Captures).uses.get(holder, [])
        elif isinstance(holder, Member):
            for member in self._family(holder):
                if not self._is_closed(member):
                    return None
                found += self._reads.get(member, [])
        return [read for read in found if not self._is_assigned(read)]

    def _family(self, member: Member) -> list[Member]:
        """The members through which it can be reached."""
        family = [member]
        for known in family:  # Grows while it is read.
            family += self._implemented.get(known, [])
            family += [known.overrides] if known.overrides else []
        return family

    def _is_closed(self, member: Member) -> bool:
        if member.is_library or member in self._as_values:
            return False
        if isinstance(member, Method) and member.kind is not MethodKind.ORDINARY:
            return member.kind is MethodKind.LOCAL_FUNCTION
        if member.owner and member.owner.is_record and not isinstance(member, Method):
            return False
        is_private = not member.modifiers & {"public", "protected", "internal"}
        is_loose = self._program.is_loose(member.owner)
        return self._program.entry_point is not None or (is_private and not is_loose)

    def _is_assigned(self, read: bound.Expr) -> bool:
        parent = self._program.parent(read)
        return isinstance(parent, bound.Assign) and parent.target is read

    def is_printed(self, value: bound.Expr) -> bool:
        """Whether all that becomes of it is its text."""
        parent = self._program.parent(value)
        is_among_params = isinstance(parent, bound.Collection) and parent.is_params
        taker = self.taker(parent if is_among_params and isinstance(parent, bound.Expr) else value)
        use = library_use(taker[0]) if taker else None
        return use is not None and use.contract.only_prints

    def only_tests_for_null(self, expr: bound.Expr) -> bool:
        expr = self.outermost(expr)
        match self._program.parent(expr):
            case bound.Binary("==" | "!=", left, right):
                return bound.is_null(left) or bound.is_null(right)
            case bound.Is(_, bound.ConstantPattern()) | bound.Is(
                _, bound.NotPattern(bound.ConstantPattern())
            ):
                return True
        taker = self.taker(expr)
        use = library_use(taker[0]) if taker else None
        return use is not None and use.contract.if_null == "throw"


def called_member(call: bound.Call | bound.New) -> Method | None:
    return call.method if isinstance(call, bound.Call) else call.constructor


def called_name(call: bound.Call | bound.New) -> str:
    """The name of a library method or constructor; empty for one of the user's."""
    member = called_member(call)
    return member.name if member and member.is_library else ""
