"""What makes the packages of a solution one project that pip installs and pytest tests."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from typing import NamedTuple

from unsharp.assembly import Assembly
from unsharp.requirements import required_by

TESTS = "tests"
_CONFTEST = '''\
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def in_own_folder(monkeypatch: pytest.MonkeyPatch) -> None:
    """The tests open their data files by relative paths."""
    monkeypatch.chdir(Path(__file__).parent)
'''


class Distribution(NamedTuple):
    name: str
    version: str
    assemblies: list[Assembly]

    @property
    def support_module(self) -> str:
        """The packages share one copy, so that each can catch the exceptions of another."""
        packages = [a.package for a in self.assemblies if not a.is_test] or [TESTS]
        return f"{packages[0]}/_support" if len(packages) == 1 else f"_{self.name}_support"

    def files(self, modules: dict[str, str]) -> dict[str, str]:
        """Those that go with the converted modules."""
        suites = [a.package for a in self.assemblies if a.is_test and a.copied]
        return {
            "pyproject.toml": self._pyproject(modules),
            **{f"{package}/conftest.py": _CONFTEST for package in suites},
        }

    def _pyproject(self, modules: dict[str, str]) -> str:
        shipped = {path: text for path, text in modules.items() if path.split("/")[0] != TESTS}
        tops = sorted({path.split("/")[0] for path in shipped})
        needed = required_by(shipped.values())
        name = "-".join(re.findall("[a-z0-9]+", self.name)) or "converted"
        version = re.match(r"[0-9]+(\.[0-9]+)*", self.version)
        lines = [
            "[build-system]",
            'requires = ["hatchling"]',
            'build-backend = "hatchling.build"',
            "",
            "[project]",
            f'name = "{name}"',
            f'version = "{version[0] if version else "1.0.0"}"',
            'requires-python = ">=3.11"',
            f"dependencies = {_array(needed)}",
            "",
            "[tool.hatch.build.targets.wheel]",
            f"only-include = {_array(tops)}" if tops else "bypass-selection = true",
        ]
        if len(shipped) < len(modules):
            for_tests = sorted({"pytest", *required_by(modules.values())}.difference(needed))
            lines += ["", "[project.optional-dependencies]", f"test = {_array(for_tests)}"]
            lines += ["", "[tool.pytest.ini_options]", f'testpaths = ["{TESTS}"]']
            lines.append("collect_imported_tests = false")
            lines.append('addopts = "--continue-on-collection-errors"')
        return "\n".join([*lines, ""])


def _array(names: Iterable[str]) -> str:
    return json.dumps(list(names), ensure_ascii=False)
