"""The files of a package: where each module goes, `__init__.py` and `__main__.py`."""

from __future__ import annotations

from collections import defaultdict

from unsharp.core import nodes as core
from unsharp.core.module_names import module_name, name_for_tests, path_parts
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import entry
from unsharp.lowering.plans.layout import Layout
from unsharp.model.suites import tests_of
from unsharp.model.symbols import TypeDefinition
from unsharp.source import SourceFile


def module_paths(
    ctx: Context, contents: dict[SourceFile, list[TypeDefinition]]
) -> dict[SourceFile, str]:
    """A distinct, importable path for each file, which stays inside the package."""
    names = {file: _parts(ctx, file, definitions) for file, definitions in contents.items()}
    taken = {"/".join(parts[:end]) for parts in names.values() for end in range(1, len(parts))}
    paths = {}
    for file, parts in names.items():
        path = "/".join(parts)
        while path in taken:
            path += "_"
        taken.add(path)
        paths[file] = f"{path}.py"
    return paths


def _parts(ctx: Context, file: SourceFile, definitions: list[TypeDefinition]) -> list[str]:
    package = file.assembly.package
    inner = file.path.removeprefix(package or ctx.options.root)
    *folders, name = map(module_name, path_parts(inner))
    name = name_for_tests(name) if _holds_tests(ctx, definitions) else name
    return [*([package] if package else []), *folders, name]


def folder_of(ctx: Context, file: SourceFile) -> str:
    """That of a file's module."""
    return "/".join(_parts(ctx, file, [])[:-1])


def _holds_tests(ctx: Context, definitions: list[TypeDefinition]) -> bool:
    return bool(ctx.program.cases) and any(map(tests_of, definitions))


def package_files(ctx: Context, paths: dict[SourceFile, str]) -> list[core.Module]:
    folders = {} if ctx.options.is_solution else {"": None}
    for path in paths.values():
        parts = path.split("/")[:-1]
        folders |= {"/".join(parts[: end + 1]) + "/": None for end in range(len(parts))}
    exports = _exports(ctx, paths)
    files = [core.Module(f"{f}__init__.py", None, [], exports=exports.get(f, ())) for f in folders]
    for start in ctx.program.starts:
        if start.assembly.package or start is ctx.program.entry_point:
            path = f"{_prefix_of(start.assembly.package)}__main__.py"
            files.append(core.Module(path, None, [entry.guard(ctx, start)]))
    return files


def _prefix_of(package: str) -> str:
    return f"{package}/" if package else ""


def _exports(ctx: Context, paths: dict[SourceFile, str]) -> dict[str, tuple[core.Variable, ...]]:
    """The public types of each library. Of several with one name, only the least deep one."""
    plan, program = ctx.plan(Layout), ctx.program
    programs = {start.assembly for start in program.starts}
    with_tests = {plan.file_of[t] for t in program.types if _holds_tests(ctx, [t])}
    rivals: dict[tuple[str, str], list[tuple[int, TypeDefinition]]] = defaultdict(list)
    for definition in [] if program.entry_point else program.types:
        assembly, file = definition.assembly, plan.file_of[definition]
        is_library = assembly not in programs and not (assembly.is_test and assembly.package)
        is_named = not (definition.owner or definition.is_anonymous)
        is_public = "public" in definition.modifiers and is_named
        if is_library and is_public and file not in with_tests:
            key = _prefix_of(assembly.package), plan.variable(definition).name
            rivals[key].append((paths[file].count("/"), definition))
    modules = {path.removesuffix(".py") for path in paths.values()}
    exports: dict[str, tuple[core.Variable, ...]] = {}
    for (folder, name), found in rivals.items():
        least = min(depth for depth, _ in found)
        chosen = [definition for depth, definition in found if depth == least]
        if len(chosen) == 1 and folder + name not in modules:
            exports[folder] = (*exports.get(folder, ()), plan.variable(chosen[0]))
    return exports
