"""The programs of docs/assumptions.md do what the page says, in both modes."""

import re
from pathlib import Path

import pytest

import unsharp
from tests.differential.answers import converted_answer
from unsharp.lowering.context import Assumption

PAGE = (Path(__file__).parent.parent / "docs" / "assumptions.md").read_text("utf-8")
USINGS = "using System; using System.Collections.Generic; using System.Linq; using System.Text;\n"
SECTION = r"^## ([^\n]+)\n\n```csharp\n(.*?)```\n.*?^\| `(.*?)` \| (?:`(.*?)`|raises) \|$"
EXAMPLES = {
    title.replace("`", "").lower(): example
    for title, *example in re.findall(SECTION, PAGE, re.DOTALL | re.MULTILINE)
}


@pytest.mark.parametrize("assumption", Assumption)
def test_the_relaxed_mode_differs_and_says_what_it_assumed(assumption: Assumption) -> None:
    source, _, default = EXAMPLES[assumption.value]
    output = converted_answer(USINGS + source, exact=False).output
    assert output == f"{default}\n" if default else "Error" in output
    (note,) = unsharp.convert_files({"Program.cs": USINGS + source}, exact=False).diagnostics
    assert note.severity == "note"
    assert assumption.value in note.message


@pytest.mark.parametrize("assumption", Assumption)
def test_the_default_mode_agrees_and_assumes_nothing(assumption: Assumption) -> None:
    source, dotnet, _ = EXAMPLES[assumption.value]
    assert converted_answer(USINGS + source).output == f"{dotnet}\n"
    assert not unsharp.convert_files({"Program.cs": USINGS + source}).diagnostics
