"""The project that the `#:property Name=Value` lines of a file stand for."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from unsharp.assembly import Assembly
from unsharp.diagnostics import Report
from unsharp.projects.msbuild.documents import Element
from unsharp.projects.project import Project
from unsharp.source import SourceFile

_DEFAULTS = {"OutputType": "Exe", "TargetFramework": "net10.0"}
# The files around it are not read.
_ALONE = {"ImportDirectoryBuildProps": "false", "ImportDirectoryBuildTargets": "false"}


def assembly_of(
    lines: list[tuple[SourceFile, re.Match[str]]], configuration: str, report: Report
) -> Assembly:
    first = lines[0][0]
    properties = [Element(name, {}, first, text=value) for name, value in _DEFAULTS.items()]
    for file, line in lines:
        offset = len(file.text[: line.start()].encode(errors="replace"))
        properties.append(Element(line[1], {}, file, offset, line[2].strip().strip('"')))
    group = Element("PropertyGroup", {}, first, children=properties)
    root = Element("Project", {"sdk": "Microsoft.NET.Sdk"}, first, children=[group])
    project = Project(Path(first.path), root, {"Configuration": configuration, **_ALONE})
    assembly = replace(project.assembly(), project="", implies_usings=True)
    report.extend(project.evaluation.report)
    return assembly
