"""Write docs/library.md from the library tables."""

from collections import Counter, defaultdict
from itertools import groupby
from pathlib import Path

from unsharp.binding.library_symbols import library_of
from unsharp.library import catalog
from unsharp.model.symbols import Member, TypeDefinition
from unsharp.model.types import own_type

PAGE = Path(__file__).resolve().parent.parent / "docs" / "library.md"
INTRODUCTION = """\
# The .NET library

These are the members that unsharp translates. A number counts the overloads of a name. Any other
member is carried over by name, with warning US102 and a `# TODO`.

`python scripts/library_reference.py` writes this page from the tables in
`transpiler/unsharp/library/`. Where a `dotnet` is on `PATH`, the tests check that each of these
signatures exists in .NET.
"""


def label(member: Member) -> str:
    if member.name.startswith("op_"):
        return "operators"
    return "`new`" if member.name == ".ctor" else f"`{member.name}`"


def row(definition: TypeDefinition, members: list[Member]) -> str:
    counts = sorted(Counter(map(label, members)).items(), key=lambda item: item[0].lower())
    names = ", ".join(f"{name} ({count})" if count > 1 else name for name, count in counts)
    outer = f"{definition.owner.name}." if definition.owner else ""
    return f"| `{outer}{own_type(definition)}` | {names} |"


def page() -> str:
    members: dict[TypeDefinition, list[Member]] = defaultdict(list)
    for member in library_of(catalog()).all_members():
        if member.owner:
            members[member.owner].append(member)
    ordered = sorted(members, key=lambda d: (d.namespace, d.full_name, len(d.type_parameters)))
    lines = [INTRODUCTION]
    for namespace, definitions in groupby(ordered, key=lambda definition: definition.namespace):
        rows = [row(definition, members[definition]) for definition in definitions]
        lines += [f"## {namespace}", "", "| Type | Members |", "|---|---|", *rows, ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
