"""The property functions that project files commonly call. Any other raises LookupError.

The machine is always Linux, so that a project gives the same Python wherever it is converted.
"""

from __future__ import annotations

import operator
import os
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path, PurePosixPath

from unsharp.projects.frameworks import Framework
from unsharp.projects.msbuild.paths import file_above, joined, located

_ON_TEXT: dict[str, Callable[..., object]] = {
    "contains": lambda text, part: part in text,
    "startswith": lambda text, part: text.startswith(part),
    "endswith": lambda text, part: text.endswith(part),
    "equals": operator.eq,
    "indexof": lambda text, part: text.find(part),
    "lastindexof": lambda text, part: text.rfind(part),
    "length": len,
    "replace": lambda text, old, new: text.replace(old, new),
    "substring": lambda text, start, size=None: text[int(start) :][: size and int(size)],
    "tolower": str.lower,
    "tolowerinvariant": str.lower,
    "toupper": str.upper,
    "toupperinvariant": str.upper,
    "tostring": str,
    "trim": str.strip,
    "trimstart": str.lstrip,
    "trimend": str.rstrip,
}


def call_on_text(text: str, name: str, arguments: list[str]) -> object:
    return _ON_TEXT[name.lower()](text, *arguments)


def version_of(text: str) -> tuple[int, ...]:
    numbers = [int(part) for part in re.split("[-+]", text.strip().lstrip("vV"))[0].split(".")]
    return (*numbers, 0, 0, 0)[:4]


def _compare_versions(holds: Callable[[object, object], bool], first: str, second: str) -> bool:
    return holds(version_of(first), version_of(second))


def _posix(path: str) -> PurePosixPath:
    return PurePosixPath(path.replace("\\", "/"))


def _version_text(moniker: str, parts: str = "2") -> str:
    version = Framework.parse(moniker).version
    return ".".join(map(str, (*version, 0, 0)[: max(int(parts), len(version))]))


_COMPARISONS: dict[str, Callable[..., bool]] = {
    "equals": operator.eq,
    "notequals": operator.ne,
    "greaterthan": operator.gt,
    "greaterthanorequals": operator.ge,
    "lessthan": operator.lt,
    "lessthanorequals": operator.le,
}
_STATIC: dict[str, Callable[..., object]] = {
    "msbuild::add": lambda a, b: int(a) + int(b),
    "msbuild::subtract": lambda a, b: int(a) - int(b),
    "msbuild::multiply": lambda a, b: int(a) * int(b),
    "msbuild::escape": str,
    "msbuild::unescape": str,
    "msbuild::valueordefault": lambda value, default: value or default,
    "msbuild::ensuretrailingslash": lambda path: path and path.rstrip("\\/") + "/",
    "msbuild::isosplatform": lambda name: name.lower() == "linux",
    "msbuild::isosunixlike": lambda: True,
    "msbuild::istargetframeworkcompatible": lambda user, used: Framework.parse(user).can_use(
        Framework.parse(used)
    ),
    "msbuild::gettargetframeworkidentifier": lambda moniker: Framework.parse(moniker).family,
    "msbuild::gettargetframeworkversion": _version_text,
    "msbuild::gettargetplatformidentifier": lambda moniker: Framework.parse(moniker).platform,
    **{
        f"msbuild::version{name}": partial(_compare_versions, f) for name, f in _COMPARISONS.items()
    },
    "system.string::isnullorempty": operator.not_,
    "system.string::isnullorwhitespace": lambda text: not text.strip(),
    "system.string::copy": str,
    "system.string::concat": lambda *parts: "".join(parts),
    "system.io.path::combine": lambda *parts: PurePosixPath(*map(_posix, parts)),
    "system.io.path::getdirectoryname": lambda path: path.replace("\\", "/").rpartition("/")[0],
    "system.io.path::getfilename": lambda path: re.split(r"[\\/]", path)[-1],
    "system.io.path::getfilenamewithoutextension": lambda path: _posix(path).stem,
    "system.io.path::getextension": lambda path: _posix(path).suffix,
    "system.io.path::directoryseparatorchar": lambda: "/",
}


def _full_path(folder: Path, *parts: str) -> str:
    for part in parts:
        folder = joined(folder, part)
    return os.path.abspath(folder) + "/" * parts[-1].endswith(("/", "\\"))


def _folder_above(folder: Path, start: str, name: str) -> object:
    found = file_above(joined(folder, start), name)
    return found.parent if found else ""


_IN_FOLDER: dict[str, Callable[..., object]] = {
    "msbuild::normalizepath": _full_path,
    "msbuild::normalizedirectory": lambda *parts: _full_path(*parts).rstrip("/") + "/",
    "msbuild::getdirectorynameoffileabove": _folder_above,
    "msbuild::getpathoffileabove": lambda folder, name, start=".": (
        file_above(joined(folder, start), name) or ""
    ),
    "system.io.path::getfullpath": _full_path,
    "system.io.file::exists": lambda folder, path: os.path.isfile(located(joined(folder, path))),
    "system.io.directory::exists": lambda folder, path: os.path.isdir(
        located(joined(folder, path))
    ),
}


def call_static(class_name: str, name: str, arguments: list[str], folder: Path) -> object:
    key = f"{class_name}::{name}".lower()
    return _IN_FOLDER[key](folder, *arguments) if key in _IN_FOLDER else _STATIC[key](*arguments)
