"""`if` and `switch`."""

from __future__ import annotations

from unsharp.binding.context import Context, Region, SwitchTargets, statement_rule
from unsharp.binding.expressions import converting, patterns, values
from unsharp.binding.rules import subsumption
from unsharp.binding.statements import blocks
from unsharp.diagnostics import statements as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Label
from unsharp.syntax import nodes as syntax


@statement_rule(syntax.If)
def _if(ctx: Context, node: syntax.If) -> list[bound.Stmt]:
    first = last = _branch(ctx, node)
    while isinstance(node.otherwise, syntax.If):
        node = node.otherwise
        # A scope that holds nothing serves the next branch too, so that a long chain stays flat.
        if last is first or ctx.locals.names:
            ctx = ctx.nested()
        ctx.locals.nested.clear()
        branch = _branch(ctx, node)
        last.otherwise, last = branch, branch
    if node.otherwise:
        last.otherwise = blocks.embedded(ctx, node.otherwise)
    return [first]


def _branch(ctx: Context, node: syntax.If) -> bound.If:
    condition = values.condition(ctx, node.condition)
    return bound.If(
        condition, blocks.embedded(ctx, node.then), None, span=node.span, trivia=node.trivia
    )


@statement_rule(syntax.Switch)
def _switch(ctx: Context, node: syntax.Switch) -> list[bound.Stmt]:
    operand = values.value(ctx, node.value)
    if operand.type is types.VOID or operand.type is types.NULL:
        operand = ctx.error(errors.SWITCH_NEEDS_VALUE, operand.span, type=operand.type)
    operand = converting.convert(ctx, operand, _governing_type(operand.type))
    targets = SwitchTargets(operand.type, {})
    whole = ctx.nested().within(Region.SWITCH)._replace(switch=targets)
    blocks.reserve(whole, (each for section in node.sections for each in section.statements))
    covered = subsumption.Coverage()
    scopes = [whole.nested() for _ in node.sections]
    sections = []
    for inner, written in zip(scopes, node.sections, strict=True):
        label = Label(written.labels[0].span.text.rstrip(":"), span=written.labels[0].span)
        cases = [_case(inner, case, label, targets, covered) for case in written.labels]
        sections.append(bound.Section(cases, [], label, written.trivia, span=written.span))
    for inner, written, section in zip(scopes, node.sections, sections, strict=True):
        section.statements = blocks.statement_list(inner, written.statements)
        for each in written.statements:
            if isinstance(each, syntax.LocalDeclaration) and "using" in each.modifiers:
                ctx.report(errors.USING_IN_SECTION, each.span)
                section.statements = [bound.BadStmt()]
    return [bound.Switch(operand, sections)]


def _governing_type(type_: types.Type) -> types.Type:
    """A switch uses the one conversion, if there is just one, to an integer, a char or a string."""
    if not types.user_definition(type_):
        return type_
    results = {m.type for t in types.supertypes(type_) for m in t.definition.named("op_Implicit")}
    plain = (*types.INTEGER_LIMITS, types.CHAR, types.STRING)
    found = [result for result in results if types.without_nullable(result) in plain]
    return found[0] if len(found) == 1 else type_


def _case(
    ctx: Context,
    node: syntax.CaseLabel,
    label: Label,
    targets: SwitchTargets,
    covered: subsumption.Coverage,
) -> bound.Case:
    pattern = patterns.bind(ctx, node.pattern, targets.type) if node.pattern else None
    guard = values.condition(ctx, node.guard) if node.guard else None
    key = subsumption.constant_key(pattern)
    is_target = guard is None and (pattern is None or key is not None)
    if is_target and key in targets.labels:
        ctx.report(errors.DUPLICATE_CASE, node.span, label=node.span.text)
    elif pattern and covered.includes(pattern):
        ctx.report(errors.UNREACHABLE_CASE, pattern.span)
    if is_target:
        targets.labels.setdefault(key, label)
    if pattern and guard is None:
        covered.add(pattern)
    return bound.Case(pattern, guard, span=node.span)
