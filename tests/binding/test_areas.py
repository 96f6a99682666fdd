import inspect
import subprocess
import sys

import pytest

import unsharp_support
from unsharp.library import catalog

AREAS_LOADED = """
import sys, unsharp
unsharp.convert(sys.argv[1])
print(*sorted({name.split(".")[3] for name in sys.modules if ".library.areas." in name}))
"""


def areas_loaded_by(source):
    command = [sys.executable, "-c", AREAS_LOADED, source]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()


def test_an_area_is_imported_only_for_a_program_that_names_its_types():
    unused = "using System.Text.Json; using System.Net; using System.Diagnostics; using System.Xml;"
    query = "Console.WriteLine(new[] { 1 }.Where(n => n > 0).Select(n => n).ToList().Remove(1));"
    assert areas_loaded_by(unused + query) == []
    snippet = areas_loaded_by("Console.WriteLine(JsonSerializer.Serialize(1));")
    assert "json" in snippet
    assert "web" not in snippet


@pytest.mark.parametrize("area", catalog().areas, ids=lambda area: area.prefixes[0])
def test_reading_any_type_of_an_area_imports_it(area):
    names = [
        table.header.partition(" : ")[0].partition("<")[0].split()[-1] for table in area.load()
    ]
    assert names
    assert [name for name in names if not name.startswith(area.prefixes)] == []


@pytest.mark.parametrize(
    "table", [t for t in catalog() if t.takes_keywords], ids=lambda t: t.python
)
def test_an_object_initializer_passes_only_keywords_that_the_constructor_has(table):
    parameters = inspect.signature(getattr(unsharp_support, table.python)).parameters
    settable = (e.python for e in table.entries if "set;" in e.signature and not e.setter)
    names = {name for python in settable if (name := python.removeprefix("{self}.")).isidentifier()}
    assert names
    takes_any = any(each.kind is each.VAR_KEYWORD for each in parameters.values())
    assert takes_any or names <= parameters.keys()
