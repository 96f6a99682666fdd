"""Report the C# errors that depend on the flow of control."""

from __future__ import annotations

from unsharp.diagnostics import Report
from unsharp.flow import definite_assignment
from unsharp.model.program import Program


def check_flow(program: Program, report: Report) -> None:
    for member, code in program.code:
        for finding in definite_assignment.analyse(member, code):
            report.add(finding.code, finding.span, name=finding.name)
