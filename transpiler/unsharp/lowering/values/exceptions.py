"""Which Python class stands for each exception, and how one is made, thrown and read."""

from __future__ import annotations

import builtins
import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.control.handlers import Handlers, library_ancestor
from unsharp.flow.control.handlers import is_exception as is_exception
from unsharp.flow.proofs.exceptions import Catches
from unsharp.lowering import exception_kinds as kinds
from unsharp.lowering import untranslated
from unsharp.lowering.context import Assumption, Context, statement_rule, value_rule
from unsharp.lowering.exception_kinds import KINDS, is_within
from unsharp.lowering.values import stand_ins
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import (
    DECIMAL,
    STRING,
    NamedType,
    Type,
    is_integer,
    is_named,
    supertypes,
    user_definition,
)
from unsharp.source import Span

_NESTED_PATH = re.compile(r"/?([\w.-]+/)+[\w.-]+")
_TESTED_FURTHER = (kinds.SYSTEM, kinds.FILE_NOT_FOUND, kinds.FOLDER_NOT_FOUND)


class ExceptionClasses:
    """Built-ins, but for the exceptions that a test of the program would then confuse."""

    def __init__(self, ctx: Context) -> None:
        handlers = ctx.fact(Handlers)
        tested = [name for name in handlers.tested if name in KINDS]
        thrown = [name for name in _thrown(ctx) if name in KINDS]
        self._exact = {name for name, kind in KINDS.items() if not kind.plain}
        self._exact |= {name for name in tested if KINDS[name].plain == "Exception"}
        if handlers.members_used & {"GetType", "ToString"}:
            self._exact |= KINDS.keys()
        self._exact |= {kinds.FOLDER_NOT_FOUND} & {*tested}
        if messages_are_read(ctx):
            self._exact.add(kinds.KEY_NOT_FOUND)
        pairs = [(name, test) for test in tested for name in thrown]
        while True:
            wrong = [(name, test) for name, test in pairs if self._is_mistaken(name, test)]
            involved = {name for pair in wrong for name in pair}
            if involved <= self._exact:
                break
            self._exact |= involved
        # The tests that still catch too much or too little, each with an example.
        self.unfaithful = {test: name for name, test in wrong}

    def raised(self, name: str) -> str:
        kind = KINDS[name]
        return kind.exact if name in self._exact and kind.exact else kind.plain

    def caught(self, name: str) -> list[str]:
        kind = KINDS[name]
        if name in (kinds.NULL_REFERENCE, kinds.BINDING):
            return ["AttributeError", "TypeError"]
        if kind.is_native and kind.is_detached:
            others = ["IsADirectoryError"] * (kind.plain == "PermissionError")
            return list(dict.fromkeys([kind.plain, *others, self.raised(name)]))
        return [kind.plain if kind.is_native or name == kinds.SYSTEM else self.raised(name)]

    def _is_mistaken(self, name: str, test: str) -> bool:
        is_caught = any(self._derives(name, test, class_) for class_ in self.caught(test))
        return is_caught != is_within(name, test)

    def _derives(self, name: str, test: str, class_: str) -> bool:
        kind = KINDS[name]
        is_exact = self.raised(name) == kind.exact
        if class_ == KINDS[test].exact:
            return is_exact and is_within(name, test)
        base = kind.plain or "Exception"
        if is_exact and kind.is_detached:
            base = KINDS[kind.parent].plain
        return issubclass(getattr(builtins, base), getattr(builtins, class_))


def _thrown(ctx: Context) -> list[str]:
    """The exceptions that the program may meet, under the assumptions of its mode."""
    handlers = ctx.fact(Handlers)
    if ctx.options.exact:
        raised_by_library = [kinds.ARGUMENT, kinds.ARGUMENT_NULL, kinds.OUT_OF_RANGE, kinds.FORMAT]
        raised_by_library += [kinds.INVALID_OPERATION, kinds.NOT_SUPPORTED]
    else:
        catches_all = any(c.exception_type is None for c in ctx.program.nodes(bound.Catch))
        catches_all |= kinds.EXCEPTION in handlers.caught
        raised_by_library = [kinds.ARGUMENT] if catches_all else []
        if any(map(_parses, ctx.program.nodes(bound.Call))):
            raised_by_library.append(kinds.FORMAT)
    named = [name for name in handlers.tested if name != kinds.SYSTEM and name != kinds.EXCEPTION]
    return list(dict.fromkeys([*handlers.created, *named, *raised_by_library]))


