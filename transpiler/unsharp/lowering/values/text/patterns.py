"""The regular expressions that a program writes out, and what they say about its matches.

`re` serves where it reads a pattern as .NET does. Anything else takes the `regex` package, and if
such a `Regex` or `Match` can be held in a variable, all those of the program do.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from unsharp.flow.graph.holders import Made
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.values import flow_around
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values import sources
from unsharp.flow.values.places import is_same_place
from unsharp.flow.values.sources import library_member, only_maker
from unsharp.lowering.values.text import cultures
from unsharp.model import bound
from unsharp.model.bound import unconverted
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp.model.types import NamedType, Type, is_named
from unsharp_support.regexes import pattern_tokens, respelled

SPACE = "System.Text.RegularExpressions"
# By the number of an option, its flag in `re`. The others of these make no difference.
FLAGS = {1: "IGNORECASE", 2: "MULTILINE", 16: "DOTALL", 32: "VERBOSE"}
_PLAIN_OPTIONS = sum(FLAGS) + 8 + 512 + 1024
# What `re` would accept with another meaning: class subtraction, blocks, `a*+`, `(?P<`, `\N`.
_MISREAD = re.compile(r"\[(?:\\.|[^\]\\])+-\[|\\[pP]\{Is|(?<!\\)[*+?}]\+|\(\?P|\\[NU<']|\(\?\(")
_FULL_CLASSES = {
    "Regex": "FullPattern",
    "Match": "FullMatch",
    "Group": "FullGroup",
    "Capture": "Capture",
}
_FULL_MEMBERS = """Captures Options RightToLeft MatchTimeout Empty Synchronized GroupNameFromNumber
    GroupNumberFromName"""


class Written(NamedTuple):
    """A pattern that `re` can run. `is_whole` is false if parts of it are escaped at run time."""

    text: str
    flags: list[str]
    compiled: re.Pattern[str]
    is_whole: bool


def _shape_of(program: Program, expr: bound.Expr) -> str | None:
    """The text of a pattern, with a letter in place of each `Regex.Escape(...)`."""
    if (text := sources.known_text(program, expr)) is not None:
        return text
    match expr := only_maker(program, expr):
        case bound.Binary("+", left, right):
            parts = [left, right]
        case bound.Interpolated():
            parts = [part.value if isinstance(part, bound.Hole) else part for part in expr.parts]
        case _:
            return "x" if str(library_member(expr)) == "Escape" else None
    is_cyclic = any(only_maker(program, part) is expr for part in parts)
    shapes = [None if is_cyclic else _shape_of(program, unconverted(part)) for part in parts]
    return None if None in shapes else "".join(filter(None, shapes))


def written_pattern(program: Program, use: bound.Expr) -> Written | None:
    """That of `new Regex(...)` or of a static method, if `re` can run it."""
    given = sources.pattern_arguments(use)
    text = _shape_of(program, given["pattern"])
    options = only_maker(program, given["options"]).constant if "options" in given else 0
    if text is None or options is None or options & ~_PLAIN_OPTIONS or _MISREAD.search(text):
        return None
    ignores_case = options & 1 or re.search(r"\(\?[a-z]*i", text)
    if ignores_case and not program.fact(cultures.Changes).has_plain_letters():
        return None
    flags = [flag for number, flag in FLAGS.items() if options & number]
    try:
        compiled = re.compile(respelled(text), sum(re.RegexFlag[flag] for flag in flags))
    except (re.error, RecursionError, OverflowError):
        return None
    named = compiled.groupindex.values()
    is_in_order = min(named, default=compiled.groups + 1) > compiled.groups - len(named)
    is_searched_once = str(library_member(use)) in ("IsMatch", "Match")
    if not is_in_order or (_may_prefer_nothing(compiled) and not is_searched_once):
        return None
    return Written(text, flags, compiled, sources.known_text(program, given["pattern"]) is not None)


def _may_prefer_nothing(pattern: re.Pattern[str]) -> bool:
    """After such an empty match, `re` looks for a longer one at the same place. .NET does not."""
    tokens = pattern_tokens(pattern.pattern)
    is_lazy = any(first in "*?}" and second == "?" for first, second in pairwise(tokens))
    return (is_lazy or "|" in tokens) and pattern.search("") is not None


def _is_of_regex(type_: Type, *names: str) -> bool:
    return is_named(type_, *(f"{SPACE}.{name}" for name in names))


class Patterns:
    """What holds for all the `Regex` and `Match` values of a program."""

    def __init__(self, program: Program) -> None:
        self._program = program
        uses = [
            (expr, member)
            for expr in program.expressions()
            if (member := library_member(expr)) and member.owner and member.owner.namespace == SPACE
        ]
        self._written = {
            use: written_pattern(program, use)
            for use, _ in uses
            if "pattern" in (given := sources.pattern_arguments(use))
            if "evaluator" in given or _is_of_regex(use.type, "Regex", "Match", "MatchCollection")
        }
        self.are_full = (
            None in self._written.values()
            or any(member.name in _FULL_MEMBERS.split() for _, member in uses)
            or any(_needs_full(use, member.name) for use, member in uses)
            or any(map(self._is_seen_as_object, program.expressions()))
            or any(
                _is_of_regex(catch.exception_type, "RegexMatchTimeoutException")
                for catch in program.nodes(bound.Catch)
                if catch.exception_type
            )
        )

    def _is_seen_as_object(self, expr: bound.Expr) -> bool:
        """On `re`, a failed match is None, no match is a `Group`, and a pattern is respelled."""
        if not _is_of_regex(expr.type, "Regex", "Match"):
            return False
        is_match = _is_of_regex(expr.type, "Match")
        match user := self._program.parent(expr):
            case bound.Hole() | bound.Binary("+"):
                return not is_match
            case bound.Binary() | bound.Coalesce() | bound.ConditionalAccess():
                return is_match
            case bound.Is(_, pattern):
                return is_match and not _demands_success(pattern)
            case bound.Convert():
                return not (is_match and self._is_only_shown(user))
        return False

    def _is_only_shown(self, boxed: bound.Expr) -> bool:
        passing = (bound.Argument, bound.Collection)
        user = next(a for a in self._program.ancestors(boxed) if not isinstance(a, passing))
        is_sum = isinstance(user, bound.Binary) and user.operator == "+"
        name = str(library_member(user)) if isinstance(user, bound.Expr) else ""
        return is_sum or name in ("Write", "WriteLine", "Format", "Append", "AppendFormat")

    def behind(self, value: bound.Expr) -> list[Written]:
        """The patterns that a `Regex`, a `Match` or a collection of them may come from."""
        seen = set()
        while value not in seen:
            seen.add(value)
            if written := self._written.get(value := only_maker(self._program, value)):
                return [written]
            is_passed_on = isinstance(value, bound.ArrayElement) or library_member(value)
            receiver = getattr(value, "receiver", None) if is_passed_on else None
            source = value.operand if isinstance(value, bound.Convert) else receiver
            if source and (_is_of_regex(source.type, "Regex", "MatchCollection") or not receiver):
                value = source
        return [written for written in self._written.values() if written]

    def is_always_captured(self, match: bound.Expr, key: object) -> bool:
        """Whether each of its patterns has this group, and no match can leave it out."""
        possible = self.behind(match)
        return bool(possible) and all(
            (key in each.compiled.groupindex or key in range(each.compiled.groups + 1))
            and key not in _optional_groups(each.text)
            for each in possible
        )


def _needs_full(use: bound.Expr, name: str) -> bool:
    given = sources.pattern_arguments(use)
    receiver = getattr(use, "receiver", None)
    if name == "ToString" and receiver and _is_of_regex(receiver.type, "Regex"):
        return True
    return "beginning" in given or {"startat", "count"} <= given.keys()


def full_hint(program: Program, type_: NamedType) -> str | None:
    """The template of a type's hint, in a program whose patterns are on the `regex` package."""
    name = type_.definition.name
    if type_.definition.namespace != SPACE or not program.fact(Patterns).are_full:
        return None
    item = _FULL_CLASSES.get(name.removesuffix("Collection"))
    return f"list[{item}]" if item and name.endswith("Collection") else item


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
