"""A test method as pytest wants it: its data, its skips, and what else its attributes say."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import owner_of
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import methods, static_setup, suite_equality
from unsharp.lowering.expressions.collections import sequences
from unsharp.lowering.values import generics, literals, type_tests
from unsharp.model import bound, suites, types
from unsharp.model.suites import Cases, Row
from unsharp.model.symbols import Attribute, Declaration, Method, TypeDefinition, TypeKind
from unsharp.representation.tasks import is_task
from unsharp.tree import Node, clone, replace_children, walk

_SKIPS = {"Ignore": "ignored", "Explicit": "runs only when asked for"}
_REPEATS = {"Repeat": "repeated", "Retry": "retried"}
_READ_ELSEWHERE = """InlineData DataRow MemberData ClassData DynamicData CombinatorialData
    PairwiseData Combinatorial Pairwise Sequential ExpectedException TestFixture TestClass"""
# They only describe a test, or say how it may be scheduled.
_HARMLESS = """Trait Category Description Author TestOf Property TestCategory TestProperty Owner
    Priority WorkItem Task Collection Parallelizable NonParallelizable DoNotParallelize Obsolete
    SuppressMessage ExcludeFromCodeCoverage SingleThreaded DisplayName GeneratedCode"""
_KNOWN = {*suites.MARKS, *_SKIPS, *_REPEATS, *_READ_ELSEWHERE.split(), *_HARMLESS.split()}


def mark_test(ctx: Context, method: Method, function: core.Function) -> None:
    assert method.owner is not None
    with ctx.inside(method.owner, None, None):
        marks = [*skips(ctx, method), *_parametrized(ctx, method, function)]
        _expect_exception(ctx, method, function)
        for name, decorator in _REPEATS.items():
            for attribute in method.attributes.get(name, ()):
                marks.append(build.call(decorator, *map(ctx.value, attribute.arguments[:1])))
    function.decorators = [
        d for d in function.decorators if getattr(d, "name", "") == "staticmethod"
    ]
    function.decorators += marks
    if method.is_async or is_task(method.type):
        function.decorators.append(build.known("run_async"))
    warn_of_unknown_attributes(ctx, method)


def warn_of_unknown_attributes(ctx: Context, declaration: Declaration) -> None:
    for attribute in (each for found in declaration.attributes.values() for each in found):
        name = suites.framework_name(attribute)
        if name == "Order":
            continue
        if name and (name not in _KNOWN or name != attribute.name or "Timeout" in attribute.named):
            what = "Timeout" if "Timeout" in attribute.named else attribute.name
            why = "its attribute is passed over"
            untranslated.may_differ(ctx, attribute.span, f"a test with [{what}]", why)


def skips(ctx: Context, declaration: Declaration) -> list[core.Expr]:
    marks = (each for name in (*suites.MARKS, "TestFixture") for each in _own(declaration, name))
    reasons = [_reason(mark) for mark in marks if not mark.arguments and mark.name != "TestCase"]
    for name, otherwise in _SKIPS.items():
        for mark in _own(declaration, name):
            reasons.append(next((str(v.constant) for v in mark.arguments), otherwise))
    return [_skip(reason) for reason in reasons if reason][:1]


def _own(declaration: Declaration, name: str) -> list[Attribute]:
    return declaration.attributes.get(name, [])


def _reason(mark: Attribute) -> str | None:
    """Why it is skipped, if it always is."""
    if "SkipUnless" in mark.named or "SkipWhen" in mark.named:
        return None
    for name in ("Skip", "Ignore", "IgnoreReason", "IgnoreMessage", "Explicit"):
        if name in mark.named and (value := mark.named[name].constant):
            return value if isinstance(value, str) else _SKIPS["Explicit"]
    return None


def _skip(reason: str) -> core.Expr:
    return py("pytest.mark.skip(reason={reason})", reason=build.constant(reason))


def _parametrized(ctx: Context, method: Method, function: core.Function) -> list[core.Expr]:
    found = ctx.program.cases.get(method, [])
    hidden = [parameter.variable for parameter in generics.type_parameters(ctx, method)]
    if (method.parameters and not found) or (hidden and any(cases.sources for cases in found)):
        # Without its parameters, pytest can run it and report that it fails.
        failure = untranslated.untranslated(ctx, method.span, "the data of this test")
        function.parameters = function.parameters[: not method.is_static]
        function.body = build.evaluate(failure)
        return []
    for parameter in function.parameters:
        parameter.default = None
        if parameter.variable.name == "request":  # pytest keeps this name for itself.
            parameter.variable.name = "request_"
    has_result = method.type != types.VOID and not is_task(method.type)
    has_result |= isinstance(method.type, types.NamedType) and bool(method.type.arguments)
    expected = [_expect_result(ctx, method, function)] if has_result and found else []
    if any(cases.sources for cases in found):
        function.body[:0] = _exact_decimals(ctx, method)
    marks = []
    for cases in found:
        names = [*hidden, *map(ctx.variable, cases.parameters), *expected]
        is_column = cases.parameters is not method.parameters
        marks.append((names, _values(ctx, method, cases, len(names), is_column)))
    if "Sequential" in method.attributes and len(marks) > 1:
        rows = build.call("list", build.call("zip_longest", *(values for _, values in marks)))
        marks = [([name for names, _ in marks for name in names], rows)]
    return [build.call("pytest.mark.parametrize", _spelled(names), rows) for names, rows in marks]


def _exact_decimals(ctx: Context, method: Method) -> list[core.Stmt]:
    """A row of objects may hold a `double` where the test takes a `decimal`."""
    names = [core.Name(ctx.variable(p)) for p in method.parameters if p.type == types.DECIMAL]
    return [
        build.assign(name, core.Call(literals.decimal_class(ctx), [build.call("str", clone(name))]))
        for name in names
    ]


def _spelled(variables: list[core.Variable]) -> core.Expr:
    names = [build.constant(variable) for variable in variables]
    return names[0] if len(names) == 1 else build.display("tuple", *names)


def _expect_result(ctx: Context, method: Method, function: core.Function) -> core.Variable:
    """`return x` becomes `assert x == expected`."""
    expected = core.Variable("expected")
    function.parameters.append(core.Parameter(expected, function.returns))
    function.returns = build.constant(None)
    result = method.type.arguments[0] if is_task(method.type) else method.type  # type: ignore[attr-defined]

    def change(found: Node) -> Node | list[Node]:
        if isinstance(found, core.Return) and found.value:
            test = suite_equality.equal(ctx, found.value, core.Name(expected), result)
            return [core.Assert(test, span=found.span, trivia=found.trivia), core.Return()]
        is_inner = isinstance(found, core.Function | core.Expr)
        return found if is_inner else replace_children(found, change)

    replace_children(function, change)
    if isinstance(function.body[-1], core.Return):
        function.body.pop()
    return expected


def _values(ctx: Context, method: Method, cases: Cases, count: int, is_column: bool) -> core.Expr:
    rows = [row_value(ctx, method, row) for row in cases.rows]
    parts = [_source(ctx, method, source, count, is_column) for source in cases.sources]
    joined: core.Expr = build.display("list", *rows, *map(core.Starred, parts))
    joined = parts[0] if len(parts) == 1 and not rows else joined
    if not any(map(_is_from_input, cases.sources)):
        return joined
    # The class that holds the data may not exist yet, and may be this very one.
    return build.call("LateCases", build.lambda_([], joined, "cases"))


def _is_from_input(source: bound.Expr) -> bool:
    members = (
        getattr(n, name, None) for n in walk(source) for name in ("member", "method", "constructor")
    )
    return any(
        member and not member.is_library and member.owner.kind is not TypeKind.ENUM
        for member in members
    )


def _source(
    ctx: Context, method: Method, source: bound.Expr, count: int, is_column: bool
) -> core.Expr:
    """With one name, pytest wants bare values, where the frameworks also take rows of one."""
    assert isinstance(source, bound.Call)
    rows = sequences.iterable(ctx, source.arguments[0].value)
    item = source.type_arguments[0]
    if is_column or count > 1 or types.is_named(item, "NUnit.Framework.TestCaseData"):
        return rows
    if types.find_supertype(bound.unconverted(source.arguments[0].value).type, "Xunit.TheoryData"):
        return rows
    if item == types.ArrayType(types.OBJECT):
        return py("[row[0] for row in {rows}]", rows=rows)
    if item == types.OBJECT or types.element_type(item) == method.parameters[0].type:
        return build.call("single_values", rows)
    return rows


def row_value(ctx: Context, method: Method, row: Row, is_bare: bool = True) -> core.Expr:
    values = generics.type_arguments(ctx, method, row.type_arguments)
    values += [_constant(ctx, owner_of(method), value) for value in row.values]
    options: list[core.Expr] = []
    for name in ("TestName", "DisplayName"):
        if name in row.attribute.named and row.attribute.named[name].constant:
            options.append(core.Keyword("id", build.constant(row.attribute.named[name].constant)))
    if reason := _reason(row.attribute):
        options.append(core.Keyword("marks", _skip(reason)))
    values = values if is_bare else [build.display("tuple", *values)]
    if options:
        return build.call("pytest.param", *values, *options)
    return values[0] if len(values) == 1 else build.display("tuple", *values)


def _constant(ctx: Context, owner: TypeDefinition, value: bound.Expr) -> core.Expr:
    if value.constant is not None:
        return methods.constant_in_class_body(ctx, value, owner)
    return static_setup.unqualified(ctx, owner, ctx.value(value))


def _expect_exception(ctx: Context, method: Method, function: core.Function) -> None:
    for attribute in method.attributes.get("ExpectedException", ()):
        named = [value.operand for value in attribute.arguments if isinstance(value, bound.TypeOf)]
        class_ = type_tests.tested_class(ctx, named[0]) if named else build.known("Exception")
        caught = build.temporary("caught")
        is_exact = bool(named) and "AllowDerivedTypes" not in attribute.named
        raises = core.WithItem(build.call("pytest.raises", class_), caught if is_exact else None)
        function.body = [core.With([raises], function.body)]
        if is_exact:
            function.body.append(core.Assert(exactly(caught, class_)))


def exactly(caught: core.Name, class_: core.Expr) -> core.Expr:
    """Whether `pytest.raises` caught this very class, and no subclass."""
    operator = "in" if isinstance(class_, core.Display) else "is"
    return build.compare(core.Attribute(clone(caught), "type"), operator, clone(class_))