def _parses(call: bound.Call) -> bool:
    owner = call.method.owner
    return bool(owner and owner.is_library) and (
        call.method.name.startswith("Parse") or (owner is not None and owner.name == "Convert")
    )


def python_class(ctx: Context, type_: Type) -> core.Expr:
    """The class to raise, or to derive from, for a library exception."""
    if isinstance(type_, NamedType) and stand_ins.is_needed(ctx, type_):
        return stand_ins.empty_class(ctx, type_)
    return raised_class(ctx, library_ancestor(type_) or kinds.EXCEPTION)


def raised_class(ctx: Context, name: str) -> core.Expr:
    return build.known(ctx.plan(ExceptionClasses).raised(name))


def caught_classes(ctx: Context, type_: Type, span: Span | None = None) -> core.Expr:
    """The class, or the tuple of them, that tests for a library exception."""
    if stand_ins.is_needed(ctx, type_):
        return python_class(ctx, type_)
    name = library_ancestor(type_) or kinds.EXCEPTION
    plan = ctx.plan(ExceptionClasses)
    if span and name in plan.unfaithful and name not in _TESTED_FURTHER:
        why = f"its class is not told apart from that of {plan.unfaithful[name]}"
        untranslated.may_differ(ctx, span, f"catching {name}", why)
    first, *others = map(build.known, plan.caught(name))
    return build.display("tuple", first, *others) if others else first


def further_test(ctx: Context, type_: Type | None, error: core.Expr) -> core.Expr | None:
    """What a handler must also ask, where its class alone would catch too much."""
    if type_ is None:
        return None
    if is_named(type_, kinds.SYSTEM) and kinds.SYSTEM in ctx.plan(ExceptionClasses).unfaithful:
        return build.call("is_system_error", error)
    if is_named(type_, kinds.FOLDER_NOT_FOUND):
        return build.call("is_folder_missing", error)
    if is_named(type_, kinds.FILE_NOT_FOUND) and ctx.fact(_may_miss_a_folder):
        return build.negate(build.call("is_folder_missing", error))
    return None


def _may_miss_a_folder(program: Program) -> bool:
    """Whether the program expects that, or names a path inside a folder."""
    texts = (each.constant for each in program.nodes(bound.Literal) if each.type == STRING)
    is_expected = program.is_exact or kinds.FOLDER_NOT_FOUND in program.fact(Handlers).tested
    return is_expected or any(text and _NESTED_PATH.fullmatch(text) for text in texts)


def may_skip_check(ctx: Context, node: bound.Bound, *exception_names: str) -> bool:
    """Whether nothing suggests that the program means this node to throw one of these."""
    handlers = ctx.fact(Handlers)
    if any(name in handlers.tested for name in exception_names):
        return False
    # Bad input is the usual reason for a handler far above, which then shows the message.
    is_about_input = kinds.FORMAT in exception_names and messages_are_read(ctx)
    around = (handlers.guarded_from_afar if is_about_input else handlers.guarded).get(node, ())
    if any(is_within(name, wider) for name in exception_names for wider in around):
        return False
    return ctx.may_assume(Assumption.NO_PROVOKED_EXCEPTION)


def may_leave_to_python(ctx: Context, node: bound.Bound, *exception_names: str) -> bool:
    """For a fault at which Python raises by itself, as in `max([])`: whether that will do."""
    if ctx.options.exact:
        return ctx.fact(Catches).watcher(node) is None
    return may_skip_check(ctx, node, *exception_names)


def messages_are_read(ctx: Context) -> bool:
    return ctx.options.exact or bool(ctx.fact(Handlers).members_used - {"GetType"})


def message(ctx: Context, error: core.Expr, type_: Type) -> core.Expr:
    """`error.Message`. It is `str(error)` unless Python may have worded it."""
    may_be_native = user_definition(type_) is None and any(
        is_within(native, library_ancestor(type_) or kinds.EXCEPTION)
        for native in ctx.plan(_native_faults)
    )
    is_reworded = may_be_native or ctx.fact(Handlers).overrides_to_string
    return build.call("error_message" if is_reworded else "str", error)


