"""The statements by which a constructor gives a new object its fields."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.flow.members.early_assignment import EarlyAssignment, base_uses_object
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.members.member_uses import MemberUses, Stored, copy_constructor, stored_members
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import field_values
from unsharp.lowering.plans import constructor_plan, docstrings, forms
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import defaults, generics
from unsharp.model import bound
from unsharp.model.symbols import Method
from unsharp.source import Trivia
from unsharp.tree import clone, walk


def _is_idle(initializer: bound.Expr | None) -> bool:
    """Whether nothing is lost if it never runs."""
    match initializer:
        case bound.Convert(operand, method=None):
            return _is_idle(operand)
        case bound.New(Method(is_library=True), []) | bound.Collection([]) | bound.Literal() | None:
            return True
    return initializer is not None and initializer.constant is not None


class InstanceFields:
    """For a constructor that does not continue another of its class.

    Only one of those `declares` the fields, and so carries their hints and comments.
    """

    def __init__(self, ctx: Context, constructor: Method, this: core.Name, declares: bool) -> None:
        self._ctx = ctx
        self._constructor = constructor
        self._owner = owner_of(constructor)
        self._this = this
        self._declares = declares
        self._fields = stored_members(self._owner, static=False)
        # No initializer runs in a record's copy constructor.
        self._is_copy = constructor is copy_constructor(self._owner)
        idle = [field for field in self._fields if self._is_copy or _is_idle(field.initializer)]
        self._early = EarlyAssignment(ctx.program, constructor, [*idle])

    def around(self, base_call: Callable[[], list[core.Stmt]]) -> list[core.Stmt]:
        """C# runs the initializers before the base constructor; Python programmers, after it."""
        kept = [*self._kept_types(), *self._kept_parameters()]
        needed = [field for field in self._fields if field not in self._early.assigned]
        fields = [s for f in needed for s in self._described(f, partial(self._initialize, f))]
        base = base_call()
        if base and (self._order_shows(fields) or self._base_call_changes_parameter()):
            return [*kept, *fields, *base]
        return [*base, *kept, *fields]

    def _order_shows(self, statements: list[core.Stmt]) -> bool:
        ctx = self._ctx
        values = [s.value for s in statements if isinstance(s, core.Assign) and s.value]
        if base_uses_object(ctx.program, self._owner) or effects.writes(*values):
            return True
        code = walk(*(field.initializer for field in self._fields if field.initializer))
        uses = (
            found for found in code if isinstance(found, bound.FieldAccess | bound.PropertyAccess)
        )
        return not all(use.receiver or ctx.fact(MemberUses).is_stable(use.member) for use in uses)

    def _base_call_changes_parameter(self) -> bool:
        """A primary constructor's parameter that changes lives in its attribute from the start."""
        captured = constructor_plan.captured_parameters(self._ctx, self._owner)
        changing = [p for p in captured if self._ctx.fact(Captures).is_reassigned(p)]
        chained = self._constructor.chained
        uses = walk(chained) if chained and changing else ()
        return any(isinstance(use, bound.VariableUse) and use.variable in changing for use in uses)

    def _assign(self, name: str, value: core.Expr) -> core.Assign:
        return build.assign(core.Attribute(clone(self._this), name), value)

    def _kept_types(self) -> list[core.Stmt]:
        ctx = self._ctx
        return [
            self._assign(generics.attribute(ctx, h), generics.passed(ctx, h.parameter, h.need))
            for h in generics.hidden_of_type(ctx, self._owner)
        ]

    def _kept_parameters(self) -> list[core.Stmt]:
        captured = constructor_plan.captured_parameters(self._ctx, self._owner)
        return [
            self._assign(name, core.Name(self._ctx.variable(parameter)))
            for parameter, name in captured.items()
            if self._constructor.is_primary
        ]

    def _initialize(self, field: Stored) -> list[core.Stmt]:
        ctx = self._ctx
        value = (
            defaults.default_value(ctx, field.type)
            if self._is_copy
            else field_values.initial_value(ctx, field)
        )
        assignment = self._assign(ctx.plan(Names).storage(field), value)
        assignment.hint = field_values.hint(ctx, field) if self._takes_hints else None
        return [assignment]

    @property
    def _takes_hints(self) -> bool:
        return self._declares and self._this.variable.name == "self"

    def _described(self, field: Stored, lower: Callable[[], list[core.Stmt]]) -> list[core.Stmt]:
        if self._declares and not forms.has_backing(self._ctx, field):
            return docstrings.described(self._ctx, field, lower, is_spaced=False)
        return lower()

    def declare_in(self, function: core.Function) -> None:
        """Give the first assignment of each field in the body the hint and the comments."""
        function.body = [part for statement in function.body for part in self._split(statement)]
        firsts: dict[str, core.Assign] = {}
        for found in walk(*function.body):
            match found:
                case core.Assign([core.Attribute(core.Name(self._this.variable), name)]):
                    firsts.setdefault(name, found)
        for field in self._fields:
            if field in self._early.assigned:
                first = firsts.get(self._ctx.plan(Names).storage(field))
                function.body[:0] = self._declare_at(field, first)

    def _declare_at(self, field: Stored, first: core.Assign | None) -> list[core.Stmt]:
        """Gives the comments that have found no statement."""
        if first is None:
            return self._described(field, list)
        if self._takes_hints and field in self._early.values:
            first.hint = field_values.hint(self._ctx, field, self._early.values[field])
        self._described(field, lambda: [first])
        if first.trivia and None in first.trivia.leading[1:]:
            comments = filter(None, first.trivia.leading)
            first.trivia = Trivia([None, *comments], first.trivia.trailing)
        return []

    def _split(self, statement: core.Stmt) -> list[core.Stmt]:
        """`(A, B) = (null, 0)` as two assignments, so that each can have its hint."""
        match statement:
            case core.Assign([core.Display(_, targets)], core.Display(_, values)):
                are_fields = all(isinstance(target, core.Attribute) for target in targets)
                is_short = all(isinstance(value, core.Name) for value in values)
                is_tangled = effects.mentions(self._this.variable, *values)
                if are_fields and not (is_short or is_tangled or effects.writes(*targets, *values)):
                    parts: list[core.Stmt] = [*map(build.assign, targets, values)]
                    return annotate(parts, statement.span, statement.trivia)
        return [statement]
