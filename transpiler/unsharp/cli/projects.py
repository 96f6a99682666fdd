"""Which files and symbols a folder or a .csproj stands for.

Of MSBuild's imports only Directory.Build.props is read, and what has a condition is left out.
"""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from unsharp.cli.problems import CommandError, file_access

BUILD_FOLDERS = ("bin", "obj")


@dataclass
class Project:
    files: list[Path] = field(default_factory=list)
    defines: set[str] = field(default_factory=set)
    # Its `<Using>` items, as C#.
    usings: list[str] = field(default_factory=list)
    checks_overflow: bool = False
    manifests: list[Path] = field(default_factory=list)

    def add(self, path: Path) -> None:
        """A folder with one .csproj in it stands for that project."""
        manifests = list(path.glob("*.csproj")) if path.is_dir() else [path]
        if len(manifests) == 1:
            self._add_manifest(manifests[0])
        else:
            self.files += sources_in(path)

    def _add_manifest(self, path: Path) -> None:
        if path.resolve() in self.manifests:
            return
        self.manifests.append(path.resolve())
        root = _read_xml(path)
        entries = [entry for tree in (*_shared_properties(path), root) for entry in _entries(tree)]
        settings = _evaluate(entries)
        self.checks_overflow |= settings.get("CheckForOverflowUnderflow", "").lower() == "true"
        symbols = map(str.strip, re.split("[;,]", settings.get("DefineConstants", "")))
        self.defines.update(_framework_symbols(settings), filter(str.isidentifier, symbols))
        is_sdk_style = "Sdk" in root.attrib or root.find("Sdk") is not None
        lists_files = settings.get("EnableDefaultCompileItems", "").lower() == "false"
        files = sources_in(path.parent) if is_sdk_style and not lists_files else []
        for name, element in entries:
            if name == "Compile":
                files = _apply_item(files, element, path.parent)
            elif name == "Using" and element.get("Include"):
                self.usings.append(_using_directive(element))
            elif name == "ProjectReference" and element.get("ReferenceOutputAssembly") != "false":
                for reference in _expand(element.get("Include", ""), path.parent):
                    self._add_manifest(reference)
        self.files += files


def sources_in(folder: Path) -> list[Path]:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [f for f in folders if f.lower() not in BUILD_FOLDERS and f[0] != "."]
        found += [Path(parent, n) for n in names if n.lower().endswith(".cs") and n[0] != "."]
    return sorted(found)


def _read_xml(path: Path) -> ElementTree.Element:
    with file_access("read", path):
        try:
            return ElementTree.fromstring(path.read_bytes())
        except (ElementTree.ParseError, LookupError, ValueError) as error:
            raise CommandError(f"{path} is not a valid project file: {error}") from error


def _shared_properties(manifest: Path) -> list[ElementTree.Element]:
    """The nearest Directory.Build.props, if there is one."""
    files = (folder / "Directory.Build.props" for folder in manifest.resolve().parents)
    return next(([_read_xml(file)] for file in files if os.path.isfile(file)), [])


def _evaluate(entries: list[tuple[str, ElementTree.Element]]) -> dict[str, str]:
    """The properties. Each `$(Name)` that is known is filled in, in the items too."""
    settings: dict[str, str] = {}

    def filled(text: str) -> str:
        return re.sub(r"\$\((\w+)\)", lambda found: settings.get(found[1], found[0]), text)

    for name, element in entries:
        settings[name] = filled(element.text or "").strip()
    for _, element in entries:
        element.attrib = {key: filled(value) for key, value in element.attrib.items()}
    return settings


def _entries(root: ElementTree.Element) -> Iterator[tuple[str, ElementTree.Element]]:
    """The properties and items, each with its name."""
    for group in root:
        for element in group:
            if "Condition" not in group.attrib and "Condition" not in element.attrib:
                yield element.tag.rpartition("}")[2], element


def _framework_symbols(settings: dict[str, str]) -> set[str]:
    frameworks = settings.get("TargetFramework") or settings.get("TargetFrameworks", "")
    major = max(map(int, re.findall(r"net(\d\d?)\.0", frameworks)), default=0)
    if not major:
        return set()
    versions = [f"NET{number}_0" for number in range(5, major + 1)]
    versions += [f"NETCOREAPP{number}" for number in ("1_0", "1_1", "2_0", "2_1", "3_0", "3_1")]
    return {"NET", "NETCOREAPP", f"NET{major}_0", *(f"{name}_OR_GREATER" for name in versions)}


def _apply_item(files: list[Path], item: ElementTree.Element, folder: Path) -> list[Path]:
    excluded = _expand(item.get("Exclude", ""), folder)
    added = [path for path in _expand(item.get("Include", ""), folder) if path not in excluded]
    removed = set(_expand(item.get("Remove", ""), folder))
    return [path for path in files + added if Path(os.path.normpath(path)) not in removed]


def _expand(patterns: str, folder: Path) -> list[Path]:
    names: list[str] = []
    for pattern in map(str.strip, patterns.replace("\\", "/").split(";")):
        if "*" in pattern or "?" in pattern:
            names += sorted(glob.glob(pattern, root_dir=folder, recursive=True))
        elif pattern and "$(" not in pattern:
            names.append(pattern)
    paths = (Path(os.path.normpath(folder / name)) for name in names)
    return [path for path in paths if path.suffix.lower() in (".cs", ".csproj")]


def _using_directive(item: ElementTree.Element) -> str:
    static = "static " if item.get("Static", "").lower() == "true" else ""
    alias = f"{item.get('Alias')} = " if item.get("Alias") else ""
    return f"global using {static}{alias}{item.get('Include')};\n"
