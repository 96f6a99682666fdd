"""What the page shows for one text of C#."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from unsharp.diagnostics import ConversionError, Diagnostic, Report
from unsharp.diagnostics.translation import CHOICE, GUARD
from unsharp.headroom import with_headroom
from unsharp.options import Options
from unsharp.pipeline import run
from unsharp.rewrites.imports.standalone import HELPERS_TITLE, PROGRAM_TITLE
from unsharp.source import SourceFile
from unsharp.syntax import nodes as syntax
from unsharp.syntax.parse import parse
from unsharp.web.links import Links

SHOWN_DIAGNOSTICS = 100
_EXPLAINING = (GUARD.id, CHOICE.id)
# How the guards that call no helper are written.
_PLAIN_GUARDS = {"&": r"& 0xF[F_]+", "or": r"""or (""|'')""", "if": r"\bif(?= \w+ < 0)"}


@dataclass
class Remark:
    """About a part of a line, or with line 0 about the whole. Columns count from 0."""

    kind: str
    text: str
    line: int = 0
    start: int = 0
    end: int = 0


@dataclass
class View:
    messages: list[Remark]
    # None if the conversion failed.
    python: str | None = None
    file_name: str = ""
    # As in `Links`.
    origins: dict[int, int] = field(default_factory=dict)
    heads: dict[int, int] = field(default_factory=dict)
    # The first and the last line of the helpers that were copied in.
    helpers: tuple[int, int] | None = None
    # Why each guard in the Python is there.
    reasons: list[Remark] = field(default_factory=list)


def view_of(text: str, name: str, options: Options) -> View:
    """`name` is that of the text's file, or empty."""
    unit = with_headroom(lambda: parse(SourceFile(name, text), options.defines, Report()))
    try:
        result = run({name or _name_for(unit): text}, options._replace(explain=True))
    except ConversionError as error:
        return View(_messages(error.diagnostics))
    notes = [found for found in result.diagnostics if found.code in _EXPLAINING]
    messages = _messages([found for found in result.diagnostics if found.code not in _EXPLAINING])
    if packages := " ".join(result.requirements):
        messages.append(Remark("note", f"To run this, first: pip install {packages}"))
    [(path, python)] = result.files.items()
    origins = {line: place.line for line, place in result.source_map[path].items()}
    links = with_headroom(lambda: Links(unit, python, origins))
    reasons = list(_reasons(notes, python.split("\n"), links))
    return View(messages, python, path, links.origins, links.heads, _helper_lines(python), reasons)


def _reasons(notes: list[Diagnostic], python: list[str], links: Links) -> Iterator[Remark]:
    """A note is about the guards of its name in the Python of its statement, or in all of it."""
    by_statement: dict[int | None, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for note in notes:
        statement = links.heads.get(note.line, 0) if note.code == GUARD.id else None
        by_statement[statement][re.split("[:,]", note.message)[0]].append(note.message)
    for line, origin in links.origins.items():
        for name, texts in (by_statement[None] | by_statement[origin]).items():
            pattern = _PLAIN_GUARDS.get(name, rf"\b{re.escape(name)}\b")
            for found in re.finditer(pattern, python[line - 1]):
                yield Remark("guard", "\n".join(dict.fromkeys(texts)), line, *found.span())


def _name_for(unit: syntax.CompilationUnit) -> str:
    """That of its first type, unless it has statements of its own."""
    members = unit.members
    while members and isinstance(members[0], syntax.Namespace):
        members = members[0].members
    if members and isinstance(members[0], syntax.TypeDeclaration | syntax.EnumDeclaration):
        has_statements = any(isinstance(member, syntax.Statement) for member in members)
        return "Program.cs" if has_statements else f"{members[0].name}.cs"
    return "Program.cs"


def _messages(diagnostics: list[Diagnostic]) -> list[Remark]:
    messages = list(map(_message, diagnostics[:SHOWN_DIAGNOSTICS]))
    if len(diagnostics) > SHOWN_DIAGNOSTICS:
        cut = f"Only the first {SHOWN_DIAGNOSTICS} of {len(diagnostics):,} problems are listed."
        messages.insert(0, Remark("note", cut))
    return messages


def _message(found: Diagnostic) -> Remark:
    if not found.line:
        return Remark(found.severity, str(found))
    text = f"{found.severity} {found.code}: {found.message}. {found.hint}".rstrip()
    end = found.end_column - 1 if found.end_line == found.line else len(found.source_line)
    return Remark(found.severity, text, found.line, found.column - 1, end)


def _helper_lines(python: str) -> tuple[int, int] | None:
    lines = python.split("\n")
    try:
        first, after = (lines.index(f"# {title}") for title in (HELPERS_TITLE, PROGRAM_TITLE))
    except ValueError:
        return None
    return first + 1, after - 1
