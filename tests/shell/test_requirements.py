"""Output that needs a package."""

import re
import sys
import tomllib

import pytest

import unsharp as library
from tests.goldens import ROOT
from unsharp import pipeline
from unsharp.requirements import PACKAGES, required_by

PROGRAM = 'Console.WriteLine("one");'


@pytest.fixture
def needs_httpx(monkeypatch):
    emit = pipeline.emit

    def with_import(*arguments):
        files, lines = emit(*arguments)
        return {path: f"{text}import httpx\n" for path, text in files.items()}, lines

    monkeypatch.setattr(pipeline, "emit", with_import)


def test_only_imports_of_known_packages_count():
    python = (
        "import json\nimport regex\nfrom cryptography.hazmat import (\n    a,\n    b,\n)\n"
        'from .babel import x\nfrom unsharp_support import rem\nprint("import httpx")\n'
    )
    assert required_by([python]) == ["cryptography", "regex"]


def test_the_test_extra_installs_every_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    assert {re.match(r"\w+", line)[0] for line in extras["output"] + extras["test"]} >= PACKAGES


def test_a_script_has_metadata_and_its_source_map_follows(needs_httpx):
    result = library.convert_files({"A.cs": PROGRAM})
    lines = result.files["a.py"].splitlines()
    assert lines[:3] == ["# /// script", '# dependencies = ["httpx"]', "# ///"]
    assert result.source_map["a.py"][lines.index('print("one")') + 1] == ("A.cs", 1)


def test_a_package_has_only_the_list(needs_httpx):
    result = library.convert_files({"A.cs": PROGRAM}, package=True)
    assert result.requirements == ["httpx"] and "///" not in "".join(result.files.values())


def test_convert_says_what_to_install(needs_httpx, unsharp, write):
    write("A.cs", PROGRAM)
    assert unsharp("A.cs").err == "note: to run this, first: pip install httpx\n"


def test_run_stops_with_one_line_if_it_is_missing(needs_httpx, unsharp, write, monkeypatch):
    write("A.cs", PROGRAM)
    monkeypatch.setitem(sys.modules, "httpx", None)
    ran = unsharp("run", "A.cs")
    assert (ran.code, ran.out) == (2, "")
    assert ran.err.endswith("pip install httpx\n") and ran.err.count("\n") == 1
