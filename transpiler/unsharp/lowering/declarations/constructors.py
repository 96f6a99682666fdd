"""Constructors, with the field initializers that run in them."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import snake_case
from unsharp.flow.members.hierarchy import lineage, owner_of
from unsharp.flow.members.member_uses import MemberUses, is_chaining, stored_members
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import data_classes, factories, instance_fields, methods
from unsharp.lowering.expressions.invocation import arguments, library_calls, members
from unsharp.lowering.expressions.storage import static_members
from unsharp.lowering.plans import constructor_plan, generated, layout, statics
from unsharp.lowering.plans.constructor_plan import Constructors, chains_to_own
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.values import containers, exceptions, generics, shapes
from unsharp.model import bound
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, UnknownType, own_type, user_definition
from unsharp.tree import clone, walk


def lower_constructors(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    plan = ctx.plan(Constructors)
    found = sorted(plan.of[definition], key=lambda c: c is not plan.main[definition])
    first_root = next((c for c in found if not chains_to_own(c)), None)
    statements: list[core.Stmt] = []
    for constructor in found:
        if constructor is not plan.main[definition] or not shapes.shape_of(ctx, definition):
            lower = _Constructor(ctx, constructor, constructor is first_root).lower
            statements += methods.described(ctx, constructor, lower)
        elif not constructor.is_primary:
            statements += methods.described(ctx, constructor, list)
    factories.call_init_where_possible(statements, bool(ctx.program.entry_point))
    return statements


class _Constructor:
    def __init__(self, ctx: Context, method: Method, declares_fields: bool) -> None:
        self._ctx = ctx
        self._method = method
        self._owner = owner_of(method)
        self._plan = ctx.plan(Constructors)
        self._factory = constructor_plan.factory_name(ctx, method)
        self._has_object = self._factory is None or method in self._plan.continued
        self._class = generated.new_self("cls")
        self._this = generated.new_self("self" if self._has_object else _instance_name(self._owner))
        is_root = not chains_to_own(method)
        self._fields = (
            instance_fields.InstanceFields(ctx, method, self._this, declares_fields)
            if is_root
            else None
        )

    def lower(self) -> list[core.Stmt]:
        ctx, method = self._ctx, self._method
        name = None if self._has_object else self._factory
        variable = core.Variable(name or constructor_plan.initializer_name(ctx, method))
        function = methods.lower(ctx, method, variable, self._this, self._prologue)
        if self._fields:
            self._fields.declare_in(function)
        if not self._has_object:
            return [self._as_factory(function)]
        if self._factory is None:
            return [] if self._is_needless(function) else [function]
        return [function, self._factory_around(function)] if self._needs_factory() else [function]

    def _needs_factory(self) -> bool:
        program, method = self._ctx.program, self._method
        if "abstract" in self._owner.modifiers:
            return False
        with_object = {self._plan.main[self._owner], *self._plan.continued}
        factories = (
            sibling for sibling in self._plan.of[self._owner] if sibling not in with_object
        )
        if method in map(self._plan.chained_to, factories):
            return True
        sharers = (method, *program.fact(Folding).absorbed.get(method, ()))
        calls = [call for c in sharers for call in program.fact(MemberUses).calls.get(c, ())]
        if method in self._plan.shared:
            made = (c for c in calls if isinstance(c, bound.New) and not is_chaining(program, c))
            return not all(members.shared_form(self._ctx, method, new.arguments) for new in made)
        is_open = "public" in method.modifiers and not (program.entry_point and method.parameters)
        return is_open or not all(is_chaining(program, call) for call in calls)

    def _prologue(self) -> list[core.Stmt]:
        if self._fields is None:
            chained = self._method.chained
            runs_code = chained and any(a.value.constant is None for a in chained.arguments)
            started = static_members.trigger(self._ctx, self._owner) if runs_code else []
            return [*started, *self._call_own()]
        is_zeroing = self._method.is_implicit and self._owner.kind is TypeKind.STRUCT
        statements = [] if is_zeroing else static_members.trigger(self._ctx, self._owner)
        if not self._has_object:
            statements.append(build.assign(clone(self._this), self._blank_object()))
        return [*statements, *self._fields.around(self._call_base)]

    def _blank_object(self) -> core.Expr:
        return build.method(clone(self._class), "__new__", clone(self._class))

    def _attribute(self, name: str) -> core.Attribute:
        return core.Attribute(clone(self._this), name)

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
            if not does_anything(ctx, owner_of(callee)):
                return []
            name = constructor_plan.initializer_name(ctx, callee)
            holder = members.super_object(ctx) if name == "__init__" else clone(self._this)
            return build.evaluate(self._call(core.Attribute(holder, name, Effect.NONE)))
        if (base := user_definition(chained.type)) and chained.arguments:
            return data_classes.copy_fields(
                ctx, base, ctx.value(chained.arguments[0].value), self._this
            )
        if exceptions.is_exception(chained.type) and chained.constructor:
            made = library_calls.lower_library(ctx, chained)
            return self._with_own_super(exceptions.initialize_base(ctx, made, clone(self._this)))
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
        self._this = made = generated.new_self(_instance_name(self._owner))
        call = core.Call(
            self._attribute(initializer.variable.name), generated.passed_on(parameters)
        )
        body = [build.assign(clone(made), self._blank_object()), core.Evaluate(call)]
        return self._as_factory(generated.function(self._factory or "", [made, *parameters], body))


def _instance_name(definition: TypeDefinition) -> str:
    """The last word of the class's name."""
    return snake_case(definition.name).strip("_").rpartition("_")[2] or "made"


def _final_call(value: core.Expr) -> core.Call:
    call = value.value if isinstance(value, core.Sequence) else value
    assert isinstance(call, core.Call)
    return call


def does_anything(ctx: Context, definition: TypeDefinition) -> bool:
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
