"""A class of tests as pytest wants it: named `Test...`, without `__init__`, and set up by hooks."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import Hierarchy, first_declaration, lineage
from unsharp.flow.members.member_uses import methods_of
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import constructors, suite_marks
from unsharp.lowering.plans import generated, layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.suite_names import HOOKS, Suites
from unsharp.model import suites, types
from unsharp.model.suites import Framework
from unsharp.model.symbols import Method, MethodKind, Parameter, TypeDefinition
from unsharp.representation.tasks import is_task
from unsharp.tree import clone, walk

_INITIALIZER = "_initialize"
_BEFORE_EACH, _AFTER_EACH = ("SetUp", "TestInitialize"), ("TearDown", "TestCleanup")
_BEFORE_ALL = ("OneTimeSetUp", "TestFixtureSetUp", "ClassInitialize")
_AFTER_ALL = ("OneTimeTearDown", "TestFixtureTearDown", "ClassCleanup")


def finish_class(ctx: Context, definition: TypeDefinition, class_: core.Class) -> None:
    found = ctx.fact(Suites)
    _warn_of_wider_set_up(ctx, definition)
    name = class_.variable.name
    is_beside_tests = definition.span.file in {holder.span.file for holder in found.holders}
    if name.startswith("Test") and definition not in found.holders and is_beside_tests:
        marker = core.Name(core.Variable("__test__"))
        class_.body.insert(0, build.assign(marker, build.constant(False)))
    if definition not in found.family:
        return
    suite_marks.warn_of_unknown_attributes(ctx, definition)
    class_.decorators[:0] = suite_marks.skips(ctx, definition)
    class_.body = [s for s in class_.body if _name_of(s) not in ("__enter__", "__exit__")]
    _rename_initializer(ctx, definition, class_)
    _order_tests(ctx, definition, class_)
    if definition in found.collected:
        _Hooks(ctx, definition, class_).add()


def _warn_of_wider_set_up(ctx: Context, definition: TypeDefinition) -> None:
    for declaration in (definition, *definition.members):
        for name in ("SetUpFixture", "AssemblyInitialize", "AssemblyCleanup"):
            for mark in declaration.attributes.get(name, ()):
                untranslated.may_differ(ctx, mark.span, f"[{name}]", "nothing runs it")


def _name_of(statement: core.Stmt) -> str:
    return statement.variable.name if isinstance(statement, core.Function) else ""


def _rename_initializer(ctx: Context, definition: TypeDefinition, class_: core.Class) -> None:
    base = next(iter(lineage(definition)[1:]), None)
    for function in class_.body:
        if isinstance(function, core.Function) and function.variable.name == "__init__":
            function.variable.name = _INITIALIZER
    uses = (n for n in walk(*class_.body) if isinstance(n, core.Attribute) and n.name == "__init__")
    for found in uses:
        if not build.is_call(found.value, "super") or base in ctx.fact(Suites).family:
            found.name = _INITIALIZER
    if base and base not in ctx.fact(Suites).family:
        target = core.Name(core.Variable("__init__"))
        class_.body.insert(0, build.assign(target, py("object.__init__")))


def _order_tests(ctx: Context, definition: TypeDefinition, class_: core.Class) -> None:
    """pytest runs them as they stand, and NUnit first those with `[Order(n)]`."""
    ranks = {
        ctx.plan(Names).of(member): mark.arguments[0].constant or 0
        for member in definition.members
        for mark in member.attributes.get("Order", ())
        if mark.arguments and suites.is_test(member)
    }
    places = [i for i, s in enumerate(class_.body) if ranks and _name_of(s).startswith("test")]
    tests = [class_.body[place] for place in places]
    tests.sort(key=lambda test: (_name_of(test) not in ranks, ranks.get(_name_of(test), 0)))
    for place, test in zip(places, tests, strict=True):
        class_.body[place] = test


class _Hooks:
    """Each collected class has hooks of its own, which call what it and its bases declare."""

    def __init__(self, ctx: Context, definition: TypeDefinition, class_: core.Class) -> None:
        self._ctx = ctx
        self._definition = definition
        self._class = class_
        self._self, self._cls = generated.new_self(), generated.new_self("cls")
        self._steps: dict[str, list[core.Stmt]] = {name: [] for name in HOOKS}
        self._framework = suites.framework_of(suites.tests_of(definition)[0])

    def add(self) -> None:
        before_all, after_all = self._marked(_BEFORE_ALL), self._marked(_AFTER_ALL)[::-1]
        is_ordered = any("Order" in test.attributes for test in suites.tests_of(self._definition))
        # NUnit runs all the tests of a class on one object.
        is_shared = is_ordered or not all(m.is_static for m in (*before_all, *after_all))
        owner: core.Expr = self._cls
        if is_shared:
            owner = core.Attribute(self._cls, "_shared")
            self._steps["setup_class"].append(build.assign(clone(owner), py("{c}()", c=self._cls)))
            state = py("vars({this}._shared)", this=clone(self._self))
            own = core.Attribute(clone(self._self), "__dict__")
            self._steps["setup_method"].append(build.assign(own, state))
        first, last = ("setup_class", "teardown_class") if is_shared else HOOKS[:2]
        this = owner if is_shared else self._self
        request = self._construct(first, this)
        self._steps["setup_class"] += [self._call(owner, method) for method in before_all]
        self._steps["setup_method"] += [
            self._call(self._self, m) for m in self._marked(_BEFORE_EACH)
        ]
        after_each = self._marked(_AFTER_EACH)[::-1]
        self._steps["teardown_method"] += [self._call(self._self, method) for method in after_each]
        self._steps["teardown_class"][:0] = [self._call(owner, method) for method in after_all]
        self._steps[first] += [self._call(this, m) for m in _starters(self._definition)]
        self._steps[last] += [self._call(this, m) for m in _disposers(self._definition)]
        hooks = [self._hook(name, steps, request) for name, steps in self._steps.items() if steps]
        body = self._class.body
        at = next((i for i, s in enumerate(body) if _name_of(s).startswith("test")), len(body))
        body[at:at] = filter(None, hooks)

    def _marked(self, names: tuple[str, ...]) -> list[Method]:
        """Those of the first base come first. An override stands for what it overrides."""
        declared = (m for class_ in reversed(lineage(self._definition)) for m in class_.members)
        found = (
            m for m in declared if isinstance(m, Method) and any(n in m.attributes for n in names)
        )
        return list({first_declaration(method): method for method in found}.values())

    def _call(self, holder: core.Expr, method: Method) -> core.Stmt:
        unused = [build.constant(None) for _ in method.parameters]  # MSTest's TestContext.
        name = self._ctx.plan(Names).of(method)
        call: core.Expr = build.method(clone(holder), name, *unused, effect=Effect.WRITES)
        if method.is_async or is_task(method.type):
            call = build.call("run_awaitable", call, effect=Effect.WRITES)
        return core.Evaluate(call)

    def _construct(self, hook: str, this: core.Expr) -> tuple[core.Parameter, core.Expr] | None:
        """For `[TestFixture(1)]`, gives the parameter and the decorator of a pytest fixture."""
        ctx = self._ctx
        declared = methods_of(self._definition, MethodKind.CONSTRUCTOR)
        constructor = max(declared, key=lambda c: "public" in c.modifiers, default=None)
        has_initializer = any(_name_of(s) == _INITIALIZER for s in self._class.body)
        if constructor is None or not (has_initializer or self._base_initializes()):
            return None
        request = None
        if rows := [row for cases in ctx.program.cases.get(constructor, ()) for row in cases.rows]:
            parameter = generated.parameter("request", "pytest.FixtureRequest")
            given: list[core.Expr] = [
                core.Starred(core.Attribute(core.Name(parameter.variable), "param"))
            ]
            listed = [suite_marks.row_value(ctx, constructor, row, False) for row in rows]
            decorator = py(
                "pytest.fixture(autouse=True, params={rows})", rows=build.display("list", *listed)
            )
            request = parameter, decorator
        else:
            given = [self._fixture(parameter) for parameter in constructor.parameters]
        call = build.method(clone(this), _INITIALIZER, *given, effect=Effect.WRITES)
        if not has_initializer and lineage(self._definition)[1] not in ctx.fact(Suites).family:
            base = layout.class_name(ctx, lineage(self._definition)[1])
            call = build.method(base, "__init__", clone(this), *given, effect=Effect.WRITES)
        self._steps[hook].append(core.Evaluate(call))
        return request

    def _base_initializes(self) -> bool:
        bases = lineage(self._definition)[1:]
        return bool(bases) and constructors.does_anything(self._ctx, bases[0])

    def _fixture(self, parameter: Parameter) -> core.Expr:
        """What xUnit passes to a constructor."""
        ctx, type_ = self._ctx, parameter.type
        if types.is_named(type_, "Xunit.Abstractions.ITestOutputHelper"):
            return py("sys.stdout")
        definition = types.user_definition(type_)
        if definition is None or self._framework is not Framework.XUNIT:
            return untranslated.untranslated(ctx, parameter.span, "this argument of a test class")
        class_ = layout.class_name(ctx, definition)
        listed = types.supertypes(types.own_type(self._definition))
        if not any(
            t.definition.name == "IClassFixture" and t.arguments == (type_,) for t in listed
        ):
            return build.call("shared_fixture", class_, effect=Effect.WRITES)
        held = core.Attribute(self._cls, f"_{ctx.spell(definition.name)}_instance")
        self._steps["setup_class"].append(build.assign(clone(held), core.Call(class_, [])))
        self._steps["setup_class"] += [self._call(held, m) for m in _starters(definition)]
        self._steps["teardown_class"] += [self._call(held, m) for m in _disposers(definition)]
        return core.Attribute(clone(self._self), held.name)

    def _hook(
        self, name: str, steps: list[core.Stmt], request: tuple[core.Parameter, core.Expr] | None
    ) -> core.Function | None:
        if name.endswith("class"):
            cls = generated.new_self("cls")
            return generated.function(
                name, [cls], _owned_by(cls, self._cls, steps), None, "classmethod"
            )
        this = generated.new_self()
        steps = _owned_by(this, self._self, steps)
        if request and name == "setup_method":
            function = generated.function("_prepare", [this, request[0]], steps)
            function.decorators.append(request[1])
            return function
        if own := self._only_used_by(steps[0]):
            own.variable.name = name
            own.body += _owned_by(core.Name(own.parameters[0].variable), this, steps[1:])
            return None
        return generated.function(name, [this], steps)

    def _only_used_by(self, step: core.Stmt) -> core.Function | None:
        """The method that the step calls, if that can itself be the hook."""
        ctx, definition = self._ctx, self._definition
        match step:
            case core.Evaluate(core.Call(core.Attribute(core.Name(), name), [])):
                found = next((s for s in self._class.body if _name_of(s) == name), None)
            case _:
                return None
        if not isinstance(found, core.Function) or found.decorators:
            return None
        if len(lineage(definition)) > 1 or ctx.fact(Hierarchy).is_extended(definition):
            return None
        mentions = sum(isinstance(n, core.Attribute) and n.name == name for n in walk(self._class))
        is_plain = not any(isinstance(inner, core.Return) for inner in walk(*found.body))
        return found if is_plain and not mentions else None


def _owned_by(own: core.Name, placeholder: core.Name, steps: list[core.Stmt]) -> list[core.Stmt]:
    """Each function needs a variable of its own for `self`."""
    copies = [clone(step) for step in steps]
    for found in walk(*copies):
        if isinstance(found, core.Name) and found.variable is placeholder.variable:
            found.variable = own.variable
    return copies


def _implementing(definition: TypeDefinition, *names: str) -> list[Method]:
    pairs = (pair for class_ in lineage(definition) for pair in class_.implementations)
    found = {w.name: g for w, g in pairs if w.is_library and w.name in names}
    return [method for name in names if isinstance(method := found.get(name), Method)]


def _starters(definition: TypeDefinition) -> list[Method]:
    return _implementing(definition, "InitializeAsync")


def _disposers(definition: TypeDefinition) -> list[Method]:
    return _implementing(definition, "DisposeAsync", "Dispose")
