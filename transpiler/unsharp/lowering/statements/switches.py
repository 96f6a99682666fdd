"""`switch` as `match`, or as a chain of `if`.

A section that `goto case` names is put after the choice, under a label; the rewrite of jumps then
repeats it, or builds a loop.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.jumps import falls_through, is_irrefutable
from unsharp.core.spelling import snake_case
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context, statement_rule
from unsharp.lowering.expressions.patterns import cases, tests
from unsharp.lowering.statements import blocks, jumps
from unsharp.model import bound
from unsharp.source import Trivia
from unsharp.tree import clone, walk

Suite = list[core.Stmt]


class Choice(NamedTuple):
    """A section, and what runs when it is chosen."""

    section: bound.Section
    body: Suite


@statement_rule(bound.Switch)
def _switch(ctx: Context, switch: bound.Switch) -> Suite:
    subject = ctx.value(switch.operand)
    sections = switch.sections
    wanted = {jump.label for jump in walk(switch) if isinstance(jump, bound.Goto)}
    shared = [
        statement
        for section in sections
        for statement in section.statements
        if _is_shared(ctx, section, statement) or (wanted and blocks.may_be_skipped(ctx, statement))
    ]
    apart = {
        section: jumps.target_of(ctx, section.label, _section_name(section))
        for section in sections
        if section.label in wanted or _is_tangled(section) or _is_entered_midway(ctx, section)
    }
    after = jumps.Exit("done")
    repeatable = [s for section in sections for s in section.statements] if wanted else []
    before = [*blocks.set_up_inline(ctx, repeatable), *blocks.set_up(ctx, shared)]
    with jumps.in_switch(ctx, after):
        bodies = {s: _section_body(ctx, s, shared, is_inline=s not in apart) for s in sections}

    def choice(section: bound.Section) -> Choice:
        return Choice(section, [core.Goto(apart[section])] if section in apart else bodies[section])

    choices = [choice(s) for s in sections if not _has_default(s) or _is_tangled(s)]
    default = next((choice(section) for section in sections if _has_default(section)), None)
    result = _as_match(ctx, subject, choices, default) or _as_ifs(ctx, subject, choices, default)
    if apart and falls_through(result):
        result.append(after.jump())
    for section, target in apart.items():
        result += [core.Label(target), *bodies[section]]
    return [*before, *result, *after.label()]


def _has_default(section: bound.Section) -> bool:
    return any(case.pattern is None for case in section.cases)


def _is_shared(ctx: Context, section: bound.Section, statement: bound.Stmt) -> bool:
    """Whether another section may use what this statement declares."""
    if not isinstance(statement, bound.Declare):
        return isinstance(statement, bound.LocalFunction)
    uses = ctx.fact(Captures).uses.get(statement.variable, ())
    return any(section not in ctx.program.ancestors(use) for use in uses)


def _is_entered_midway(ctx: Context, section: bound.Section) -> bool:
    """Whether another section jumps to a label in this one."""
    labels = {s.label for s in section.statements if isinstance(s, bound.Labeled)}
    return bool(labels) and any(
        jump.label in labels and section not in ctx.program.ancestors(jump)
        for jump in ctx.program.nodes(bound.Goto)
    )


def _is_tangled(section: bound.Section) -> bool:
    """Whether `default` is stacked with a pattern, which must still be tried in its turn."""
    return _has_default(section) and any(
        case.guard or not isinstance(case.pattern, bound.ConstantPattern | None)
        for case in section.cases
    )


def _section_name(section: bound.Section) -> str:
    pattern = section.cases[0].pattern
    if pattern is None:
        return "default"
    written = pattern.span.text.rpartition(".")[2].replace("-", "minus_")
    name = snake_case("_".join(re.findall(r"\w+", written)))
    return name if name[:1].isalpha() else f"case_{name}".rstrip("_")


def _section_body(
    ctx: Context, section: bound.Section, shared: list[bound.Stmt], is_inline: bool
) -> Suite:
    statements = section.statements
    if is_inline:
        statements = _without_final_break(statements)
    return blocks.without_set_up(ctx, statements, shared)


def _without_final_break(statements: list[bound.Stmt]) -> list[bound.Stmt]:
    match statements:
        case [*others, bound.Break() as last]:
            return [*others, bound.Block([], span=last.span, trivia=_only_comments(last.trivia))]
        case [*others, bound.Block(inner) as last]:
            block = bound.Block(_without_final_break(inner), span=last.span, trivia=last.trivia)
            return [*others, block]
    return statements


def _only_comments(trivia: Trivia | None) -> Trivia | None:
    return trivia if trivia and (any(trivia.leading) or trivia.trailing) else None


def _as_match(
    ctx: Context, subject: core.Expr, choices: list[Choice], default: Choice | None
) -> Suite | None:
    found: list[core.Case] = []
    for section, body in choices:
        case = _case(ctx, section, body)
        if case is None:
            return None
        found.append(case)
        if is_irrefutable(case):
            return [core.Match(subject, found)]
    if default and (default.body or default.section.trivia):
        section, body = default
        found.append(
            core.Case(core.CapturePattern(), None, body, span=section.span, trivia=section.trivia)
        )
    return [core.Match(subject, found)] if choices else None


def _case(ctx: Context, section: bound.Section, body: Suite) -> core.Case | None:
    labels = [case for case in section.cases if case.pattern]
    options: list[core.Pattern] = []
    for label in labels:
        pattern = cases.as_case(ctx, label.pattern) if label.pattern else None
        if pattern is None:
            return None
        options += pattern.options if isinstance(pattern, core.OrPattern) else [pattern]
    guard = None
    if len(labels) > 1:
        binds = any(isinstance(found, core.CapturePattern) for found in walk(*options))
        if binds or any(label.guard for label in labels):
            return None
    elif labels[0].guard:
        guard = ctx.condition(labels[0].guard)
        if any(isinstance(found, core.Sequence) for found in walk(guard)):
            return None
    whole = core.OrPattern(options) if len(options) > 1 else options[0]
    return core.Case(whole, guard, body, span=section.span, trivia=section.trivia)


def _as_ifs(ctx: Context, value: core.Expr, choices: list[Choice], default: Choice | None) -> Suite:
    rest = annotate(default.body, default.section.span, default.section.trivia) if default else []
    if not choices:
        return [*build.evaluate(value), *rest]
    statements: Suite = []
    guards = [case.guard for section, _ in choices for case in section.cases if case.guard]
    is_stable = isinstance(value, core.Name) and not any(
        effects.conflict(value, ctx.condition(guard)) for guard in guards
    )
    subject = value if is_stable else build.hold(value, build.name_for(value), statements)
    branches = [(section, _section_test(ctx, section, subject), body) for section, body in choices]
    for section, test, body in reversed(branches):
        chosen: Suite = body if build.is_constant(test, True) else [core.If(test, body, rest)]
        rest = annotate(chosen, section.span, section.trivia)
    return [*statements, *rest]


def _section_test(ctx: Context, section: bound.Section, subject: core.Expr) -> core.Expr:
    return build.any_of(
        *(
            build.all_of(
                tests.test(ctx, case.pattern, clone(subject)),
                ctx.condition(case.guard) if case.guard else build.constant(True),
            )
            for case in section.cases
            if case.pattern
        )
    )
