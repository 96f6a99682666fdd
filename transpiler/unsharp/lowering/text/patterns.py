"""The regular expressions that a program writes out, and what they say about its matches."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from unsharp.flow.graph.holders import Made
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.values import flow_around
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.guards import is_same_place
from unsharp.flow.values.value_flow import library_member, only_maker
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp_support.regexes import pattern_tokens, python_pattern

# Constructs that `re` would accept with another meaning: class subtraction and Unicode blocks.
_MISREAD = re.compile(r"\[(?:\\.|[^\]\\])+-\[|\\[pP]\{Is")
_GIVE_NO_MATCH = ("IsMatch", "Split", "Count")


def known_text(program: Program, expr: bound.Expr) -> str | None:
    """A constant, or the only value of a variable or a field."""
    expr = only_maker(program, expr)
    return expr.constant if isinstance(expr.constant, str) else None


def compiled(pattern: str, flags: int = 0) -> re.Pattern[str] | None:
    """None if Python has no equivalent, or if the pattern is wrong."""
    try:
        return None if _MISREAD.search(pattern) else re.compile(python_pattern(pattern), flags)
    except (re.error, RecursionError, OverflowError):
        return None


def may_prefer_nothing(pattern: re.Pattern[str]) -> bool:
    """After such an empty match, `re` looks for a longer one at the same place. .NET does not."""
    tokens = pattern_tokens(pattern.pattern)
    is_lazy = any(first in "*?}" and second == "?" for first, second in pairwise(tokens))
    return (is_lazy or "|" in tokens) and pattern.search("") is not None


class Patterns:
    """What holds for all the patterns of a program, and so for any of its matches."""

    def __init__(self, program: Program) -> None:
        texts = [known_text(program, pattern) for pattern in _pattern_arguments(program)]
        known = [text for text in texts if text is not None]
        self.are_known = len(known) == len(texts)
        self._compiled = [found for found in map(compiled, known) if found]
        self._optional = {key for text in known for key in _optional_groups(text)}

    def is_plain_key(self, key: object) -> bool:
        """Whether `re` knows a group by the same number or name."""
        if not self.are_known or not isinstance(key, int | str):
            return key == 0
        if isinstance(key, str):
            return any(key in pattern.groupindex for pattern in self._compiled)
        is_in_order = all(
            min(pattern.groupindex.values()) > pattern.groups - len(pattern.groupindex)
            for pattern in self._compiled
            if pattern.groupindex
        )
        return is_in_order and any(key <= pattern.groups for pattern in self._compiled)

    def may_be_skipped(self, key: object) -> bool:
        return key in self._optional


def _pattern_arguments(program: Program) -> Iterator[bound.Expr]:
    for argument in program.nodes(bound.Argument):
        use = program.parent(argument)
        member = library_member(use) if isinstance(use, bound.Expr) else None
        is_pattern = argument.parameter.name == "pattern"
        if (
            is_pattern
            and member
            and str(member.owner) == "Regex"
            and member.name not in _GIVE_NO_MATCH
        ):
            yield argument.value


def _optional_groups(pattern: str) -> set[int | str]:
    """The numbers and names of the groups that may take no part in a match."""
    tokens = pattern_tokens(pattern)
    optional: set[int | str] = set()
    # For each open group: its own keys, those of the groups inside it, and whether it has a `|`.
    own: list[list[int | str]] = [[]]
    inside: list[list[int | str]] = [[]]
    has_choice, count = [False], 0
    for index, token in enumerate(tokens):
        following = "".join(tokens[index + 1 : index + 4])
        if token[0] == "(" and token[-1] != ")":
            is_capture = bool(token[1:]) or not following.startswith("?")
            count += is_capture
            own.append([count, token[3:-1]] if is_capture else [])
            inside.append([])
            has_choice.append(following.startswith(("?!", "?<!")))
        elif token == "|":
            has_choice[-1] = True
        elif token == ")" and len(own) > 1:
            optional.update(inside[-1] if has_choice.pop() else [])
            keys = own.pop() + inside.pop()
            optional.update(keys if following.startswith(("?", "*", "{0")) else [])
            inside[-1] += keys
    return optional | set(inside[0] if has_choice[0] else [])


def may_have_failed(program: Program, match: bound.Expr) -> bool:
    """A failed match is None. One that is enumerated, or whose `Success` is tested, is not."""

    def is_success(condition: bound.Expr, outcome: bool) -> bool:
        match condition:
            case bound.Is(tested, pattern):
                return outcome and _demands_success(pattern) and is_same_place(tested, match)
            case bound.PropertyAccess(tested, member):
                return outcome and member.name == "Success" and is_same_place(tested, match)
        return False

    if isinstance(match, bound.VariableUse) and match.variable in program.fact(_successful):
        return False
    if all(map(_is_from_search, flow_around(program, match).origins(match))):
        return False
    return not program.fact(Ssa).has_passed(match, is_success)


def _demands_success(pattern: bound.Pattern) -> bool:
    for part in pattern.members if isinstance(pattern, bound.ObjectPattern) else ():
        match part:
            case bound.MemberPattern(
                bound.PropertyAccess(member=member), bound.ConstantPattern(wanted)
            ) if member.name == "Success" and wanted.constant is True:
                return True
    return False


def _successful(program: Program) -> set[Variable]:
    """The variables of `{ Success: true } match`."""
    patterns = filter(_demands_success, program.nodes(bound.ObjectPattern))
    declared = (pattern.variable for pattern in patterns)
    return {v for v in declared if v and not program.fact(Captures).is_reassigned(v)}


def _is_from_search(origin: object) -> bool:
    """Whether it is taken from `Matches`, or handed to the evaluator of `Replace`."""
    if not isinstance(origin, Made) or origin.member is None:
        return False
    owner = str(origin.member.owner)
    return owner == "MatchCollection" or (owner == "Regex" and not origin.is_result)