def may_be_file_error(ctx: Context, type_: Type) -> bool:
    """Whether Python may have raised it, with one class for a missing file and a missing folder."""
    is_wide = is_named(type_, kinds.EXCEPTION, kinds.SYSTEM, kinds.IO)
    return is_wide and kinds.IO in ctx.plan(_native_faults)


def _native_faults(ctx: Context) -> list[str]:
    """The faults that Python itself may raise for a handler to read."""
    handlers = ctx.fact(Handlers)
    natives = [name for name, kind in KINDS.items() if kind.is_native]
    if ctx.options.exact:
        return natives
    provoked = {
        fault
        for node, around in handlers.guarded_from_afar.items()
        if (fault := _native_fault(node)) and any(is_within(fault, wider) for wider in around)
    }
    if kinds.EXCEPTION in handlers.caught and any(
        literal.constant is None for literal in ctx.program.nodes(bound.Literal)
    ):
        provoked.add(kinds.NULL_REFERENCE)
    return [name for name in natives if name in handlers.tested or name in provoked]


def _native_fault(node: object) -> str | None:
    match node:
        case bound.Binary("/" | "%", _, divisor) if not divisor.constant:
            return kinds.DIVIDE_BY_ZERO if is_integer(node.type) or node.type == DECIMAL else None
        case bound.ArrayElement() | bound.IndexedFromRange():
            return kinds.INDEX
        case bound.PropertyAccess(receiver, member) if receiver and member.name == "this[]":
            return kinds.INDEX if receiver.type == STRING else kinds.KEY_NOT_FOUND
        case bound.Call(method=method) | bound.New(method) if method and method.owner:
            return kinds.IO if method.owner.namespace == "System.IO" else None
    return None


def text(ctx: Context, error: core.Expr, span: Span) -> core.Expr:
    """`error.ToString()`."""
    classes = (user_definition(type_) for type_ in supertypes(error.type)) if error.type else ()
    if any(definition and definition.named("ToString") for definition in classes):
        return build.call("str", error)
    return standard_text(ctx, error, span)


def standard_text(ctx: Context, error: core.Expr, span: Span) -> core.Expr:
    untranslated.may_differ(ctx, span, "the text of an exception", "it has no stack trace")
    return build.call("error_text", error)


def initialize_base(ctx: Context, created: core.Expr, this: core.Expr) -> list[core.Stmt]:
    """`: base(...)` in a class that derives from a library exception."""
    statements: list[core.Stmt] = []
    if isinstance(created, core.Sequence):
        statements, created = created.statements, created.value
    created, cause = _split_cause(created)
    assert isinstance(created, core.Call)
    base = build.call("super")
    initialize = build.method(base, "__init__", *created.arguments, effect=Effect.WRITES)
    statements.append(core.Evaluate(initialize))
    if cause is not None:
        statements.append(build.assign(core.Attribute(this, "__cause__"), cause))
    return statements


def _split_cause(created: core.Expr) -> tuple[core.Expr, core.Expr | None]:
    match created:
        case core.Call(core.Global("caused_by"), [error, cause]):
            return error, cause
    return created, None


def _raise(ctx: Context, exception: bound.Expr) -> list[core.Stmt]:
    if bound.is_null(exception):
        default = build.constant(KINDS[kinds.NULL_REFERENCE].message)
        return [core.Raise(core.Call(raised_class(ctx, kinds.NULL_REFERENCE), [default]))]
    value = ctx.value(bound.unconverted(exception))
    before: list[core.Stmt] = []
    if isinstance(value, core.Sequence):
        before, value = value.statements, value.value
    error, cause = _split_cause(value)
    if isinstance(error, core.Call) and isinstance(error.function, core.Global):
        error = error if error.arguments else error.function
    return [*before, core.Raise(error, cause)]


@statement_rule(bound.Throw)
def _throw(ctx: Context, statement: bound.Throw) -> list[core.Stmt]:
    return _raise(ctx, statement.exception) if statement.exception else [core.Raise()]


@value_rule(bound.ThrowExpr)
def _throw_expression(ctx: Context, expr: bound.ThrowExpr) -> core.Expr:
    return core.Sequence(_raise(ctx, expr.exception), build.constant(None))
