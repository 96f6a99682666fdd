"""Gives each source file its assembly."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from unsharp.assembly import Assembly
from unsharp.diagnostics import Report
from unsharp.options import Options
from unsharp.source import SourceFile


def source_files(sources: Mapping[str, str], options: Options, report: Report) -> list[SourceFile]:
    assemblies = options.assemblies or [_without_project(sources, options.configuration, report)]
    homes: dict[str, Assembly] = {}
    for given in assemblies:
        own = replace(given, defines=given.defines | options.defines)
        homes |= dict.fromkeys(own.files, own)
    return [SourceFile(path, text, homes[path]) for path, text in sorted(sources.items())]


def _without_project(sources: Mapping[str, str], configuration: str, report: Report) -> Assembly:
    headed = [SourceFile(*each) for each in sorted(sources.items()) if "#:" in each[1]]
    pattern = r"(?m)^#:\s*property\s+([\w-]+)\s*[=\s](.*)"
    lines = [(file, line) for file in headed for line in re.finditer(pattern, file.text)]
    if not lines:
        is_debug = configuration.lower() == "debug"
        return Assembly(files=frozenset(sources), defines=frozenset(["DEBUG", "TRACE"] * is_debug))
    from unsharp.projects.single_file import assembly_of  # Loads the reader of projects.

    return replace(assembly_of(lines, configuration, report), files=frozenset(sources))
