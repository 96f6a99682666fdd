"""`Regex`: a `re.Pattern`, or else a `FullPattern`. `values/text/patterns.py` tells which."""

import re
import unicodedata
from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.core.templates import py
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.values import sources
from unsharp.flow.values.places import symbol_of
from unsharp.library.text import strings
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import alphabet, patterns, surrogates
from unsharp.lowering.values.text.patterns import SPACE, Patterns, Written
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp_support.regexes import python_replacement, respelled

_BALANCING = re.compile(r"\(\?[<']\w*-\w+[>']")

options = LibraryType(f"enum {SPACE}.RegexOptions", "RegexOptions")
for name, number in {
    "None": 0,
    "IgnoreCase": 1,
    "Multiline": 2,
    "ExplicitCapture": 4,
    "Compiled": 8,
    "Singleline": 16,
    "IgnorePatternWhitespace": 32,
    "RightToLeft": 64,
    "ECMAScript": 256,
    "CultureInvariant": 512,
    "NonBacktracking": 1024,
}.items():
    options.add(f"{name} = {number}", f"RegexOptions.{upper_case(name)}")

regex = LibraryType(f"class {SPACE}.Regex", "re.Pattern", "re.Pattern[str]")
evaluator = LibraryType(f"delegate string {SPACE}.MatchEvaluator(Match match)")


def _written(call: LibraryCall) -> Written | None:
    return patterns.written_pattern(call.ctx.program, call.node)


def _is_full(call: LibraryCall) -> bool:
    """A static call that gives no `Match` can choose for itself."""
    is_apart = str(call.node.type) in ("bool", "int", "string", "string[]")
    if "pattern" in call and is_apart and "evaluator" not in call:
        return _written(call) is None
    return call.ctx.fact(Patterns).are_full


def _has_balancing_groups(program: Program) -> bool:
    texts = (literal.constant for literal in program.nodes(bound.Literal))
    return any(isinstance(text, str) and _BALANCING.search(text) for text in texts)


def _full_pattern(call: LibraryCall) -> str:
    if "self" in call:
        return "{self}"
    text = sources.known_text(call.ctx.program, call.argument("pattern"))
    if call.ctx.fact(_has_balancing_groups) if text is None else _BALANCING.search(text):
        why = "a balancing group raises NotImplementedError"
        interface.may_differ(call.ctx, call.node.span, "this regular expression", why)
    given = (f"{{{name}}}" for name in ("pattern", "options", "matchTimeout") if name in call)
    return f"FullPattern({', '.join(given)})"


def _is_classed_otherwise(char: str) -> bool:
    is_word = unicodedata.category(char).startswith(("L", "Mn", "Nd", "Pc")) and char <= "\uffff"
    return is_word != bool(re.match(r"\w", char)) or char in "\x1c\x1d\x1e\x1f\u200c\u200d"


def _plain_pattern(call: LibraryCall, keyword: str = "") -> tuple[str, str]:
    """Templates for the pattern in the dialect of `re`, and for its flags."""
    written = _written(call)
    assert written is not None
    call.arguments.pop("options", None)
    flags = " | ".join(f"re.{flag}" for flag in written.flags)
    flags, text = flags and f", {keyword}{flags}", written.text
    has_classes = re.search(r"\\[wWbBsS]", text) and alphabet.may_hold(
        call.ctx, _is_classed_otherwise
    )
    if respelled(text) == text and not has_classes:
        return "{pattern}", flags
    is_elsewhere = symbol_of(call.argument("pattern")) or not written.is_whole
    if has_classes or is_elsewhere or surrogates.has_pair(text) or re.search(r"\\[pP]", text):
        return "python_pattern({pattern})", flags
    call.bind("pattern", build.constant(respelled(text)))
    return "{pattern}", flags


def _applied(call: LibraryCall, function: str, arguments: str, keyword: str = "") -> str:
    if _is_full(call):
        return f"{_full_pattern(call)}.{function}({arguments})"
    if "self" in call:
        return f"{{self}}.{function}({arguments})"
    pattern, flags = _plain_pattern(call, keyword)
    return f"re.{function}({pattern}, {arguments}{flags})"


def _overloads(result: str, name: str, more: str = "") -> list[str]:
    static = f"static {result} {name}(string input, string pattern{more}"
    return [
        f"{result} {name}(string input{more})",
        f"{static})",
        f"{static}, RegexOptions options)",
        f"{static}, RegexOptions options, TimeSpan matchTimeout)",
    ]


@regex.rule(
    "Regex(string pattern)",
    "Regex(string pattern, RegexOptions options)",
    "Regex(string pattern, RegexOptions options, TimeSpan matchTimeout)",
)
def _compile(call: LibraryCall) -> str:
    return _full_pattern(call) if _is_full(call) else f"re.compile({''.join(_plain_pattern(call))})"


def _input(call: LibraryCall, *more: str) -> str:
    if "startat" in call and not _is_full(call):
        return f"{{input}}, {strings.count_of(call, 'startat', 'len({input})')}"
    return ", ".join(f"{{{name}}}" for name in ("input", *more, "startat") if name in call)


@regex.rule(*_overloads("bool", "IsMatch"), "bool IsMatch(string input, int startat)")
def _is_match(call: LibraryCall) -> str:
    found = _applied(call, "search", _input(call))
    if _is_full(call):
        return f"{found}.success"
    return found if call.is_condition else f"{found} is not None"


