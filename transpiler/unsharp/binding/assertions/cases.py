"""The data of parametrized tests, from their attributes.

Each row is also bound as a call of its test, in a method that nothing prints. So the analyses see
that `[InlineData(null)]` passes null.
"""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.binding import pending
from unsharp.binding.assertions.expansion import Code, Expansion, Prebound
from unsharp.binding.context import Context
from unsharp.binding.expressions import converting, values
from unsharp.binding.findings import Findings
from unsharp.binding.rules import relations
from unsharp.binding.statements import bodies
from unsharp.model import bound, types
from unsharp.model.suites import CASES, Cases, Framework, Row, is_test
from unsharp.model.symbols import Attribute, Field, Method, MethodKind, Parameter, TypeDefinition
from unsharp.model.types import ArrayType, NamedType, Type
from unsharp.syntax import nodes as syntax
from unsharp.tree import clone

_ROWS = ("InlineData", "TestCase", "DataRow")
_SOURCES = ("MemberData", "ClassData", "TestCaseSource", "DynamicData")
_LISTS = ("Values", "CombinatorialValues")
_EXPECTED = ("ExpectedResult", "Result")


def bind_cases(ctx: Context, definition: TypeDefinition) -> None:
    """`ctx` stands inside the class."""
    holder = Method(CASES, types.VOID, owner=definition, is_implicit=True, span=definition.span)
    ctx = bodies.enter(ctx._replace(findings=Findings(), member=holder, has_this=True), holder)
    found = ctx.compilation.program.cases
    code: list[bound.Expr] = []
    for method in definition.members:
        if isinstance(method, Method) and (is_test(method) or _fixtures(method)):
            reader = _Reader(ctx, method)
            found[method] = reader.cases()
            code += reader.code
    if code:
        holder.body = bound.Block([bound.Evaluate(value, span=value.span) for value in code])
        definition.members.append(holder)


def _fixtures(method: Method) -> list[Attribute]:
    """`[TestFixture(1, 2)]` gives a constructor its arguments."""
    if method.kind is not MethodKind.CONSTRUCTOR or not (method.owner and method.parameters):
        return []
    listed = method.owner.attributes.get("TestFixture", [])
    return [each for each in listed if len(each.arguments) == len(method.parameters)]


def _named(holder: Method | Parameter, names: tuple[str, ...]) -> list[Attribute]:
    return [attribute for name in names for attribute in holder.attributes.get(name, ())]


