import subprocess
import sys

import pytest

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
