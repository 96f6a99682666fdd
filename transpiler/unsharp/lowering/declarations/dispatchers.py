"""The method that stands for several overloads, with an `@overload` hint for each."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.invocation import parameters
from unsharp.lowering.plans import argument_forms, constructor_plan, docstrings, generated, layout
from unsharp.lowering.plans.argument_forms import ArgumentForm, BuiltIn, Class
from unsharp.lowering.plans.folding import Folding
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.overload_sets import OverloadSet, OverloadSets
from unsharp.lowering.values import generics, hints, reflection
from unsharp.model import types
from unsharp.model.symbols import Method, MethodKind, TypeDefinition
from unsharp.tree import clone


def add_dispatchers(ctx: Context, definition: TypeDefinition, body: list[core.Stmt]) -> None:
    """Each goes before the first of its overloads."""
    for found in ctx.plan(OverloadSets).declared_by.get(definition, ()):
        names = {_private_name(ctx, method) for method in found.methods}
        places = (
            i
            for i, s in enumerate(body)
            if isinstance(s, core.Function) and s.variable.name in names
        )
        at = next(places, len(body))
        body[at:at] = [*(_hint(ctx, found, form) for form in found.forms), _dispatcher(ctx, found)]


def _private_name(ctx: Context, method: Method) -> str:
    if method.kind is MethodKind.CONSTRUCTOR:
        return constructor_plan.initializer_name(ctx, method)
    return ctx.plan(Names).of(method)


def _function(
    ctx: Context, found: OverloadSet, given: list[core.Parameter], returns: core.Expr
) -> core.Function:
    first = found.methods[0]
    is_constructor = first.kind is MethodKind.CONSTRUCTOR
    name = "__init__" if is_constructor else ctx.plan(Names).shared(first)
    this = [] if first.is_static else [generated.new_self()]
    decorator = "staticmethod" if first.is_static else ""
    return generated.function(name, [*this, *given], [], returns, decorator)


def _hint(ctx: Context, found: OverloadSet, form: ArgumentForm) -> core.Function:
    method = form.method
    with ctx.inside(method.owner, method, None):
        given = generated.same_parameters(parameters.declared(ctx, method))
        returns = parameters.result_hint(ctx, method)
    passed = ctx.plan(OverloadSets).passed(method)
    for lowered, parameter in zip(given[len(given) - len(passed) :], passed, strict=True):
        folded = ctx.fact(Folding).defaults.get(parameter)
        if folded or not isinstance(lowered.default, core.Constant | None):
            lowered.default = build.constant(...)
        if folded and folded.constant is None and lowered.hint:
            lowered.hint = hints.optional(lowered.hint)
    if form.rest:
        item = types.element_type(method.parameters[-1].type) or types.OBJECT
        given[-1].kind, given[-1].hint = "star", hints.hint(ctx, item)
    function = _function(ctx, found, given, returns)
    function.body = [core.Evaluate(build.constant(...))]
    function.decorators.insert(0, build.known("overload"))
    function.is_async = method.is_async and not method.is_iterator
    return function


def _dispatcher(ctx: Context, found: OverloadSet) -> core.Function:
    args, kwargs = generated.parameter("args", "Any"), generated.parameter("kwargs", "Any")
    args.kind, kwargs.kind = "star", "keywords"
    gives_nothing = all(
        build.is_constant(parameters.result_hint(ctx, method), None) and not method.is_async
        for method in found.methods
    )
    returns = build.constant(None) if gives_nothing else build.known("Any")
    function = _function(ctx, found, [args, kwargs], returns)
    first = found.methods[0]
    holder = (
        layout.class_name(ctx, found.owner)
        if first.is_static
        else core.Name(function.parameters[0].variable)
    )
    cases = []
    # Type arguments that are passed as values come first, and would shift the others.
    for form in sorted(found.forms, key=lambda form: _hidden_count(ctx, form)):
        index = found.forms.index(form)
        given = _forwarded(ctx, form, core.Name(args.variable), core.Name(kwargs.variable))
        call = core.Call(core.Attribute(clone(holder), _private_name(ctx, form.method)), given)
        ending = core.Evaluate(call) if gives_nothing else core.Return(call)
        tested = argument_forms.tested_positions(form, found.forms[index + 1 :])
        cases.append(core.Case(_pattern(ctx, form, tested), None, [ending]))
    title = found.owner.name if function.variable.name == "__init__" else function.variable.name
    refusal = build.call("TypeError", build.constant(f"no form of {title}() takes these arguments"))
    cases.append(core.Case(core.CapturePattern(), None, [core.Raise(refusal)]))
    subject = py(
        "(*{args}, *{kwargs}.values())",
        args=core.Name(args.variable),
        kwargs=core.Name(kwargs.variable),
    )
    function.body = [core.Match(subject, cases)]
    described = filter(None, (docstrings.docstring(ctx, method) for method in found.methods))
    summaries = dict.fromkeys(text.partition("\n\n")[0] for text in described)
    function.docstring = "\n\n".join(summaries) or None
    return function


def _hidden_count(ctx: Context, form: ArgumentForm) -> int:
    return len(generics.type_parameters(ctx, form.method))


def _forwarded(
    ctx: Context, form: ArgumentForm, args: core.Name, kwargs: core.Name
) -> list[core.Expr]:
    keywords = core.Starred(kwargs, is_double=True)
    count = _hidden_count(ctx, form) + len(form.classes)
    if form.rest is None:
        return [core.Starred(args), keywords]
    first = [build.element(clone(args), index) for index in range(count)]
    rest = py(f"list({{args}}[{count}:])" if count else "list({args})", args=args)
    return [*first, rest, keywords]


def _pattern(ctx: Context, form: ArgumentForm, tested: set[int]) -> core.Pattern:
    def item(index: int) -> core.Pattern:
        return _class_pattern(ctx, form, index) if index in tested else core.CapturePattern()

    def sequence(count: int, is_open: bool = False) -> core.Pattern:
        star = [core.CapturePattern(is_star=True)] * is_open
        hidden = [core.CapturePattern() for _ in range(_hidden_count(ctx, form))]
        return core.SequencePattern([*hidden, *map(item, range(count)), *star])

    most = len(form.classes)
    if form.rest is None:
        return core.OrPattern([sequence(count) for count in range(form.required, most + 1)])
    if most in tested:
        return core.OrPattern([sequence(most), sequence(most + 1, is_open=True)])
    return sequence(most, is_open=True)


def _class_pattern(ctx: Context, form: ArgumentForm, index: int) -> core.Pattern:
    class_ = form.class_at(index)
    classes: list[Class] = [class_, BuiltIn.INT] if class_ is BuiltIn.FLOAT else [class_]
    options: list[core.Pattern] = [core.ClassPattern(_python_class(ctx, each)) for each in classes]
    if index < len(form.classes):
        parameter = ctx.plan(OverloadSets).passed(form.method)[index]
        is_nullable = isinstance(parameter.type, types.NullableType)
        if is_nullable or ctx.fact(Nullness).may_hold_null(parameter):
            options.append(core.ValuePattern(build.constant(None)))
    return core.OrPattern(options)


def _python_class(ctx: Context, class_: Class) -> core.Expr:
    if isinstance(class_, BuiltIn):
        return build.known(class_.value)
    if class_ is types.DECIMAL.definition:
        return build.known("Decimal")
    return reflection.runtime_class(ctx, types.own_type(class_))
