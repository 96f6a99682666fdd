"""The statements that give static members their values."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.member_uses import Stored, is_constant, stored_members
from unsharp.flow.members.reach import Reach, Reached
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import field_values, static_starter
from unsharp.lowering.declarations.ordering import Item
from unsharp.lowering.expressions.invocation import functions
from unsharp.lowering.expressions.storage import static_members
from unsharp.lowering.plans import docstrings, layout, statics
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import defaults, hints
from unsharp.model import bound
from unsharp.model.symbols import Member, TypeDefinition
from unsharp.model.types import own_type
from unsharp.tree import Node, replace_children, walk


class StaticSetup:
    """`early` goes at the top of the class, `methods` into it, and `late` after it."""

    def __init__(self, ctx: Context, definition: TypeDefinition) -> None:
        self._ctx = ctx
        self._definition = definition
        self._is_dissolved = layout.is_dissolved(ctx, definition)
        self._constructor = ctx.plan(statics.Statics).constructor(definition)
        self.early: list[Item] = []
        self.methods: list[core.Stmt] = []
        self.late = Item([], gives=[("ready", definition)])
        # The members that the statements of `late` have touched so far, and those they assign.
        self._touched: set[Member] = set()
        self._deferred: set[Member] = set()
        self._defined: set[Member] = set()
        # Those whose initializers run code, and so keep their order.
        self._computed: list[Member] = []
        members = stored_members(definition, static=True)
        start = statics.start_of(ctx, definition)
        with ctx.inside(definition, self._constructor, None):
            for member in sorted(members, key=lambda m: not is_constant(m)):
                if start is statics.Start.ON_LOAD or is_constant(member):
                    self._add_on_load(member)
                elif start is statics.Start.ON_FIRST_USE:
                    self._add_early(member, partial(self._declare, member, None), Reached())
        if start is not statics.Start.ON_LOAD:
            self.methods += docstrings.described(
                ctx, self._constructor, partial(self._starter, start)
            )
        elif statics.static_constructor(definition):
            self.methods += docstrings.described(ctx, self._constructor, self._run_constructor)

    def _add_on_load(self, member: Stored) -> None:
        roots = [member.initializer] if member.initializer else [bound.Default(type=member.type)]
        reached = self._ctx.fact(Reach).of(*roots)
        self._add_early(member, partial(self._initialize, member, reached), reached)

    def _add_early(
        self, member: Stored, lower: Callable[[], list[core.Stmt]], reached: Reached
    ) -> None:
        statements = docstrings.described(self._ctx, member, lower)
        needs = [] if member in self._deferred or is_constant(member) else self._needs(reached)
        if member.initializer and member.initializer.constant is None:
            needs += self._computed[-1:]
            self._computed.append(member)
        self.early.append(Item(statements, [member], needs))
        self._defined.add(member)

    def _initialize(self, member: Stored, reached: Reached) -> list[core.Stmt]:
        ctx = self._ctx
        value = field_values.initial_value(ctx, member)
        if self._is_dissolved and ctx.program.entry_point is None and _is_unbound(member):
            guard = core.WithItem(build.call("suppress", build.known("NameError")))
            return [core.With([guard], self._declare(member, value))]
        if is_constant(member) or self._can_be_early(member, value, reached):
            return self._declare(member, value)
        self._touched.update(reached.members)
        self._deferred.add(member)
        target = static_members.place(ctx, member, own_type(self._definition))
        assignment = core.Assign([target], value, span=member.span)
        self.late.statements.append(assignment)
        self.late.needs += self._needs(reached)
        if self._is_dissolved and member not in self._touched:
            assignment.hint = field_values.hint(ctx, member)
            return []
        if member in self._touched and member.initializer:
            return self._declare(member, None)
        hint = self._hint(hints.variable_hint(ctx, member))
        return [core.Assign([self._target(member)], None, hint)]

    def _can_be_early(self, member: Stored, value: core.Expr, reached: Reached) -> bool:
        own = [m for m in reached.members if m.owner is self._definition]
        if member.initializer and member in self._touched:
            return False
        if self._deferred and any(not is_constant(m) for m in reached.members):
            return False
        if any(isinstance(m, Stored) and m.is_static and m not in self._defined for m in own):
            return False
        if self._is_dissolved:
            return not self._is_reached_from_others(reached)
        others = Reached()
        others.types = reached.types
        others.members = {m: None for m in reached.members if m not in self._defined}
        if self._definition in self._ctx.plan(statics.Statics).prerequisites(others):
            return False
        return _suits_class_body(value, layout.class_name(self._ctx, self._definition).variable)

    def _is_reached_from_others(self, reached: Reached) -> bool:
        plan = self._ctx.plan(statics.Statics)
        others = (t for t in plan.prerequisites(reached) if t is not self._definition)
        found = (m for t in others for m in plan.reached[t].members)
        return any(m.owner is self._definition and m not in self._defined for m in found)

    def _declare(self, member: Stored, value: core.Expr | None) -> list[core.Stmt]:
        """Without a value, it has the default of its type until its initializer runs."""
        ctx = self._ctx
        hint = field_values.hint(ctx, member, is_default=value is None)
        value = unqualified(
            ctx, self._definition, value or defaults.default_value(ctx, member.type)
        )
        return [core.Assign([self._target(member)], value, self._hint(hint))]

    def _hint(self, hint: core.Expr | None) -> core.Expr | None:
        if hint is None or self._is_dissolved:
            return hint
        return hints.subscript(build.known("ClassVar"), hint)

    def _target(self, member: Stored) -> core.Expr:
        if self._is_dissolved:
            return static_members.place(self._ctx, member, own_type(self._definition))
        names = self._ctx.plan(Names)
        return core.Name(names.variable(self._definition, names.storage(member)))

    def _needs(self, reached: Reached) -> list[object]:
        types = self._ctx.plan(statics.Statics).prerequisites(reached)
        ready = [("ready", t) for t in types if t is not self._definition]
        classes = [layout.class_name(self._ctx, t).variable for t in types]
        return [*reached.members, *classes, *ready]

    def _run_constructor(self) -> list[core.Stmt]:
        ctx, definition = self._ctx, self._definition
        wanted = "initialize" if self._is_dissolved else "_initialize"
        name = ctx.plan(Names).invent(definition, definition, wanted)
        function = functions.lower_function(ctx, self._constructor, core.Variable(name))
        if all(isinstance(statement, core.Comment) for statement in function.body):
            return function.body
        self.late.needs += self._needs(ctx.plan(statics.Statics).reached[definition])
        if self._is_dissolved and _suits_module(function):
            self.late.statements += function.body
            return []
        callee: core.Expr = core.Name(function.variable)
        if not self._is_dissolved:
            function.decorators.insert(0, build.known("staticmethod"))
            callee = core.Attribute(layout.class_name(ctx, definition), name, Effect.NONE)
        self.late.statements.append(core.Evaluate(core.Call(callee, [])))
        return [function]

    def _starter(self, start: statics.Start) -> list[core.Stmt]:
        make = (
            static_starter.once
            if start is statics.Start.ON_FIRST_USE
            else static_starter.for_each_type
        )
        memory, function = make(self._ctx, self._definition)
        self.early.append(Item([memory]))
        return [function]


def _is_unbound(member: Stored) -> bool:
    """Whether its initializer names something that Python lacks, which must not stop an import."""
    return any(
        isinstance(found, bound.UnboundName) for found in walk(*filter(None, [member.initializer]))
    )


def _suits_module(constructor: core.Function) -> bool:
    """Whether its statements can stand at the top level, and leave only loop variables there."""
    found = list(walk(*constructor.body))
    loops = [loop.target for loop in found if isinstance(loop, core.For)]
    return not any(
        isinstance(part, core.Return | core.Function)
        or (isinstance(part, core.Declare) and not effects.mentions(part.target.variable, *loops))
        for part in found
    )


def _suits_class_body(value: core.Expr, class_: core.Variable) -> bool:
    """An inner scope cannot see the names of a class body, and a temporary would stay in it."""
    for found in walk(value):
        if isinstance(found, core.Sequence | core.Walrus):
            return False
        if isinstance(found, core.Lambda) and build.lambda_result(found) is None:
            return False
        if isinstance(found, core.Comprehension | core.Lambda) and effects.mentions(class_, found):
            return False
    return True


def unqualified(ctx: Context, definition: TypeDefinition, value: core.Expr) -> core.Expr:
    """A class does not exist yet while its body runs, so there its members go by bare names."""
    class_ = layout.class_name(ctx, definition).variable

    def change(found: Node) -> Node:
        match found:
            case core.Attribute(core.Name(variable), name) if variable is class_:
                return core.Name(ctx.plan(Names).variable(definition, name), type=found.type)
            case core.Lambda():
                return found
        return replace_children(found, change)

    changed = change(value)
    assert isinstance(changed, core.Expr)
    return changed
