"""Core patterns as libcst nodes."""

from __future__ import annotations

import libcst as cst

from unsharp.core import nodes as core
from unsharp.emit.expressions import NO_SPACE, Expressions


def pattern(found: core.Pattern, expressions: Expressions) -> cst.MatchPattern:
    match found:
        case core.ValuePattern(core.Constant(None | True | False as value)):
            return cst.MatchSingleton(cst.Name(repr(value)))
        case core.ValuePattern(value):
            return cst.MatchValue(expressions.build(value))
        case core.CapturePattern(inner, target):
            name = _captured_name(target, expressions)
            if inner is None:
                return cst.MatchAs(name=name)
            return (
                cst.MatchAs(_operand(inner, expressions), name)
                if name
                else pattern(inner, expressions)
            )
        case core.OrPattern([only]):
            return pattern(only, expressions)
        case core.OrPattern(options):
            return cst.MatchOr([cst.MatchOrElement(_operand(o, expressions)) for o in options])
        case core.SequencePattern():
            return _sequence(found, expressions)
        case core.ClassPattern():
            return _class(found, expressions)
    raise TypeError(f"no Python for {type(found).__name__}")


def _captured_name(target: core.Name | None, expressions: Expressions) -> cst.Name | None:
    is_named = target is not None and target.variable.name != "_"
    return expressions.name(target.variable.name) if target and is_named else None


def _operand(found: core.Pattern, expressions: Expressions) -> cst.MatchPattern:
    built = pattern(found, expressions)
    if isinstance(built, cst.MatchAs) and built.pattern:
        return built.with_changes(lpar=[cst.LeftParen()], rpar=[cst.RightParen()])
    return built


def _sequence(found: core.SequencePattern, expressions: Expressions) -> cst.MatchPattern:
    items = [
        cst.MatchStar(_captured_name(item.target, expressions))
        if isinstance(item, core.CapturePattern) and item.is_star
        else cst.MatchSequenceElement(pattern(item, expressions))
        for item in found.items
    ]
    if found.is_tuple and len(items) > 1:
        return cst.MatchTuple(items)
    return cst.MatchList(items, cst.LeftSquareBracket(), cst.RightSquareBracket())


def _class(found: core.ClassPattern, expressions: Expressions) -> cst.MatchPattern:
    parts = [pattern(part, expressions) for part in found.patterns]
    positional = len(parts) - len(found.keywords)
    keywords = [
        cst.MatchKeywordElement(
            expressions.name(name),
            part,
            whitespace_before_equal=NO_SPACE,
            whitespace_after_equal=NO_SPACE,
        )
        for name, part in zip(found.keywords, parts[positional:], strict=True)
    ]
    items = [cst.MatchSequenceElement(part) for part in parts[:positional]]
    return cst.MatchClass(expressions.build(found.class_), items, keywords)