class _Reader:
    def __init__(self, ctx: Context, method: Method) -> None:
        self._ctx = ctx
        self._method = method
        self._ex = Expansion(ctx, syntax.This(method.span), Framework.XUNIT)
        # Every expression that was made, so that it becomes part of the program.
        self.code: list[bound.Expr] = []

    def cases(self) -> list[Cases]:
        """Every combination of these is a test. It is empty if a parameter has no data."""
        method = self._method
        marks = [*_named(method, _ROWS), *_fixtures(method)]
        marks += [m for m in _named(method, ("Test",)) if any(n in m.named for n in _EXPECTED)]
        rows = [row for mark in marks if (row := self._row(mark))]
        sources = [self._source(mark) for mark in _named(method, _SOURCES)]
        if len(rows) < len(marks) or None in sources:
            return []
        if rows or sources:
            return [Cases(method.parameters, rows, list(filter(None, sources)))]
        columns = [Cases([p], sources=list(self._column(p))) for p in method.parameters]
        return columns if all(column.sources for column in columns) else []

    def _row(self, mark: Attribute) -> Row | None:
        method = self._method
        given = _spread(mark.arguments, method.parameters)
        passed: list[bound.Expr] = []
        inferred = _type_arguments(method, given)
        for index, parameter in enumerate(method.parameters):
            rest = given[index:]
            if parameter.is_params and not (len(rest) == 1 and _is_array_or_null(rest[0])):
                items = bound.Collection(rest, type=ArrayType(types.OBJECT), span=mark.span)
                given[index:] = rest = [items]
            value = rest[0] if rest else parameter.default and clone(parameter.default)
            if value is None:
                return None
            passed.append(self._converted(value, types.substitute(parameter.type, inferred)))
        if len(given) > len(passed):
            return None
        arguments = [
            bound.Argument(value, parameter, is_named=True, span=value.span)
            for value, parameter in zip(passed, method.parameters, strict=True)
        ]
        self.code.append(self._call(arguments, mark, tuple(inferred.values())))
        expected = [mark.named[name] for name in _EXPECTED if name in mark.named]
        results = [self._converted(value, bodies.returned_type(method)) for value in expected]
        self.code += results
        return Row([*passed, *results], mark, tuple(inferred.values()))

    def _call(
        self, arguments: list[bound.Argument], mark: Attribute, given: tuple[Type, ...]
    ) -> bound.Expr:
        method = self._method
        assert method.owner is not None
        owner = types.own_type(method.owner)
        if method.kind is MethodKind.CONSTRUCTOR:
            return bound.New(method, arguments, type=owner, span=mark.span)
        this = None if method.is_static else bound.This(type=owner, span=mark.span)
        return bound.Call(this, method, owner, arguments, given, type=method.type, span=mark.span)

    def _converted(self, value: bound.Expr, target: Type) -> bound.Expr:
        """An attribute cannot hold a `decimal` or a date, so the frameworks convert."""
        plain = types.without_nullable(target)
        holds_objects = value.type != target and value.type == ArrayType(types.OBJECT)
        if holds_objects and isinstance(value, bound.Collection) and isinstance(target, ArrayType):
            items = [self._converted(_unboxed(item), target.element) for item in value.items]
            return bound.Collection(items, type=target, span=value.span)
        ctx = self._ctx._replace(findings=Findings())
        converted = converting.convert(ctx, value, target)
        if ctx.findings.found and value.type == types.STRING and isinstance(plain, NamedType):
            parsed = self._ex.code("{0}.Parse({1})", self._type(plain), _written(value))
            if self._ex.compiles(parsed):
                return values.converted(ctx, parsed, target)
        if ctx.findings.found:
            ctx = ctx._replace(findings=Findings())
            converted = converting.cast(ctx, value, target, value.span)
        return value if ctx.findings.found else converted

    def _type(self, type_: Type) -> Code:
        span = self._method.span
        return Prebound(span, lambda _: pending.Qualifier(type_, type=pending.TYPELESS, span=span))

    def _kept(self, source: Code) -> bound.Expr | None:
        whole = self._ex.first_valid("Check.Data({0}) | Check.Data({0}.Cast<object>())", source)
        if not self._ex.compiles(whole):
            return None
        self.code.append(values.value(self._ctx, whole))
        return self.code[-1]

    def _source(self, mark: Attribute) -> bound.Expr | None:
        """`[MemberData(nameof(Rows), 3, MemberType = typeof(Data))]`, in any of its spellings."""
        ex, owner = self._ex, self._method.owner
        assert owner is not None
        given = [*mark.arguments, *mark.named.values()]
        holders = [value.operand for value in given if isinstance(value, bound.TypeOf)]
        at = next((i for i, v in enumerate(mark.arguments) if isinstance(v.constant, str)), None)
        if at is None:
            return self._kept(self._new(holders[0])) if holders else None
        is_own = mark.name == "MemberData" and "MemberType" not in mark.named
        holder = types.own_type(owner) if is_own or not holders else holders[-1]
        member = self._ctx.compilation.members.named(holder, mark.arguments[at].constant)
        if not (member and member[0].member.is_static and isinstance(holder, NamedType)):
            return None
        passed = mark.arguments[at + 1 :] if mark.name != "DynamicData" else []
        source = ex.member(self._type(holder), member[0].member.name)
        if isinstance(method := member[0].member, Method):
            pairs = zip(_spread(passed, method.parameters), method.parameters, strict=False)
            written = [_written(self._converted(value, p.type)) for value, p in pairs]
            source = syntax.Invocation(
                ex.span, source, [syntax.Argument(ex.span, v) for v in written]
            )
        # The frameworks read private members too.
        inside = self._ctx._replace(owner=member[0].member.owner)
        return self._kept(Prebound(ex.span, lambda _: values.value(inside, source)))

    def _new(self, type_: Type) -> Code:
        return self._ex.converted(self._ex.code("new()"), type_)

    def _column(self, parameter: Parameter) -> Iterator[bound.Expr]:
        ex, type_ = self._ex, parameter.type
        sources: list[Code] = []
        for mark in _named(parameter, _LISTS):
            if given := _spread(mark.arguments, [parameter, parameter]):
                sources.append(self._array(given, type_))
        for mark in _named(parameter, ("Range", "CombinatorialRange", "Random")):
            if all(isinstance(value.constant, int | float) for value in mark.arguments):
                sources.append(self._numbers(mark, type_))
        yield from filter(None, map(self._source, _named(parameter, ("ValueSource",))))
        is_open = _named(parameter, _LISTS) or _named(self._method, ("CombinatorialData",))
        if is_open and not sources and type_ == types.BOOL:
            sources.append(ex.code("new[] { false, true }"))
        elif is_open and not sources and isinstance(type_, NamedType) and relations.is_enum(type_):
            named = [m.name for m in type_.definition.members if isinstance(m, Field)]
            sources += [ex.array([ex.member(self._type(type_), name) for name in named])] * bool(
                named
            )
        yield from filter(None, map(self._kept, sources))

    def _array(self, given: list[bound.Expr], type_: Type) -> Code:
        items = [self._converted(value, type_) for value in given]
        return _written(bound.Collection(items, type=ArrayType(type_), span=self._method.span))

    def _numbers(self, mark: Attribute, type_: Type) -> Code:
        ex, given = self._ex, [_written(value) for value in mark.arguments]
        if mark.name == "Random":
            limits = given[:-1] or [
                ex.code("0"),
                ex.code("1" if types.is_floating(type_) else "int.MaxValue"),
            ]
            is_distinct = any(v.constant for n, v in mark.named.items() if n == "Distinct")
            method = (
                "Floats" if types.is_floating(type_) else "Distinct" if is_distinct else "Integers"
            )
            return ex.code(f"Check.Random{method}({{0}}, {{1}}, {{2}})", *limits, given[-1])
        start, end, *steps = (value.constant for value in mark.arguments)
        if mark.name == "CombinatorialRange" and not steps:
            end += start - 1
        step = steps[0] if steps else 1 if end >= start else -1
        if type_ == types.INT:
            return ex.code(f"Check.Range({start}, {end + (1 if step > 0 else -1)}, {step})")
        numbers = (start + index * step for index in range(int((end - start) / step + 1e-9) + 1))
        return self._array(
            [bound.Literal(type=mark.arguments[0].type, constant=n) for n in numbers], type_
        )


