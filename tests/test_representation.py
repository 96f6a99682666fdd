import pytest

import unsharp

USINGS = "using System; using System.Collections.Generic; using System.Threading.Tasks;\n"


@pytest.mark.parametrize(
    ("name", "before", "cause"),
    [
        ("utf16", "var line = Console.ReadLine();", "Console.Write(line.Length);"),
        ("OrderedSet", "var all = new HashSet<int> { 9, 1 };", "foreach (var n in all) { }"),
        ("start_task", "async Task F() { await Task.Yield(); }", "var task = F(); await task;"),
        (
            "CatchClauses",
            "int[] codes = { }; try { throw new Exception(); }",
            "catch (Exception) when (codes[0] > 0) { }",
        ),
    ],
)
def test_a_choice_is_explained_at_its_cause(name, before, cause):
    files = {"Program.cs": f"{USINGS}{before}\n{cause}"}
    notes = unsharp.convert_files(files, explain=True).diagnostics
    assert [note.line for note in notes if note.message.startswith(f"{name}, throughout")] == [3]
