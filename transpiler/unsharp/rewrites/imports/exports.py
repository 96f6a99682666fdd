"""What the `__init__.py` of a library imports for its callers."""

from __future__ import annotations

from collections import defaultdict

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.rewrites.imports import cycles
from unsharp.rewrites.imports.references import Moment, references


def exporters(
    graph: cycles.Graph, homes: dict[core.Variable, core.Module]
) -> dict[core.Variable, core.Module]:
    """A module that needs a person before it can load must not take its whole package down."""
    offered = {v: module for module in graph for v in module.exports if v in homes}
    broken = [module for module in graph if _needs_undeclared_name(module)] if offered else []
    return {
        variable: module
        for variable, module in offered.items()
        if not any(cycles.reaches(graph, homes[variable], other) for other in broken)
    }


def _needs_undeclared_name(module: core.Module) -> bool:
    return any(
        type(name) is core.FreeName and moment is Moment.ON_LOADING
        for name, moment, _ in references(module)
    )


def list_names(exported: dict[core.Variable, core.Module]) -> None:
    names: dict[core.Module, list[str]] = defaultdict(list)
    for variable, module in exported.items():
        names[module].append(variable.name)
    for module, listed in names.items():
        items: list[core.Expr] = [build.constant(name) for name in sorted(listed)]
        module.body.append(
            build.assign(core.Name(core.Variable("__all__")), core.Display("list", items))
        )
