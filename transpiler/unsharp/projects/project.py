"""One .csproj, evaluated: its files, its references and what it tells the compiler."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path, PurePosixPath

from unsharp.assembly import Assembly
from unsharp.diagnostics.projects import FILE_MISSING, NOT_EVALUATED
from unsharp.projects import frameworks
from unsharp.projects.frameworks import Framework
from unsharp.projects.msbuild.documents import Element
from unsharp.projects.msbuild.evaluation import Evaluation, entries
from unsharp.projects.msbuild.items import Item, Items

_FOR_TESTS = re.compile(
    r"(microsoft\.net\.test\.sdk|xunit|nunit|mstest|microsoft\.visualstudio\.qualitytools)\b"
)
_FOR_THE_COMPILER = ("compile", "defineconstants", "embeddedresource", "using")


class Project:
    def __init__(
        self, path: Path, root: Element, given: Mapping[str, str], user: Framework | None = None
    ) -> None:
        """`user` is the framework of the project that references this one."""
        self.path = path
        self.key = os.path.realpath(path)
        self.evaluation = Evaluation(path, root, given)
        offered = entries(self.evaluation.hint("TargetFrameworks"))
        if offered and not self.evaluation.hint("TargetFramework"):
            chosen = {"TargetFramework": frameworks.choose(offered, user)}
            self.evaluation = Evaluation(path, root, {**given, **chosen})
        self.framework = Framework.parse(self.evaluation.setting("TargetFramework"))
        self.items = Items(self.evaluation)
        self.name = self.evaluation.hint("AssemblyName") or path.stem

    @cached_property
    def dependencies(self) -> set[str]:
        """The NuGet packages, assemblies and SDKs that it names, in lower case."""
        kinds = ("PackageReference", "Reference", "FrameworkReference")
        found = (item for kind in kinds for item in self.items.of(kind, is_telling=False))
        return {
            item.name.partition(",")[0].strip().lower() for item in found
        } | self.evaluation.sdks

    @property
    def has_tests(self) -> bool:
        stated = self.evaluation.hint("IsTestProject").lower()
        return stated == "true" if stated else any(map(_FOR_TESTS.match, self.dependencies))

    @property
    def is_executable(self) -> bool:
        return self.evaluation.setting("OutputType").lower() in ("exe", "winexe")

    def assembly(self) -> Assembly:
        """All but what depends on the other projects."""
        settings = self.evaluation
        for element in (found for target in settings.targets for found in target.descendants()):
            if (element.get("itemname").lower() or element.kind) in _FOR_THE_COMPILER:
                settings.report.add(NOT_EVALUATED, element.span, what="what this target changes")
        return Assembly(
            self.name,
            self.key,
            version=settings.hint("AssemblyVersion") or settings.hint("Version") or "0.0.0.0",
            friends=frozenset(self._friends()),
            defines=self.symbols(),
            implies_usings=False,
            checks_overflow=settings.is_on("CheckForOverflowUnderflow"),
            is_invariant=settings.is_on("InvariantGlobalization"),
            may_start=self.is_executable,
            startup_object=settings.setting("StartupObject"),
        )

    def symbols(self) -> frozenset[str]:
        settings = self.evaluation
        symbols = set(re.split(r"[;,\s]+", settings.setting("DefineConstants")))
        if settings.sdks and not settings.is_on("DisableImplicitFrameworkDefines"):
            symbols |= self.framework.symbols()
        if settings.is_on("DisableDiagnosticTracing"):
            symbols.discard("TRACE")
        return frozenset(filter(str.isidentifier, symbols))

    def _friends(self) -> Iterator[str]:
        names = [item.name for item in self.items.of("InternalsVisibleTo")]
        for item in self.items.of("AssemblyAttribute", is_telling=False):
            names += [item.get("_Parameter1")] if "InternalsVisibleTo" in item.name else []
        return (name.partition(",")[0].strip().lower() for name in names)

    def usings(self) -> str:
        """Its `Using` items, as C#."""
        return "".join(dict.fromkeys(map(_using_directive, self.items.of("Using"))))

    def sources(self) -> dict[Path, str]:
        """Each file, with its place in the project."""
        return {item.path: self._place_of(item) for item in self.existing(self.items.of("Compile"))}

    def resources(self) -> Iterator[tuple[str, Path, str]]:
        """The manifest name, the file and its place in the project."""
        for item in self.existing(self.items.of("EmbeddedResource")):
            place = self._place_of(item)
            yield item.get("LogicalName") or self._manifest_name(place), item.path, place

    def _manifest_name(self, place: str) -> str:
        *folders, name = place.split("/")
        words = (word for folder in folders for word in folder.split("."))
        spelled = [re.sub(r"^(?=\d)|\W", "_", word) for word in words]
        name = re.sub(r"(?i)\.resx$", ".resources", name)
        return ".".join(filter(None, [self.evaluation.setting("RootNamespace"), *spelled, name]))

    def copied_files(self) -> dict[str, Path]:
        """By their place beside the built program."""
        kinds = ("None", "Content", "EmbeddedResource")
        found = [item for kind in kinds for item in self.items.of(kind, is_telling=False)]
        copied = [i for i in found if i.get("CopyToOutputDirectory").lower() not in ("", "never")]
        return {self._place_of(i, i.get("TargetPath")): i.path for i in self.existing(copied)}

    def existing(self, items: list[Item]) -> Iterator[Item]:
        for item in items:
            if os.path.isfile(item.path):
                yield item
            else:
                self.evaluation.report.add(FILE_MISSING, item.origin.span, path=item.path)

    def _place_of(self, item: Item, stated: str = "") -> str:
        """A relative path that never leads out of the project's folder."""
        folder, full = os.path.abspath(self.path.parent), Path(os.path.abspath(item.path))
        if full.is_relative_to(folder):
            usual = full.relative_to(folder).as_posix()
        else:
            usual = f"{item.get('LinkBase')}/{item.recursive_folder}{full.name}"
        parts = re.split(r"[\\/:]", stated or item.get("Link") or usual)
        return str(PurePosixPath(*([part for part in parts if part.strip(". ")] or [full.name])))


def _using_directive(item: Item) -> str:
    static = "static " if item.is_on("Static") else ""
    alias = f"{item.get('Alias')} = " if item.get("Alias") else ""
    return f"global using {static}{alias}{item.name};\n"
