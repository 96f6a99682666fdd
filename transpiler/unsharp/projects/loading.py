"""Projects with all those that they reference, each read once."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from unsharp.diagnostics import Report
from unsharp.diagnostics.projects import FILE_MISSING, PROJECT_LEFT_OUT
from unsharp.projects.frameworks import Framework
from unsharp.projects.msbuild.documents import read_document
from unsharp.projects.project import Project
from unsharp.projects.solutions import is_project
from unsharp.projects.suitability import foundation_of
from unsharp.source import NOWHERE


class ProjectGraph:
    def __init__(self, given: Mapping[str, str], report: Report) -> None:
        self._given = given
        self._report = report
        self._by_key: dict[str, Project] = {}
        # What each project names itself.
        self.references: dict[Project, list[Project]] = {}

    def load(self, path: Path, user: Framework | None = None) -> Project:
        key = os.path.realpath(path)
        if key not in self._by_key:
            project = self._by_key[key] = Project(path, read_document(path), self._given, user)
            self.references[project] = self._load_references(project)
        return self._by_key[key]

    def _load_references(self, project: Project) -> list[Project]:
        items = project.items.of("ProjectReference")
        used = [item for item in items if item.get("ReferenceOutputAssembly").lower() != "false"]
        paths = self.in_csharp(item.path for item in project.existing(used))
        return [self.load(path, project.framework) for path in paths]

    def load_all(self, paths: Iterable[Path]) -> None:
        """A library of a solution is read for its own newest framework, whoever uses it."""
        projects = []
        for path in self.in_csharp(paths):
            if not os.path.isfile(path):
                self._report.add(FILE_MISSING, NOWHERE, path=path)
            elif os.path.realpath(path) not in self._by_key:
                projects.append(Project(path, read_document(path), self._given))
                self._by_key[projects[-1].key] = projects[-1]
        # A project may name another by the package or the assembly that is built from it.
        products = {p.name.lower(): p for p in projects}
        products |= {p.evaluation.hint("PackageId").lower(): p for p in projects}
        for project in projects:
            built = [products[name] for name in sorted(project.dependencies) if name in products]
            self.references[project] = self._load_references(project) + built

    def in_csharp(self, paths: Iterable[Path]) -> list[Path]:
        found = list(paths)
        for path in found:
            if not is_project(path):
                self._report.add(PROJECT_LEFT_OUT, NOWHERE, path=path, why="it is not C#")
        return list(filter(is_project, found))

    def reached_from(self, project: Project) -> list[Project]:
        found = [project]
        for known in found:  # Grows while it is read.
            found += dict.fromkeys(p for p in self.references[known] if p not in found)
        return found[1:]

    def leave_out_unsuitable(self) -> None:
        """Tests stay as long as anything that they test does."""
        own = {project: foundation_of(project) for project in self.references}
        reasons = {p: f"it is built on {foundation}" for p, foundation in own.items() if foundation}
        for project in self.references:
            needed = next((p for p in self.reached_from(project) if own[p]), None)
            if needed and not project.has_tests:
                reasons.setdefault(project, f"it needs {needed.path.name}")
        for project, used in self.references.items():
            if used and all(other in reasons for other in used):
                reasons.setdefault(project, f"it needs {used[0].path.name}")
        for project, why in reasons.items():
            self._report.add(PROJECT_LEFT_OUT, NOWHERE, path=project.path, why=why)
        self.references = {
            project: [other for other in used if other not in reasons]
            for project, used in self.references.items()
            if project not in reasons
        }

    def is_for_tests(self, project: Project) -> bool:
        """A library of assertions names a test framework too, but other code uses it."""
        users = [p for p, used in self.references.items() if project in used]
        return project.has_tests and all(user.has_tests for user in users)
