"""Copy the goldens that docs/translations.md names into that page."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "translations.md"
GOLDENS = ROOT / "golden" / "translations"
EXAMPLE = re.compile(r"^<!-- golden: (\w+) -->\n(?:\n```\w+\n.*?^```\n)*", re.MULTILINE | re.DOTALL)


def with_examples(page: str) -> str:
    return EXAMPLE.sub(lambda match: _example(match[1]), page)


def _example(name: str) -> str:
    csharp, python = ((GOLDENS / f"{name}.{end}").read_text("utf-8") for end in ("cs", "py"))
    return f"<!-- golden: {name} -->\n\n```csharp\n{csharp}```\n\n```python\n{python}```\n"


if __name__ == "__main__":
    PAGE.write_text(with_examples(PAGE.read_text("utf-8")), "utf-8", newline="\n")
