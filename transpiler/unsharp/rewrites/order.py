"""The rewrites, in the order in which they run."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.imports import SUPPORT
from unsharp.diagnostics import Report
from unsharp.options import Options
from unsharp.rewrites.census import Census
from unsharp.rewrites.declarations import settle_declarations
from unsharp.rewrites.fstrings import legal_f_string
from unsharp.rewrites.hoisting.statements import hoist_module
from unsharp.rewrites.imports.header import add_header
from unsharp.rewrites.imports.qualifying import qualify_hidden_names
from unsharp.rewrites.naming.scopes import find_scopes
from unsharp.rewrites.naming.spellings import spell_variables
from unsharp.rewrites.naming.statements import declare_outer_variables, drop_repeated_hints
from unsharp.tree import Node, replace_children


def rewrite(modules: list[core.Module], options: Options, report: Report) -> list[core.Module]:
    for module in modules:
        hoist_module(module)
        settle_declarations(Census(module))
        _legal(module)
        classes = {s.variable.name for s in module.body if isinstance(s, core.Class)}
        qualify_hidden_names(module, classes, options.standalone)
        scopes = find_scopes(module)
        spell_variables(scopes, options.keep_names)
        declare_outer_variables(scopes)
        drop_repeated_hints(scopes)
        add_header(module, [], [], SUPPORT)
    return modules


def _legal(found: Node) -> Node:
    replace_children(found, _legal)
    return legal_f_string(found) if isinstance(found, core.FString) else found
