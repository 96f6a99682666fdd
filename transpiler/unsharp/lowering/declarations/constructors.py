"""Constructors, with the field initializers that run in them."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.nodes import Effect
from unsharp.core.spelling import snake_case
from unsharp.flow.hierarchy import lineage, owner_of
from unsharp.flow.member_uses import MemberUses, Stored, is_chaining, stored_members
from unsharp.lowering import arguments, containers, exceptions, generics, library_calls, members
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import (
    constructor_plan,
    docstrings,
    field_values,
    forms,
    generated,
    layout,
    methods,
    shapes,
    statics,
)
from unsharp.lowering.declarations.constructor_plan import Constructors, chains_to_own
from unsharp.lowering.declarations.early_assignment import EarlyAssignment, base_uses_object
from unsharp.lowering.declarations.folding import Folding
from unsharp.lowering.declarations.names import Names
from unsharp.model import bound
from unsharp.model.symbols import Method, TypeDefinition
from unsharp.model.types import NamedType, UnknownType, own_type
from unsharp.source import Trivia
from unsharp.tree import clone, walk


def lower_constructors(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    plan = ctx.plan(Constructors)
    found = sorted(plan.of[definition], key=lambda c: c is not plan.main[definition])
    first_root = next((c for c in found if not chains_to_own(c)), None)
    statements: list[core.Stmt] = []
    for constructor in found:
        if constructor is not found[0] or not shapes.shape_of(ctx, definition):
            lower = _Constructor(ctx, constructor, constructor is first_root).lower
            statements += methods.described(ctx, constructor, lower)
        elif not constructor.is_primary:
            statements += methods.described(ctx, constructor, list)
    return statements


class _Constructor:
    def __init__(self, ctx: Context, method: Method, declares_fields: bool) -> None:
        self._ctx = ctx
        self._method = method
        self._owner = owner_of(method)
        self._plan = ctx.plan(Constructors)
        # Only one constructor carries the hints and the comments of the fields.
        self._declares_fields = declares_fields
        self._fields = stored_members(self._owner, static=False)
        is_root = not chains_to_own(method)
        blank = [field for field in self._fields if is_root and field.initializer is None]
        self._early = EarlyAssignment(ctx.program, method, [*blank])
        self._left_to_body = [field for field in blank if field in self._early.assigned]
        self._factory = constructor_plan.factory_name(ctx, method)
        self._has_object = self._factory is None or method in self._plan.continued
        self._class = generated.new_self("cls")
        self._this = generated.new_self(
            "self" if self._has_object else snake_case(self._owner.name)
        )

    def lower(self) -> list[core.Stmt]:
        ctx = self._ctx
        name = (
            constructor_plan.initializer_name(ctx, self._method)
            if self._has_object
            else self._factory
        )
        function = methods.lower(
            ctx, self._method, core.Variable(name or ""), self._this, self._prologue
        )
        function.body = [part for statement in function.body for part in self._split(statement)]
        if self._declares_fields:
            for field in self._left_to_body:
                self._declare_in_body(field, function)
        if not self._has_object:
            return [self._as_factory(function)]
        if self._factory is None:
            return [] if self._is_needless(function) else [function]
        return [function, self._factory_around(function)] if self._needs_factory() else [function]

    def _needs_factory(self) -> bool:
        program, method = self._ctx.program, self._method
        if "abstract" in self._owner.modifiers:
            return False
        for sibling in self._plan.of[self._owner]:
            is_factory = (
                sibling not in self._plan.continued and sibling is not self._plan.main[self._owner]
            )
            if is_factory and self._plan.chained_to(sibling) is method:
                return True
        sharers = (method, *program.fact(Folding).absorbed.get(method, ()))
        calls = [call for c in sharers for call in program.fact(MemberUses).calls.get(c, ())]
        is_open = "public" in method.modifiers and not (program.entry_point and method.parameters)
        return is_open or not all(is_chaining(program, call) for call in calls)

    def _prologue(self) -> list[core.Stmt]:
        ctx = self._ctx
        statements = statics.trigger(ctx, self._owner)
        if chains_to_own(self._method):
            return self._call_own()
        if not self._has_object:
            statements.append(build.assign(clone(self._this), self._blank_object()))
        kept = [*self._kept_types(), *self._kept_parameters()]
        fields = [
            s for f in self._fields if f not in self._left_to_body for s in self._initialize(f)
        ]
        base = self._call_base()
        if self._must_precede(fields, base):
            return [*statements, *kept, *fields, *base]
        return [*statements, *base, *kept, *fields]

    def _must_precede(self, fields: list[core.Stmt], base: list[core.Stmt]) -> bool:
        """C# runs the initializers before the base constructor; Python programmers, after it."""
        if base and base_uses_object(self._ctx.program, self._owner):
            return True
        initializers = [field.initializer for field in self._fields if field.initializer]
        values = [s.value for s in fields if isinstance(s, core.Assign) and s.value]
        return effects.writes(*values) or any(
            isinstance(found, bound.FieldAccess | bound.PropertyAccess)
            and found.receiver is None
            and not self._ctx.fact(MemberUses).is_stable(found.member)
            for found in walk(*initializers)
        )

    def _blank_object(self) -> core.Expr:
        return build.method(clone(self._class), "__new__", clone(self._class))

    def _attribute(self, name: str) -> core.Attribute:
        return core.Attribute(clone(self._this), name)

    def _kept_types(self) -> list[core.Stmt]:
        ctx = self._ctx
        return [
            build.assign(
                self._attribute(generics.attribute(ctx, h)),
                generics.passed(ctx, h.parameter, h.need),
            )
            for h in generics.hidden_of_type(ctx, self._owner)
        ]

    def _kept_parameters(self) -> list[core.Stmt]:
        captured = constructor_plan.captured_parameters(self._ctx, self._owner)
        return [
            build.assign(self._attribute(name), core.Name(self._ctx.variable(parameter)))
            for parameter, name in captured.items()
            if self._method.is_primary
        ]

    def _initialize(self, field: Stored) -> list[core.Stmt]:
        ctx = self._ctx

        def assign() -> list[core.Stmt]:
            hint = (
                field_values.hint(ctx, field)
                if self._declares_fields and self._has_object
                else None
            )
            target = self._attribute(ctx.plan(Names).storage(field))
            return [core.Assign([target], field_values.initial_value(ctx, field), hint)]

        is_described = self._declares_fields and not forms.has_backing(ctx, field)
        return (
            docstrings.described(ctx, field, assign, is_spaced=False) if is_described else assign()
        )

    def _split(self, statement: core.Stmt) -> list[core.Stmt]:
        """`(A, B) = (null, 0)` as two assignments, so that each can have its hint."""
        match statement:
            case core.Assign([core.Display(_, targets)], core.Display(_, values)):
                are_fields = all(
                    isinstance(t, core.Attribute) and not effects.writes(t) for t in targets
                )
                is_short = all(isinstance(value, core.Name) for value in values)
                is_free = not effects.mentions(self._this.variable, *values) and not effects.writes(
                    *values
                )
                if are_fields and is_free and not is_short:
                    parts: list[core.Stmt] = [*map(build.assign, targets, values)]
                    return annotate(parts, statement.span, statement.trivia)
        return [statement]

    def _declare_in_body(self, field: Stored, function: core.Function) -> None:
        """Give a field's hint and comments to its first assignment."""
        ctx, name = self._ctx, self._ctx.plan(Names).storage(field)
        first: core.Stmt | None = None
        for found in walk(*function.body):
            match found:
                case core.Assign([core.Attribute(core.Name(variable), attribute)]):
                    if variable is self._this.variable and attribute == name:
                        first = found
                        if self._has_object and field in self._early.values:
                            found.hint = field_values.hint(ctx, field, self._early.values[field])
                        break
        described = docstrings.described(
            ctx, field, lambda: [first] if first else [], is_spaced=False
        )
        if first and first.trivia and None in first.trivia.leading[1:]:
            comments = filter(None, first.trivia.leading)
            first.trivia = Trivia([None, *comments], first.trivia.trailing)
        function.body[:0] = [statement for statement in described if statement is not first]

    def _call_own(self) -> list[core.Stmt]:
        ctx, callee = self._ctx, self._plan.chained_to(self._method)
        assert callee is not None
        if self._has_object:
            name = constructor_plan.initializer_name(ctx, callee)
            if name != "__init__":
                return build.evaluate(self._call(self._attribute(name)))
            # `self.__init__` may be that of a subclass.
            call = self._call(core.Attribute(layout.class_name(ctx, self._owner), name))
            _final_call(call).arguments.insert(0, clone(self._this))
            return build.evaluate(call)
        factory = constructor_plan.factory_name(ctx, callee)
        function = core.Attribute(clone(self._class), factory) if factory else clone(self._class)
        return [build.assign(clone(self._this), self._call(function))]

    def _call(self, function: core.Expr) -> core.Expr:
        chained = self._method.chained
        assert chained is not None
        assert chained.constructor is not None
        given = chained.type.arguments if isinstance(chained.type, NamedType) else ()
        call = arguments.call(self._ctx, function, chained.constructor, chained.arguments, given)
        _final_call(call).effect = Effect.WRITES
        return call

    def _call_base(self) -> list[core.Stmt]:
        ctx, chained = self._ctx, self._method.chained
        if chained is None or chained.type == own_type(self._owner):
            return []
        if callee := self._plan.chained_to(self._method):
            if not _does_anything(ctx, owner_of(callee)):
                return []
            name = constructor_plan.initializer_name(ctx, callee)
            holder = members.super_object(ctx) if name == "__init__" else clone(self._this)
            return build.evaluate(self._call(core.Attribute(holder, name, Effect.NONE)))
        if exceptions.is_exception(chained.type):
            return self._with_own_super(exceptions.initialize_base(ctx, chained, clone(self._this)))
        if isinstance(chained.type, UnknownType):
            return [self._initialize_base([ctx.value(a.value) for a in chained.arguments])]
        if chained.constructor and (chained.arguments or containers.has_state(ctx, self._owner)):
            made = library_calls.lower_library(ctx, chained)
            return [self._initialize_base(containers.base_arguments(made))]
        return []

    def _initialize_base(self, values: list[core.Expr]) -> core.Stmt:
        base = members.super_object(self._ctx)
        return core.Evaluate(build.method(base, "__init__", *values, effect=Effect.WRITES))

    def _with_own_super(self, statements: list[core.Stmt]) -> list[core.Stmt]:
        for found in walk(*statements):
            if isinstance(found, core.Attribute) and build.is_call(found.value, "super"):
                found.value = members.super_object(self._ctx)
        return statements

    def _is_needless(self, function: core.Function) -> bool:
        """Whether the inherited `__init__` does the same."""
        own = [parameter.variable for parameter in function.parameters[1:]]
        if self._method.trivia and self._method.trivia.doc:
            return False
        match function.body:
            case []:
                return not own
            case [core.Evaluate(core.Call(core.Attribute(holder, "__init__"), given))]:
                passed = [a.variable if isinstance(a, core.Name) else None for a in given]
                if passed != own or not build.is_call(holder, "super"):
                    return False
                is_named = self._ctx.fact(MemberUses).has_named_arguments(self._method)
                return not is_named and not any(p.default for p in function.parameters)
        return False

    def _as_factory(self, function: core.Function) -> core.Function:
        function.parameters[0] = core.Parameter(self._class.variable)
        function.decorators.insert(0, build.known("classmethod"))
        function.returns = build.known("Self")
        match function.body:
            case [core.Assign([core.Name()], value) as only]:
                function.body = [core.Return(value, span=only.span, trivia=only.trivia)]
            case _:
                generated.always_return(function, self._this)
        return function

    def _factory_around(self, initializer: core.Function) -> core.Function:
        parameters = generated.same_parameters(initializer.parameters[1:])
        self._this = made = generated.new_self(snake_case(self._owner.name))
        call = core.Call(
            self._attribute(initializer.variable.name), generated.passed_on(parameters)
        )
        body = [build.assign(clone(made), self._blank_object()), core.Evaluate(call)]
        return self._as_factory(generated.function(self._factory or "", [made, *parameters], body))


def _final_call(value: core.Expr) -> core.Call:
    call = value.value if isinstance(value, core.Sequence) else value
    assert isinstance(call, core.Call)
    return call


def _does_anything(ctx: Context, definition: TypeDefinition) -> bool:
    """Whether a class, or one of its bases, has anything to initialize."""
    for class_ in lineage(definition):
        constructors = ctx.plan(Constructors).of[class_]
        if any(c.parameters or (c.body and c.body.statements) for c in constructors):
            return True
        if stored_members(class_, static=False) or statics.static_constructor(class_):
            return True
        if generics.hidden_of_type(ctx, class_):
            return True
    base = lineage(definition)[-1].base
    return isinstance(base, UnknownType) or bool(base and exceptions.is_exception(base))
