"""Analyses and rules ask a library member's contract. They must not gain lists of its names."""

import ast
import re
from pathlib import Path

import unsharp

ROOT = Path(unsharp.__file__).parent
KNOWN = Path(__file__).with_name("library_name_lists.txt")
LONGEST_PAIR = 2


def member_names():
    """Those of the methods that .NET declares."""
    files = (ROOT / "dotnet" / "declarations").glob("*.txt")
    return {
        name for f in files for name in re.findall(r" (\w+)(?:<[\w, ]+>)?\(", f.read_text("utf-8"))
    }


def name_lists(source, names):
    """Each display or sentence that consists of more than two of these names, by its first."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Tuple | ast.List | ast.Set):
            words = [getattr(item, "value", None) for item in node.elts]
        else:
            text = node.value if isinstance(node, ast.Constant) else None
            words = text.split() if isinstance(text, str) else []
        listed = [word for word in words if isinstance(word, str) and word in names]
        if len(listed) > LONGEST_PAIR and 2 * len(listed) > len(words):
            yield listed[0]


def found_lists():
    names = member_names()
    return {
        f"{path.relative_to(ROOT).as_posix()} {first}"
        for package in ("flow", "representation", "lowering")
        for path in (ROOT / package).rglob("*.py")
        for first in name_lists(path.read_text("utf-8"), names)
    }


def test_a_list_is_recognized():
    source = 'SORTING = ("Sort", "Order", "OrderBy"); WORDS = "Sort these by name"'
    assert list(name_lists(source, {"Sort", "Order", "OrderBy"})) == ["Sort"]


def test_no_list_is_added():
    """State a term in `library/contracts/` instead."""
    assert found_lists() - set(KNOWN.read_text("utf-8").splitlines()) == set()
