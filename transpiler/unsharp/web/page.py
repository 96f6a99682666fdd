"""The page: C# on the left, Python on the right, and the messages below. `page.js` runs it."""

from __future__ import annotations

from pathlib import Path

import nicegui.elements.codemirror  # noqa: F401  It serves the CodeMirror that the editors import.
from nicegui import ui

from unsharp.web.guard import REQUEST_LIMIT

FOLDER = Path(__file__).parent
SIZE_LIMIT = REQUEST_LIMIT // 2
TOO_LARGE = f"That is over this page's limit of {SIZE_LIMIT // 1000} kB: use unsharp convert."
# The name of each option, its label, whether it starts checked, and its tooltip.
CHOICES = (
    ("standalone", "Standalone", True,
     "Copies the helpers that are used into the Python, which then runs without unsharp."),
    ("exact", "Exact", True,
     "Does what the C# does on every input. Without it the Python has fewer guards, and assumes"
     " such things as that no int overflows."),
    ("keep_names", "Keep names", False, "Keeps the C# names, without renaming them to PEP 8."),
    ("keep_going", "Keep going", False,
     "Converts what it can in spite of C# errors, and keeps the rest as comments."),
)  # fmt: skip


class Page(ui.element, component="page.js", dependencies=["editors.js"]):
    def __init__(self) -> None:
        super().__init__()
        ui.add_css(FOLDER / "page.css")
        ui.colors(primary="#3566b8")
        self.props.update(
            examples=list(map(_example, sorted((FOLDER / "examples").glob("*.cs")))),
            choices=[dict(zip(("name", "label", "isOn", "tip"), c, strict=True)) for c in CHOICES],
            sizeLimit=SIZE_LIMIT,
            tooLarge=TOO_LARGE,
        )


def _example(file: Path) -> dict[str, str]:
    name = file.name.partition("_")[2]
    title = name.removesuffix(".cs").replace("_", " ").capitalize()
    return {"title": title, "name": name, "text": file.read_text("utf-8")}
