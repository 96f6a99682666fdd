"""The rewrites, in the order in which they run."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import nodes as core
from unsharp.options import Options
from unsharp.rewrites.attempts import thread_attempts
from unsharp.rewrites.census import Census
from unsharp.rewrites.declarations import settle_declarations
from unsharp.rewrites.depth import cut_deep_expressions
from unsharp.rewrites.fresh_captures import keep_captures_fresh
from unsharp.rewrites.fstrings import mend_f_strings
from unsharp.rewrites.hints import resolve_hints
from unsharp.rewrites.hoisting.statements import hoist_module
from unsharp.rewrites.imports.header import Imported, add_header
from unsharp.rewrites.imports.package import Package
from unsharp.rewrites.imports.preloading import preload_long_chains
from unsharp.rewrites.imports.qualifying import qualify_hidden_names
from unsharp.rewrites.imports.script_name import rename_if_hiding
from unsharp.rewrites.imports.standalone import Helpers
from unsharp.rewrites.item_comments import place_item_comments
from unsharp.rewrites.jumps.depth import limit_depth
from unsharp.rewrites.jumps.structure import remove_jumps
from unsharp.rewrites.naming.scopes import find_scopes
from unsharp.rewrites.naming.spellings import spell_variables
from unsharp.rewrites.naming.statements import declare_outer_variables, drop_repeated_hints
from unsharp.rewrites.tidy.driver import tidy
from unsharp.rewrites.tidy.site import survey

Inspection = Callable[[list[core.Module]], None]


def rewrite(
    modules: list[core.Module], options: Options, inspect: Inspection | None = None
) -> list[core.Module]:
    """Turn what lowering made into modules that are plain Python, ready to be printed.

    `inspect` sees them when they are tidy, and still name the support package.
    """
    for module in modules:
        cut_deep_expressions(module)
        thread_attempts(module)
        keep_captures_fresh(module)
        hoist_module(module)
        resolve_hints(module)

    package = Package(modules, options.is_solution)
    program = survey(modules, options)
    for module in modules:
        remove_jumps(module)
        limit_depth(module)
        census = Census(module)
        settle_declarations(census)
        tidy(census, program)
        mend_f_strings(module)
        qualify_hidden_names(module, package.imported_classes(module), options.standalone)

    if inspect:
        inspect(modules)
    is_single = len(modules) == 1
    if is_single:
        rename_if_hiding(modules[0])
    helpers = Helpers(modules, modules[0] if is_single else None) if options.standalone else None
    for module in modules:
        if helpers:
            source = package.name_of(options.support_module.split("/"), module)
            helpers.redirect(module, None if is_single else source)
        _name_variables(module, helpers.reserved if helpers and is_single else set(), options)

    placements = package.place_imports()
    own = package.top_level | {options.support_module}
    if helpers and is_single:
        helpers.copy_into(modules[0])
        placements[modules[0]].at_top.extend(helpers.imports())
    for module in modules:
        add_header(module, *placements[module], own)
        place_item_comments(module)
    preload_long_chains(package.graph)
    if helpers and not is_single and (copied := helpers.statements()):
        modules = [*modules, _helpers_module(options.support_module, copied, helpers.imports())]
    return modules


def _name_variables(module: core.Module, reserved: set[str], options: Options) -> None:
    scopes = find_scopes(module)
    scopes[0].fixed_names |= reserved
    spell_variables(scopes, options.keep_names)
    declare_outer_variables(scopes)
    drop_repeated_hints(scopes)


def _helpers_module(path: str, copied: list[core.Stmt], imports: list[Imported]) -> core.Module:
    module = core.Module(f"{path}.py", None, copied, "What .NET has and Python lacks.")
    add_header(module, imports, [])
    return module
