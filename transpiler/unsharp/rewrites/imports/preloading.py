"""A long chain of modules, each of which imports the next, is loaded from its far end.

Python takes several frames for each import, so a chain of 170 passes its recursion limit.
"""

from __future__ import annotations

from graphlib import TopologicalSorter

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.rewrites.imports import cycles
from unsharp.source import Trivia

_LONGEST_CHAIN = 60
_WHY = "These import each other too deeply for Python's stack, so the innermost come first."


def preload_long_chains(graph: cycles.Graph) -> None:
    """Call this once the modules have their headers."""
    heights: dict[core.Module, int] = {}
    for module in TopologicalSorter(graph).static_order():
        heights[module] = 1 + max((heights[needed] for needed in graph[module]), default=0)
    deep = [m for m in heights if heights[m] > _LONGEST_CHAIN and "__" not in m.path]
    for start in graph if deep else ():
        folder, _, name = start.path.rpartition("/")
        is_top = not folder or ("/" not in folder and all(m.path != name for m in graph))
        own = [
            m.path.removeprefix(folder)
            for m in deep
            if m.path.startswith(f"{folder}/" * bool(folder))
        ]
        if name == "__init__.py" and is_top and own:
            is_future = [
                isinstance(s, core.Import) and s.module == "__future__" for s in start.body
            ]
            start.body[sum(is_future) : sum(is_future)] = _loading(own)


def _loading(paths: list[str]) -> list[core.Stmt]:
    names = (f".{path.strip('/').removesuffix('.py').replace('/', '.')}" for path in paths)
    each = core.Name(core.Variable("_module"))
    load = build.method(core.FreeName("importlib"), "import_module", each, core.Global("__name__"))
    modules = build.display("tuple", *map(build.constant, names))
    loop = core.For(modules, each, [core.Evaluate(load)], trivia=Trivia([None, _WHY]))
    return [core.Import("importlib"), loop]
