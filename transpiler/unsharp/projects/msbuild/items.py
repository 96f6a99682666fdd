"""The second pass over a project: its items, which see the final value of every property."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from unsharp.diagnostics.projects import NOT_EVALUATED
from unsharp.projects.msbuild.documents import Element
from unsharp.projects.msbuild.evaluation import Evaluation, can_be_listed, entries
from unsharp.projects.msbuild.expansion import UNKNOWN
from unsharp.projects.msbuild.paths import Pattern, escape, located, unescape

_NOT_METADATA = ("include", "exclude", "remove", "update", "condition")
_WHOLE_LIST = re.compile(r"@\(\s*([\w-]+)\s*\)")


@dataclass
class Item:
    # As written, or for a wildcard, the path that it found.
    name: str
    path: Path
    # The folders that `**` stood for, with a slash after each.
    recursive_folder: str
    metadata: dict[str, str]
    origin: Element

    def get(self, name: str) -> str:
        return self.metadata.get(name.lower(), "")

    def is_on(self, name: str) -> bool:
        return self.get(name).lower() == "true"


class Items:
    """Each kind is worked out when it is asked for, so only those that matter give warnings."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._steps: list[tuple[Element, bool]] = []
        self._definitions: list[Element] = []
        self._known: dict[tuple[str, int], list[Item]] = {}
        for group, is_certain in evaluation.item_groups:
            holds = evaluation.holds(group)
            if group.kind == "itemdefinitiongroup":
                self._definitions += filter(evaluation.holds, group.children if holds else ())
            elif holds is not False:
                self._steps += [(child, is_certain and bool(holds)) for child in group.children]

    def of(self, kind: str, is_telling: bool = True) -> list[Item]:
        """Without `is_telling`, what cannot be worked out is passed over in silence."""
        return self._before(len(self._steps), kind.lower(), is_telling)

    def _before(self, end: int, kind: str, is_telling: bool) -> list[Item]:
        if (kind, end) not in self._known:
            items: list[Item] = []
            for index, (element, is_certain) in enumerate(self._steps[:end]):
                holds = element.kind == kind and self._evaluation.holds(element)
                try:
                    if holds is not False:
                        items = self._apply(index, items, is_certain and bool(holds))
                except _UnknownError:
                    if is_telling or _is_copied(element):
                        what = f"this {element.tag} item"
                        self._evaluation.report.add(NOT_EVALUATED, element.span, what=what)
            self._known[kind, end] = items
        return self._known[kind, end]

    def _apply(self, index: int, items: list[Item], is_certain: bool) -> list[Item]:
        element = self._steps[index][0]
        if not is_certain:
            raise _UnknownError
        if element.get("include"):
            defaults = [each for each in self._definitions if each.kind == element.kind]
            return items + [self._described(i, *defaults, element) for i in self._included(index)]
        if element.get("remove"):
            patterns = self._patterns(index, "remove")
            return [item for item in items if not _is_among(item, patterns)]
        patterns = self._patterns(index, "update")
        return [self._described(i, element) if _is_among(i, patterns) else i for i in items]

    def _entries(self, index: int, attribute: str) -> Iterator[tuple[str, Pattern] | Item]:
        element = self._steps[index][0]
        for entry in entries(self._evaluation.expander(element).expand(element.get(attribute))):
            pattern = Pattern(self._evaluation.path.parent, entry)
            if listed := _WHOLE_LIST.fullmatch(entry):
                yield from self._before(index, listed[1].lower(), is_telling=True)
            elif can_be_listed(entry, pattern):
                yield entry, pattern
            else:
                raise _UnknownError

    def _patterns(self, index: int, attribute: str) -> list[Pattern]:
        return [
            Pattern(Path(), escape(str(entry.path))) if isinstance(entry, Item) else entry[1]
            for entry in self._entries(index, attribute)
        ]

    def _included(self, index: int) -> list[Item]:
        element, excluded = self._steps[index][0], self._patterns(index, "exclude")
        items = []
        for entry in self._entries(index, "include"):
            if isinstance(entry, Item):
                items.append(entry)
                continue
            written, pattern = entry
            if not pattern.has_wildcards:
                items.append(Item(unescape(written), located(pattern.base), "", {}, element))
            for path in pattern.files(excluded) if pattern.has_wildcards else ():
                folders = "".join(f"{part}/" for part in path.parts[len(pattern.base.parts) : -1])
                items.append(Item(str(path), path, folders, {}, element))
        return [item for item in items if not _is_among(item, excluded)]

    def _described(self, item: Item, *elements: Element) -> Item:
        """The item with the metadata that these elements give it."""
        item = replace(item, metadata=dict(item.metadata))
        for element in elements:
            written = [(n, v) for n, v in element.attributes.items() if n not in _NOT_METADATA]
            written += [(c.kind, c.text) for c in element.children if self._evaluation.holds(c)]
            for name, text in written:
                value = self._evaluation.expander(element).expand(text.strip())
                value = re.sub(r"%\((?:\w+\.)?(\w+)\)", lambda m: self._facet(item, m[1]), value)
                if UNKNOWN in value and name in ("link", "logicalname", "copytooutputdirectory"):
                    raise _UnknownError
                item.metadata[name] = unescape(value)
        return item

    def _facet(self, item: Item, name: str) -> str:
        folder = os.path.abspath(self._evaluation.path.parent)
        full = Path(os.path.abspath(item.path))
        inner = full.relative_to(folder) if full.is_relative_to(folder) else Path(item.name)
        well_known = {
            "filename": item.path.stem,
            "extension": item.path.suffix,
            "recursivedir": item.recursive_folder,
            "identity": inner.as_posix(),
            "relativedir": "".join(f"{part}/" for part in inner.parts[:-1]),
            "fullpath": str(full),
        }
        return escape(well_known.get(name.lower(), item.get(name)))


class _UnknownError(Exception):
    """An element depends on something that only a build knows."""


def _is_among(item: Item, patterns: list[Pattern]) -> bool:
    return any(pattern.matches(item.path) for pattern in patterns)


def _is_copied(element: Element) -> bool:
    return "copytooutputdirectory" in (*element.attributes, *(c.kind for c in element.children))
