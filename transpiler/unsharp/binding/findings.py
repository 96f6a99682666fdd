"""Diagnostics that are held back, since the binding that found them may be a trial."""

from __future__ import annotations

from unsharp.diagnostics import Code, Report
from unsharp.diagnostics.expressions import OUT_OF_SCOPE
from unsharp.diagnostics.translation import UNDECLARED_NAME, UNKNOWN_MEMBER
from unsharp.model.symbols import TypeDefinition
from unsharp.model.types import NamedType
from unsharp.source import Span

Finding = tuple[Code, Span, dict[str, object]]


class Findings:
    def __init__(self) -> None:
        self.found: list[Finding] = []
        # Errors only if no part of the program is missing. Otherwise a name is undeclared.
        self.suspected: list[Finding] = []
        # Several such errors that have one cause, with the name and the place of that.
        self.doubted: list[tuple[list[Finding], str, Span]] = []
        # Errors that a snippet is excused.
        self.pedantic: list[Finding] = []
        # Undeclared names, each with the locals of its member, which may be declared later.
        self.unscoped: list[tuple[str, Span, set[str]]] = []
        # Generic types, whose arguments can be checked once all constraints are known.
        self.constructed: list[tuple[NamedType, Span]] = []
        self.anonymous_types: dict[TypeDefinition, None] = {}

    @property
    def has_errors(self) -> bool:
        is_sure = any(code.severity == "error" for code, _, _ in self.found)
        return is_sure or bool(self.suspected or self.doubted)

    @property
    def has_unknown_members(self) -> bool:
        return any(code is UNKNOWN_MEMBER for code, _, _ in self.found)

    def suspect(self, trial: Findings, name: str, at: Span) -> None:
        """What a trial found is an error only if no part of the program is missing."""
        self.doubted.append((trial.found + trial.suspected, name, at))

    def absorb(self, other: Findings) -> None:
        self.found += other.found
        self.suspected += other.suspected
        self.doubted += other.doubted
        self.unscoped += other.unscoped
        self.constructed += other.constructed
        self.anonymous_types |= other.anonymous_types

    def publish(self, report: Report, has_entry_point: bool) -> None:
        """Report everything, and each unknown name only where it first stands in a file."""
        for name, span, local_names in self.unscoped:
            if name in local_names:
                self.suspected.append((OUT_OF_SCOPE, span, {"name": name}))
            else:
                self.found.append((UNDECLARED_NAME, span, {"name": name}))
        is_whole = has_entry_point and all(code is not UNDECLARED_NAME for code, _, _ in self.found)
        findings = self.found + [
            (code if is_whole else UNDECLARED_NAME, span, details)
            for code, span, details in self.suspected
        ]
        for errors, name, span in self.doubted:
            findings += errors if is_whole and errors else [(UNDECLARED_NAME, span, {"name": name})]
        findings += self.pedantic if is_whole else []
        named = set()
        for code, span, details in sorted(findings, key=lambda f: (f[1].file.path, f[1].start)):
            if code in (UNDECLARED_NAME, UNKNOWN_MEMBER):
                if (span.file, details["name"]) in named:
                    continue
                named.add((span.file, details["name"]))
            report.add(code, span, **details)
