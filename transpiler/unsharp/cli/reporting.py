"""Diagnostics on standard error, for people and for tools."""

from __future__ import annotations

from collections import Counter, defaultdict

import click

from unsharp.diagnostics import Diagnostic

COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
EXCERPT_WIDTH = 160
# With fewer warnings than this, a summary would only repeat them.
SUMMARY_THRESHOLD = 5


def report(diagnostics: list[Diagnostic], as_json: bool = False) -> None:
    if as_json:
        import json

        click.echo(json.dumps([d._asdict() for d in diagnostics], indent=2), err=True)
    elif diagnostics:
        lines = [line for diagnostic in diagnostics for line in _describe(diagnostic)]
        click.echo("\n".join(lines + _summary(diagnostics)), err=True)


def _describe(diagnostic: Diagnostic) -> list[str]:
    lines = [click.style(printable(str(diagnostic)), fg=COLOURS[diagnostic.severity])]
    if diagnostic.line and diagnostic.source_line.strip():
        lines += _excerpt(diagnostic)
    if diagnostic.hint:
        lines.append(f"    {printable(diagnostic.hint)}")
    return lines


def _excerpt(diagnostic: Diagnostic) -> list[str]:
    """The line, or the part of a long one around the place, and a caret under the place."""
    line, start = diagnostic.source_line, diagnostic.column - 1
    end = diagnostic.end_column - 1 if diagnostic.end_line == diagnostic.line else len(line)
    indent = len(line) - len(line.lstrip())
    left = min(start, indent if start < EXCERPT_WIDTH - 20 else start - EXCERPT_WIDTH // 2)
    right = left + EXCERPT_WIDTH
    underline = "^".ljust(_width(line[start : min(end, right)]), "~")
    return [
        f"    {printable(line[left:right])}",
        f"    {' ' * _width(line[left:start])}{underline}",
    ]


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)


def printable(text: str) -> str:
    """Control characters from the source must not reach the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _summary(diagnostics: list[Diagnostic]) -> list[str]:
    """What needs a person: how much of each kind, and in which files."""
    from unsharp.diagnostics.translation import WARNING_KINDS

    warnings = [d for d in diagnostics if d.severity == "warning"]
    files = Counter(d.path for d in warnings if d.line)
    if len(warnings) < SUMMARY_THRESHOLD and len(files) < 2:
        return []
    kinds = Counter(d.code for d in warnings).most_common()
    rows = [f"{n:6}  {code}  {WARNING_KINDS.get(code, '')}".rstrip() for code, n in kinds]
    if len(files) > 1:
        rows.append(f"in {len(files)} files:")
        codes: dict[str, Counter[str]] = defaultdict(Counter)
        for warning in warnings:
            codes[warning.path][warning.code] += 1
        for path, count in files.most_common():
            listed = ", ".join(f"{n} {code}" for code, n in codes[path].most_common())
            rows.append(f"{count:6}  {printable(path)} ({listed})")
    return ["", f"{len(warnings)} warnings need a person:", *rows]