@regex.rule(*_overloads("Match", "Match"), "Match Match(string input, int startat)")
def _search(call: LibraryCall) -> str:
    return _applied(call, "search", _input(call))


@regex.rule(
    *_overloads("MatchCollection", "Matches"), "MatchCollection Matches(string input, int startat)"
)
def _matches(call: LibraryCall) -> str:
    found = _applied(call, "finditer", _input(call))
    is_looped = isinstance(call.ctx.program.parent(call.node), bound.ForEach)
    return found if is_looped else f"list({found})"


@regex.rule(*_overloads("int", "Count"))
def _count(call: LibraryCall) -> str:
    if _is_full(call):
        return f"len(list({_applied(call, 'finditer', '{input}')}))"
    return f"len({_applied(call, 'findall', '{input}')})"


def _known_pattern(call: LibraryCall) -> re.Pattern[str] | None:
    """The pattern that a call applies, if it is written out here or in its only `new Regex`."""
    possible = call.ctx.fact(Patterns).behind(call.argument("self")) if "self" in call else []
    written = possible[0] if len(possible) == 1 else None if "self" in call else _written(call)
    return written.compiled if written else None


@regex.rule(
    *(
        signature
        for new in ("string replacement", "MatchEvaluator evaluator")
        for signature in (
            *_overloads("string", "Replace", f", {new}"),
            f"string Replace(string input, {new}, int count)",
            f"string Replace(string input, {new}, int count, int startat)",
        )
    )
)
def _replace(call: LibraryCall) -> core.Expr | str:
    new = "{evaluator}" if "evaluator" in call else "{replacement}"
    if _is_full(call):
        return _applied(call, "sub", f"{new}, {_input(call, 'count')}")
    if "count" in call and call.ctx.fact(Ranges).of(call.arguments["count"])[0] < 1:
        # None is 0 in .NET and -1 in Python, and all is the other way round.
        call.bind("count", py("max({count}, 0) if {count} else -1", count=call.value("count")))
    if "replacement" in call:
        new = _plain_replacement(call)
    return _applied(
        call, "sub", f"{new}, {{input}}" + ", count={count}" * ("count" in call), "flags="
    )


def _plain_replacement(call: LibraryCall) -> str:
    written = call.constant("replacement")
    pattern = re.compile("") if "$" not in (written or "") else _known_pattern(call)
    if written is None or pattern is None or re.search("[$][`'+_]", written.replace("$$", "")):
        return "replacer({replacement})"
    if (translated := python_replacement(written, pattern)) != written:
        call.bind("replacement", build.constant(translated))
    return "{replacement}"


@regex.rule(
    *_overloads("string[]", "Split"),
    "string[] Split(string input, int count)",
    "string[] Split(string input, int count, int startat)",
)
def _split(call: LibraryCall) -> str:
    if _is_full(call):
        return _applied(call, "split", _input(call, "count"))
    pattern = _known_pattern(call)
    count = call.constant("count") if "count" in call else 0
    limit = (
        f", {count - 1}" if count and count > 1 else ", -1 if {count} == 1 else max({count} - 1, 0)"
    )
    parts = _applied(call, "split", "{input}" + limit * (count != 0), "flags=")
    has_no_groups = pattern and not pattern.groups
    return parts if has_no_groups else f"[part for part in {parts} if part is not None]"


@regex.rule("static string Escape(string str)")
def _escape(call: LibraryCall) -> str:
    """`re.escape` escapes more characters, which shows only if the result is not a pattern."""
    parts = (bound.Binary, bound.Hole, bound.Interpolated)
    user = next(a for a in call.ctx.program.ancestors(call.node) if not isinstance(a, parts))
    is_pattern = isinstance(user, bound.Argument) and user.parameter.name == "pattern"
    taker = call.ctx.program.parent(user)
    is_static = isinstance(taker, bound.Call) and str(taker.method.owner) == "Regex"
    return "re.escape({str})" if is_pattern and is_static else "escape_pattern({str})"


def either(plain: str, full: str) -> Callable[[LibraryCall], str]:
    """A rule from a template for `re`, and one for the `regex` package."""
    return lambda call: full if call.ctx.fact(Patterns).are_full else plain


regex.add("string[] GetGroupNames()", either("group_names({self})", "list({self}.names.values())"))
regex.add("int[] GetGroupNumbers()", either("list(range({self}.groups + 1))", "list({self}.names)"))
for signature, python in {
    "static string Unescape(string str)": "unescape_pattern({str})",
    "static readonly TimeSpan InfiniteMatchTimeout": "timedelta(milliseconds=-1)",
    # A program that uses one of the rest has all its patterns on the `regex` package.
    "override string ToString()": "{self}.pattern",
    "Match Match(string input, int beginning, int length)": (
        "{self}.search_part({input}, {beginning}, {length})"
    ),
    "string GroupNameFromNumber(int i)": '{self}.names.get({i}, "")',
    "int GroupNumberFromName(string name)": "{self}.number_of({name})",
    "RegexOptions Options { get; }": "{self}.options",
    "bool RightToLeft { get; }": "{self}.is_reversed",
    "TimeSpan MatchTimeout { get; }": "{self}.timeout",
}.items():
    regex.add(signature, python)
