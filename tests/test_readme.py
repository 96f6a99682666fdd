import re

import unsharp
from tests.goldens import ROOT

README = (ROOT / "README.md").read_text("utf-8")


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)


def test_the_example_is_what_unsharp_gives():
    [csharp], [python] = blocks("csharp"), blocks("python")
    assert unsharp.convert(csharp) == python


def test_ci_runs_the_command_that_the_readme_gives():
    _, test_command = blocks("sh")
    assert test_command in (ROOT / ".ci" / "run").read_text("utf-8")


def test_every_link_leads_to_a_file():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        page.parent / target
        for page in pages
        for target in re.findall(r"\]\(([\w./-]+\.\w+)(?:#[\w-]*)?\)", page.read_text("utf-8"))
    ]
    assert links and [link for link in links if not link.exists()] == []


def test_the_readme_lists_every_page():
    assert [p.name for p in (ROOT / "docs").glob("*.md") if f"(docs/{p.name})" not in README] == []
