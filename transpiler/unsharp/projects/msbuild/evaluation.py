"""The first pass over a project: its properties and imports, in order. Items come after it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from unsharp.diagnostics import Report
from unsharp.diagnostics.projects import FILE_MISSING, NOT_EVALUATED
from unsharp.projects.msbuild import sdk
from unsharp.projects.msbuild.conditions import decide
from unsharp.projects.msbuild.documents import Element, read_document
from unsharp.projects.msbuild.expansion import UNKNOWN, Expander
from unsharp.projects.msbuild.paths import Pattern, escape, located, unescape

# Imports from these places are parts of MSBuild or Visual Studio, or of a NuGet package.
_NOT_THE_USERS = re.compile(
    r"\$\((MSBuild(Extensions|Tools|Bin|SDKs)Path|VSToolsPath|NuGet|Pkg)|packages[\\/]",
    re.IGNORECASE,
)


class Evaluation:
    """Environment variables are not read: the same files always give the same Python."""

    def __init__(self, path: Path, root: Element, given: Mapping[str, str]) -> None:
        self.path = path
        self.report = Report()
        self.sdks = _sdks_of(root)
        # Each with whether it is certain to count.
        self.item_groups: list[tuple[Element, bool]] = []
        self.targets: list[Element] = []
        self._fixed = {name.lower(): escape(value) for name, value in given.items()}
        self._fixed |= _names_of_file("msbuildproject", path)
        self._values = {"os": "Unix"}
        # Where each property got a part that is not known.
        self._doubts: dict[str, Element] = {}
        self._imported = {os.path.abspath(path)}
        has_sdk = bool(root.get("sdk")) or any(child.kind == "sdk" for child in root.children)
        for document in (*sdk.BEFORE, root, *sdk.AFTER) if has_sdk else (root,):
            self._read(document, is_certain=True)

    def setting(self, name: str) -> str:
        """The final value of a property that bears on the translation."""
        if doubt := self._doubts.get(name.lower()):
            self.report.add(NOT_EVALUATED, doubt.span, what=f"a part of {name}")
        return self.hint(name)

    def hint(self, name: str) -> str:
        """As much as is known of a property that is not worth a warning."""
        return unescape(self._value(name.lower())).strip()

    def is_on(self, name: str) -> bool:
        return self.setting(name).lower() == "true"

    def expander(self, element: Element, folder: Path | None = None) -> Expander:
        this_file = _names_of_file("msbuildthisfile", self._file_of(element))
        return Expander(
            lambda name: this_file.get(name.lower()) or self._value(name.lower()),
            folder or self.path.parent,
        )

    def holds(self, element: Element, folder: Path | None = None) -> bool | None:
        condition = element.get("condition")
        return decide(condition, self.expander(element, folder)) if condition else True

    def _value(self, name: str) -> str:
        return self._fixed.get(name, self._values.get(name, ""))

    def _file_of(self, element: Element) -> Path:
        return Path(element.file.path or self.path)

    def _read(self, parent: Element, is_certain: bool) -> None:
        for element in parent.children:
            if element.kind in ("itemgroup", "itemdefinitiongroup"):
                self.item_groups.append((element, is_certain))
            elif element.kind == "target":
                self.targets.append(element)
            elif element.kind == "choose":
                self._choose(element, is_certain)
            elif element.kind in ("propertygroup", "importgroup", "import"):
                self._read_if_it_holds(element, is_certain)

    def _read_if_it_holds(self, element: Element, is_certain: bool) -> None:
        holds = self.holds(element, self._file_of(element).parent)
        if holds is False:
            return
        is_certain &= bool(holds)
        if element.kind == "import":
            self._import(element, is_certain)
        elif element.kind == "importgroup":
            self._read(element, is_certain)
        else:
            for child in element.children:
                self._assign(child, is_certain)

    def _choose(self, element: Element, is_certain: bool) -> None:
        for branch in element.children:
            holds = self.holds(branch)
            if holds is not False:
                is_certain &= bool(holds)
                self._read(branch, is_certain)
            if holds:
                return

    def _assign(self, element: Element, is_certain: bool) -> None:
        name, holds = element.kind, self.holds(element)
        if holds is False or name in self._fixed:
            return
        value = self.expander(element).expand(element.text.strip())
        if not (holds and is_certain):
            value = self._value(name) + UNKNOWN
        if UNKNOWN in value:
            self._doubts.setdefault(name, element)
        else:
            self._doubts.pop(name, None)
        self._values[name] = value

    def _import(self, element: Element, is_certain: bool) -> None:
        written = element.get("project")
        if element.get("sdk") or _NOT_THE_USERS.search(written):
            documents = sdk.BY_FILE_NAME.get(re.split(r"[\\/)]", written.lower())[-1], ())
            for document in documents:
                self._read(document, is_certain=True)
        elif _NOT_THE_USERS.search(element.get("condition")) is None:
            for path in self._imported_files(element):
                if os.path.abspath(path) not in self._imported:
                    self._imported.add(os.path.abspath(path))
                    self._read(read_document(path), is_certain)

    def _imported_files(self, element: Element) -> Iterator[Path]:
        folder = self._file_of(element).parent
        for entry in entries(self.expander(element, folder).expand(element.get("project"))):
            pattern = Pattern(folder, entry)
            if not can_be_listed(entry, pattern):
                self.report.add(NOT_EVALUATED, element.span, what="this import")
            elif pattern.has_wildcards:
                yield from pattern.files(())
            elif os.path.isfile(path := located(pattern.base)):
                yield path
            else:
                self.report.add(FILE_MISSING, element.span, path=path)


def entries(value: str) -> list[str]:
    return [entry.strip() for entry in value.split(";") if entry.strip()]


def can_be_listed(entry: str, pattern: Pattern) -> bool:
    """`$(Unset)/**` would be a search of the whole disk."""
    is_whole_disk = pattern.has_wildcards and str(pattern.base) == pattern.base.anchor
    return not (is_whole_disk or UNKNOWN in entry or "@(" in entry)


def _sdks_of(root: Element) -> set[str]:
    names = [root.get("sdk")]
    names += [each.get("name" if each.kind == "sdk" else "sdk") for each in root.children]
    return {entry.partition("/")[0].lower() for name in names for entry in entries(name)}


def _names_of_file(prefix: str, file: Path) -> dict[str, str]:
    """`MSBuildProjectName`, `MSBuildThisFileDirectory` and their like."""
    full = Path(os.path.abspath(file))
    is_project = prefix == "msbuildproject"
    values = {
        "file" * is_project: full.name,
        "name": full.stem,
        "extension": full.suffix,
        "fullpath": str(full),
        "directory": str(full.parent) + os.sep * (not is_project),
    }
    return {prefix + name: escape(value) for name, value in values.items()}