def _type_arguments(method: Method, given: list[bound.Expr]) -> dict[types.TypeParameter, Type]:
    """Of a generic test: the type of the first value that shows each."""
    shown: dict[Type | None, Type | None] = {}
    for parameter, value in zip(method.parameters, given, strict=False):
        if not bound.is_null(value):
            shown.setdefault(parameter.type, value.type)
            shown.setdefault(types.element_type(parameter.type), types.element_type(value.type))
    return {each: shown.get(each) or types.OBJECT for each in method.type_parameters}


def _written(value: bound.Expr) -> Code:
    return Prebound(value.span, lambda _: clone(value))


def _is_array_or_null(value: bound.Expr) -> bool:
    return isinstance(value.type, ArrayType) or bound.is_null(value)


def _unboxed(value: bound.Expr) -> bound.Expr:
    is_widened = isinstance(value, bound.Convert) and value.type == types.OBJECT
    return value.operand if is_widened and isinstance(value, bound.Convert) else value


def _spread(given: list[bound.Expr], parameters: list[Parameter]) -> list[bound.Expr]:
    """An attribute takes `params object[]`, so `new object[] { 1, 2 }` is two values."""
    match given:
        case [bound.Collection(items, type=ArrayType(element)) as array]:
            is_one_value = (
                len(parameters) == 1
                and types.element_type(parameters[0].type)
                and (element != types.OBJECT or parameters[0].type == array.type)
            )
            if types.can_be_null(element) and not is_one_value:
                return list(map(_unboxed, items))
    return list(given)
