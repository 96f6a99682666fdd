"""Find the guards in the finished Python, and the C# that each stands for."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core import nodes as core
from unsharp.core.imports import SUPPORT
from unsharp.diagnostics import Report, translation
from unsharp.explaining.reasons import REASONS, Site
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.representation.choices import CHOICES
from unsharp.source import NOWHERE, Span
from unsharp.tree import Node, children

_MASKS = (0xFF, 0xFFFF, 0xFFFF_FFFF, 0xFFFF_FFFF_FFFF_FFFF)


def explain(program: Program, report: Report, modules: list[core.Module]) -> None:
    # Of several with one span, the outermost has the conversions that the others lack.
    by_span: dict[Span | None, bound.Expr] = {}
    for expr in program.expressions():
        outer = program.parent(expr)
        if not (isinstance(outer, bound.Expr) and outer.span == expr.span):
            by_span[expr.span] = expr
    chosen: set[str] = set()
    for node, span in (found for module in modules for found in _placed(module, NOWHERE)):
        if isinstance(node, core.Global) and node.module == SUPPORT and node.name in CHOICES:
            if node.name not in chosen:
                why, find_cause = CHOICES[node.name]
                span = cause.span if (cause := program.fact(find_cause)) else span
                report.add(translation.CHOICE, span, name=node.name, why=why)
            chosen.add(node.name)
        elif guard := _as_guard(node, by_span.get(span)):
            name, parts = guard
            site = Site(program, by_span.get(span), [by_span.get(part.span) for part in parts])
            report.add(translation.GUARD, span, name=name, why=REASONS[name](site))


def _placed(root: Node, span: Span) -> Iterator[tuple[Node, Span]]:
    """Each node, with the nearest span around it."""
    pending = [(root, span)]
    while pending:
        node, span = pending.pop()
        span = getattr(node, "span", None) or span
        yield node, span
        pending += ((child, span) for child in reversed(children(node)))


def _as_guard(node: Node, source: bound.Expr | None) -> tuple[str, list[core.Expr]] | None:
    """The name of a guard, and its operands. Some are plain Python that the C# does not have."""
    match node:
        case core.Call(core.Global(name, module), arguments) if module == SUPPORT:
            return (name, arguments) if name in REASONS else None
        case core.Binary(value, "&", core.Constant(mask)) if mask in _MASKS:
            return None if "&" in (source.span.text if source else "&") else ("&", [value])
        case core.Logical("or", [value, core.Constant("")]):
            return None if "??" in (source.span.text if source else "??") else ("or", [value])
        case core.If(core.Compare([index, _]), [core.Raise(core.Call(core.Global("IndexError")))]):
            return ("if", [index]) if "throw" not in (node.span or NOWHERE).text else None
    return None
