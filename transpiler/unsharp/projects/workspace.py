"""From folders, projects and solutions to assemblies, and to the place of each in the output."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from unsharp.assembly import Assembly
from unsharp.core.module_names import is_taken_at_top_level, module_name
from unsharp.diagnostics import Report
from unsharp.projects import solutions
from unsharp.projects.distribution import TESTS, Distribution
from unsharp.projects.loading import ProjectGraph
from unsharp.projects.msbuild.documents import ProjectError, read_bytes
from unsharp.projects.project import Project

_USINGS = "ProjectUsings.cs"


@dataclass
class Workspace:
    # Each source file, by the name that the converter knows it by.
    paths: dict[str, Path] = field(default_factory=dict)
    # The C# that MSBuild would write.
    generated: dict[str, str] = field(default_factory=dict)
    # For a single project, its own is the first. Files without a project have none.
    assemblies: list[Assembly] = field(default_factory=list)
    # Only for a solution.
    distribution: Distribution | None = None
    report: Report = field(default_factory=Report)

    def free_name(self, wanted: str) -> str:
        while wanted in self.paths or wanted in self.generated:
            wanted = wanted.removesuffix(".cs") + "_.cs"
        return wanted


def read_workspace(arguments: Sequence[Path], configuration: str, to_run: bool) -> Workspace:
    """With `to_run`, a solution stands for its only program."""
    meant = [m for a in arguments for m in (solutions.meaning_of(a) if a.is_dir() else [a])]
    named = list(filter(solutions.is_solution, meant))
    listed = [project for solution in named for project in solutions.projects_of(solution)]
    projects = list(filter(solutions.is_project, meant))
    files = [path for path in meant if path not in named and path not in projects]
    folders = [path if path.is_dir() else path.parent for path in arguments]
    workspace = Workspace()
    graph = ProjectGraph({"Configuration": configuration} | _about(named), workspace.report)
    if not named and len(projects) < 2:
        main = graph.load(projects[0]) if projects else None
        _arrange_package(workspace, graph, main, files, folders)
        return workspace
    if files:
        raise ProjectError(f"{files[0]} belongs to none of the projects: convert it on its own")
    graph.load_all(listed + projects)
    graph.leave_out_unsuitable()
    if to_run:
        program = _only_program(graph, arguments[0])
        return read_workspace([program.path], configuration, to_run)
    title = named[0].stem if named else Path(os.path.abspath(folders[0])).name
    _arrange_solution(workspace, graph, title)
    return workspace


def _about(named: list[Path]) -> dict[str, str]:
    if not named:
        return {}
    folder = os.path.abspath(named[0].parent) + os.sep
    return {"SolutionDir": folder, "SolutionName": named[0].stem}


def _only_program(graph: ProjectGraph, argument: Path) -> Project:
    programs = [p for p in graph.references if p.is_executable and not p.has_tests]
    if len(programs) != 1:
        raise ProjectError(f"{argument} holds {len(programs)} programs: name the .csproj of one")
    return programs[0]


def _arrange_package(
    workspace: Workspace,
    graph: ProjectGraph,
    main: Project | None,
    files: list[Path],
    folders: list[Path],
) -> None:
    """One package, in which the files stand as they do below their common folder."""
    projects = [main, *graph.reached_from(main)] if main else []
    sources = {project: [*project.sources()] for project in projects}
    every = [*files, *(path for paths in sources.values() for path in paths)]
    if main:
        sources[main] += files
        folders = [main.path.parent]
    root = os.path.commonpath(list(map(os.path.abspath, [*folders, *(p.parent for p in every)])))

    def placed(paths: list[Path]) -> dict[Path, str]:
        distinct = {Path(os.path.abspath(path)): path for path in paths}
        return {path: full.relative_to(root).as_posix() for full, path in distinct.items()}

    if not main:
        workspace.paths = {name: path for path, name in placed(files).items()}
    for project in projects:
        assembly = _add_assembly(workspace, graph, project, placed(sources[project]), "")
        assembly.is_test = graph.is_for_tests(project)
        assembly.is_whole_program = project is main and not assembly.is_test
        folder = "" if project is main else f"{_package_name(project.path.stem)}/"
        _add_data(assembly, project, folder, projects if project is main else [])
        workspace.report.extend(project.evaluation.report)


def _arrange_solution(workspace: Workspace, graph: ProjectGraph, title: str) -> None:
    sources = {project: found for project in graph.references if (found := project.sources())}
    suites = [project for project in sources if graph.is_for_tests(project)]
    taken = {TESTS}
    for project, places in sources.items():
        package = _package_of(project, suites, taken)
        named = {path: f"{package}/{place}" for path, place in places.items()}
        assembly = _add_assembly(workspace, graph, project, named, package)
        assembly.is_test, assembly.is_whole_program = project in suites, False
        runs = assembly.is_test or project.is_executable
        _add_data(assembly, project, f"{package}/", [project, *graph.reached_from(project) * runs])
    for project in graph.references:
        workspace.report.extend(project.evaluation.report)
    libraries = [project for project in sources if project not in suites]
    versions = [p.evaluation.hint("Version") for p in sorted(libraries, key=_is_executable)]
    name = _package_name(title)
    workspace.distribution = Distribution(name, next(iter(versions), ""), workspace.assemblies)


def _is_executable(project: Project) -> bool:
    return project.is_executable


def _package_of(project: Project, suites: list[Project], taken: set[str]) -> str:
    if suites == [project]:
        return TESTS
    name = _package_name(project.path.stem)
    if project in suites:
        name = f"{TESTS}/{re.sub(r'^tests?_|_tests?$', '', name)}"
    while name in taken:
        name += "_"
    taken.add(name)
    return name


def _package_name(title: str) -> str:
    """`NCrontab` is `ncrontab`, and `Json` is `json_lib`."""
    name = re.sub(r"^([a-z])_(?=[a-z])", r"\1", module_name(title))
    return f"{name}_lib" if is_taken_at_top_level(name) else name


def _add_assembly(
    workspace: Workspace,
    graph: ProjectGraph,
    project: Project,
    names: dict[Path, str],
    package: str,
) -> Assembly:
    assembly = project.assembly()
    assembly.package = package
    assembly.references = frozenset(other.key for other in graph.reached_from(project))
    files = []
    for path, name in sorted(names.items()):
        files.append(workspace.free_name(name))
        workspace.paths[files[-1]] = path
    if usings := project.usings():
        files.append(workspace.free_name(f"{package}/{_USINGS}".lstrip("/")))
        workspace.generated[files[-1]] = usings
    assembly.files = frozenset(files)
    workspace.assemblies.append(assembly)
    return assembly


def _add_data(assembly: Assembly, project: Project, folder: str, copiers: list[Project]) -> None:
    """A build copies the files of referenced projects too."""
    files: dict[str, Path] = {}
    for copier in reversed(copiers):
        files |= {folder + place: path for place, path in copier.copied_files().items()}
    assembly.copied = tuple(files)
    for name, path, place in project.resources():
        assembly.resources[name] = folder + place
        files[folder + place] = path
    assembly.data = {place: read_bytes(path) for place, path in files.items()}
