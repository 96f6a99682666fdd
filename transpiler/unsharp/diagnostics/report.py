"""A diagnostic, and the list that a conversion collects."""

from __future__ import annotations

from typing import Literal, NamedTuple

from unsharp.source import Span

Severity = Literal["error", "warning", "note"]


class Code(NamedTuple):
    """One kind of diagnostic. `message` and `hint` are `str.format` patterns with named fields."""

    id: str
    severity: Severity
    message: str
    hint: str = ""


def error(id_: str, message: str, hint: str = "") -> Code:
    return Code(id_, "error", message, hint)


class Diagnostic(NamedTuple):
    """Lines and columns count from 1. A diagnostic about the whole input has line 0."""

    severity: Severity
    code: str
    message: str
    path: str
    line: int
    column: int
    end_line: int
    end_column: int
    source_line: str
    hint: str

    def __str__(self) -> str:
        if not self.line:
            return f"{self.severity}: {self.message}"
        place = f"{self.path}:{self.line}:{self.column}"
        return f"{place}: {self.severity} {self.code}: {self.message}"


class ConversionError(Exception):
    """The input was refused. `diagnostics` says why."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        errors = [d for d in self.diagnostics if d.severity == "error"]
        return "\n".join(map(str, errors or self.diagnostics))


class Report:
    """Collects diagnostics. The same one said twice is kept once."""

    def __init__(self) -> None:
        self._found: dict[Diagnostic, None] = {}

    def add(self, code: Code, span: Span, /, **details: object) -> Diagnostic:
        file = span.file
        located = bool(file.path or file.text)
        diagnostic = Diagnostic(
            severity=code.severity,
            code=code.id,
            message=code.message.format(**details),
            path=file.path,
            line=span.line if located else 0,
            column=span.column,
            end_line=file.line_of(span.end),
            end_column=file.column_of(span.end),
            source_line=file.line_text(span.line),
            hint=code.hint.format(**details),
        )
        self._found[diagnostic] = None
        return diagnostic

    def extend(self, other: Report) -> None:
        self._found |= other._found

    @property
    def has_errors(self) -> bool:
        return any(d.severity == "error" for d in self._found)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """In the order of the source, with those about the whole input last."""
        return sorted(self._found, key=lambda d: (not d.line, d.path, d.line, d.column))
