"""The classes that hold tests, and the names by which pytest finds just those."""

from __future__ import annotations

import re

from unsharp.flow.members.hierarchy import Hierarchy, lineage
from unsharp.flow.members.member_uses import MemberUses, is_chaining, methods_of
from unsharp.lowering.context import Context
from unsharp.model import bound, suites
from unsharp.model.program import Program
from unsharp.model.symbols import Member, MethodKind, TypeDefinition

HOOKS = ("setup_method", "teardown_method", "setup_class", "teardown_class")


class Suites:
    def __init__(self, program: Program) -> None:
        self.holders = {t for t in program.types if program.cases and suites.tests_of(t)}
        self.collected = {t for t in self.holders if "abstract" not in t.modifiers or t.is_static}
        # These classes, and those of their bases that serve only tests, have no `__init__`.
        self.family = set(self.holders)
        for base in {base for holder in self.holders for base in lineage(holder)}:
            subtypes = program.fact(Hierarchy).subtypes(base)
            constructors = (c for t in subtypes for c in methods_of(t, MethodKind.CONSTRUCTOR))
            calls = (
                c for each in constructors for c in program.fact(MemberUses).calls.get(each, ())
            )
            if all(is_chaining(program, call) or _is_for_cases(program, call) for call in calls):
                self.family.update(subtypes)


def _is_for_cases(program: Program, call: bound.Bound) -> bool:
    holder = program.member_of(call)
    return holder is not None and holder.name == suites.CASES


def class_name(ctx: Context, definition: TypeDefinition, name: str) -> str:
    """pytest collects just the classes whose names start with `Test`."""
    found = ctx.fact(Suites)
    if definition in found.collected:
        subject = re.sub("^Tests?(?=[A-Z_])|_?(Tests?|Facts|Specs?|Fixture)$", "", name)
        return f"Test{subject.lstrip('_')}"
    return f"Base{name}" if definition in found.holders and name.startswith("Test") else name


def member_name(ctx: Context, member: Member, name: str) -> str:
    """pytest runs just the methods whose names start with `test`."""
    if member in ctx.program.cases:
        subject = re.sub("^_*(?:[Tt]ests?_|Test)?|_tests?$", "", name)
        return f"test_{subject}" if subject not in ("", "test") else "test"
    is_mistaken = name.startswith("test") or name in HOOKS
    return f"_{name}" if is_mistaken and member.owner in ctx.fact(Suites).family else name
