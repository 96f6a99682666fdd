"""Short ways to fill the tables of the areas."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Unpack

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.lowering.values.text import fstrings, rendering
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import Terms
from unsharp.representation.tasks import is_awaited_at_once

TOKEN = "CancellationToken cancellationToken"


def members(table: LibraryType, entries: Mapping[str, Translation], **terms: Unpack[Terms]) -> None:
    for signature, python in entries.items():
        table.add(signature, python, **terms)


def attributes(table: LibraryType, names: Mapping[str, str], access: str = "get; set;") -> None:
    """Properties that are attributes in Python: `{"bool WriteIndented": "indented"}`."""
    for declared, name in names.items():
        table.add(f"{declared} {{ {access} }}", f"{{self}}.{name}")


def enumeration(full_name: str, python: str, names: str) -> LibraryType:
    """`names` is as `None Read Write Delete=4`. Without a class, a value is its number."""
    table = LibraryType(f"enum {full_name}", python)
    number = 0
    for word in names.split():
        name, _, given = word.partition("=")
        number = int(given or number)
        table.add(f"{name} = {number}", f"{python}.{upper_case(name)}" if python else str(number))
        number += 1
    return table


def is_given(call: LibraryCall, name: str) -> bool:
    if name not in call:
        return False
    value = call.argument(name)
    return not (isinstance(value, bound.Default) or bound.is_null(value))


def given(call: LibraryCall, *names: str, **keywords: str) -> str:
    """`, {name}` or `, keyword={name}` for each of these arguments that the call has."""
    words = [f", {{{name}}}" for name in names if is_given(call, name)]
    words += [f", {word}={{{name}}}" for word, name in keywords.items() if is_given(call, name)]
    return "".join(words)


def optional(template: str, *names: str, **keywords: str) -> Callable[[LibraryCall], str]:
    """The `...` of the template stands for those of the arguments that are `given`."""

    def rule(call: LibraryCall) -> str:
        return template.replace("...", given(call, *names, **keywords)).replace("(, ", "(")

    return rule


def overridable(template: str) -> Translation:
    """For a member of a support class that the program may derive from, and call with `base.`."""

    def rule(call: LibraryCall) -> str:
        receiver = call.argument("self")
        if isinstance(receiver, bound.This) and receiver.is_base:
            call.bind("self", build.call("super"))
        return template

    return rule


def joined(first: str, separator: str, second: str) -> Translation:
    """The text of two arguments."""

    def rule(call: LibraryCall) -> core.Expr:
        start, end = (rendering.formatted(call.ctx, call.argument(n)) for n in (first, second))
        return fstrings.join([*start, build.constant(separator), *end])

    return rule


def may_catch(call: LibraryCall, *exception_names: str) -> bool:
    """Whether a handler could tell that Python raised its own exception in place of these."""
    return not exceptions.may_leave_to_python(call.ctx, call.node, *exception_names)


def _as_task(maker: str, translation: Translation, call: LibraryCall) -> core.Expr:
    work = call.translate(translation)
    if maker == "start_task" and is_awaited_at_once(call.ctx.program, call.node):
        return work
    return build.call(maker, work, effect=core.Effect.WRITES)


def finished(translation: Translation) -> Translation:
    """An `...Async` method that does its work at once."""
    return partial(_as_task, "finished_task", translation)


def started(translation: Translation) -> Translation:
    """An `...Async` method whose template gives a coroutine."""
    return partial(_as_task, "start_task", translation)


def no_effect(table: LibraryType, *declared: str) -> None:
    """Settings that change nothing that a program can see. They can be set, but not read."""
    for each in declared:
        table.add(f"{each} {{ set; }}", "", setter="pass")


def add_async_forms(table: LibraryType, signatures: Iterable[str], last: str = "") -> None:
    """`bool Read()` gets `Task<bool> ReadAsync()`, with `last` as one more parameter."""
    for entry in [entry for entry in table.entries if entry.signature in signatures]:
        head, _, parameters = entry.signature[:-1].partition("(")
        *modifiers, result, name = head.split()
        task = "Task" if result == "void" else f"Task<{result}>"
        start = " ".join([*modifiers, task, f"{name}Async"])
        terms = entry.terms | Terms(changes=entry.changes, returns="awaitable default computed")
        table.add(
            f"{start}({', '.join(filter(None, [parameters, last]))})",
            finished(entry.python),
            **terms,
        )
