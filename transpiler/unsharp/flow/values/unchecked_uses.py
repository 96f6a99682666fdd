"""Which variables and members the code uses without testing them for null.

    Section Find(string name) => ...;      // May give null.
    Add(name); Find(name).Clear();         // Its author knows that it does not here.

A type checker would refuse that use of a `Section | None`. This only chooses between two hints, so
it need not be exact: a test anywhere in a function covers all the uses in it.
"""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.proofs.nulls import Nullness
from unsharp.model import bound, suites, types
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Member, Symbol, Variable

_USES = (bound.VariableUse, bound.FieldAccess, bound.PropertyAccess, bound.Call)


def _symbol_of(use: object) -> Variable | Member | None:
    match use:
        case bound.VariableUse(variable):
            return variable
        case bound.FieldAccess(_, member) | bound.PropertyAccess(_, member) | bound.Call(_, member):
            return None if member.is_library else member
    return None


class UncheckedUses:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._nullness = program.fact(Nullness)
        self.symbols: set[Symbol] = set()
        # The arrays that start with null in each element, which the code then fills.
        self.arrays: set[Symbol] = set()
        # A checker takes the type of a local from the values that it is given.
        self._sources: dict[Symbol, list[Symbol]] = defaultdict(list)
        uses = [(use, _symbol_of(use)) for kind in _USES for use in program.nodes(kind)]
        found = [
            (use, s, program.member_of(use)) for use, s in uses if s and types.can_be_null(s.type)
        ]
        tested = {(symbol, user) for use, symbol, user in found if self._is_tested(use)}
        for use, symbol, user in found:
            is_in_test = user and user.owner and (user.assembly.is_test or suites.is_test(user))
            is_narrowed = (symbol, user) in tested and not _is_computed(use)
            if not (is_in_test or is_narrowed) and self._needs_value(use, symbol):
                self.symbols.add(symbol)
        pending = list(self.symbols)
        for reached in pending:  # Grows while it is read.
            pending += (s for s in self._sources.pop(reached, ()) if s not in self.symbols)
            self.symbols.add(reached)
        for array in program.nodes(bound.NewArray):
            element = types.element_type(array.type) or types.INT
            if types.can_be_null(element) and (holder := self._destination(array)):
                self.arrays.add(holder)

    def _user(self, use: bound.Expr) -> tuple[bound.Expr, bound.Bound | None]:
        """Past what hands the value on as it is."""
        while True:
            match parent := self._program.parent(use):
                case bound.Convert(method=None) if types.can_be_null(parent.type):
                    use = parent
                case bound.Conditional(condition) if condition is not use:
                    use = parent
                case bound.Coalesce(right=right) if right is use:
                    use = parent
                case _:
                    return use, parent

    def _is_tested(self, use: bound.Expr) -> bool:
        use, user = self._user(use)
        match user:
            case bound.Binary("==" | "!=", left, right):
                return bound.is_null(left) or bound.is_null(right)
            case bound.PropertyAccess(member=member):
                return member.name == "HasValue"
            case bound.Argument() if isinstance(call := self._program.parent(user), bound.Call):
                return call.method.name in ("IsNullOrEmpty", "ThrowIfNull", "ReferenceEquals")
        return isinstance(user, bound.Is | bound.Switch | bound.SwitchExpr)

    def _destination(self, use: bound.Expr) -> Variable | Member | None:
        use, user = self._user(use)
        match user:
            case bound.Declare(variable):
                return variable
            case bound.Assign(target, value) if value is use:
                return _symbol_of(target)
            case bound.Argument(parameter=parameter):
                return parameter if parameter.function else None
            case bound.Return():
                inner = (
                    a
                    for a in self._program.ancestors(user)
                    if isinstance(a, bound.Lambda | bound.LocalFunction)
                )
                method = next(
                    (function.method for function in inner), self._program.member_of(user)
                )
                return getattr(method, "associated", None) or method
            case None:
                return self._program.member_of(use)
        return None

    def _needs_value(self, use: bound.Expr, symbol: Symbol) -> bool:
        if destination := self._destination(use):
            if isinstance(destination, Local):
                self._sources[destination].append(symbol)
            takes_anything = destination.type == types.OBJECT or _is_declared_optional(destination)
            return not (
                takes_anything
                or self._nullness.may_hold_null(destination)
                or isinstance(destination, Local)
            )
        use, user = self._user(use)
        match user:
            case bound.Assign(target) if target is use:
                return False
            case bound.Binary(operator=operator, is_lifted=is_lifted):
                return not (is_lifted or operator in ("==", "!=") or user.type == types.STRING)
            case bound.Argument(parameter=parameter):
                return not (parameter.type == types.OBJECT or self._is_tested(use))
        return not isinstance(user, _TOLERANT) and not self._is_tested(use)


_TOLERANT = (bound.Coalesce, bound.ConditionalAccess, bound.Hole, bound.As, bound.Evaluate)


def _is_computed(use: bound.Expr) -> bool:
    """A checker does not remember that the result of a call was tested."""
    return isinstance(use, bound.Call) or bool(getattr(use, "arguments", None))


def _is_declared_optional(symbol: Variable | Member) -> bool:
    return isinstance(symbol.type, types.NullableType) or getattr(symbol.type, "annotated", False)
