"""The way in to lowering: load every rule, and apply them to a program."""

from __future__ import annotations

import importlib
import pkgutil
from functools import partial

from unsharp import lowering
from unsharp.core import nodes as core
from unsharp.diagnostics import Report
from unsharp.diagnostics.translation import ASSUMED
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.declarations.modules import lower_program
from unsharp.lowering.values.hints import TypeVariables, hint
from unsharp.model.program import Program
from unsharp.options import Options
from unsharp.source import NOWHERE

for _found in pkgutil.walk_packages(lowering.__path__, f"{lowering.__name__}."):
    importlib.import_module(_found.name)


def lower(program: Program, options: Options, report: Report) -> list[core.Module]:
    ctx = Context(program, options, report)
    modules = lower_program(ctx)
    ctx.plan(TypeVariables).is_closed = True
    for module in modules:
        module.hint_of = partial(hint, ctx)
    if ctx.assumed:
        assumptions = "; ".join(each.value for each in Assumption if each in ctx.assumed)
        report.add(ASSUMED, NOWHERE, assumptions=assumptions)
    return modules
