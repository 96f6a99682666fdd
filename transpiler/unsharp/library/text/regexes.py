"""`Regex`, on `re`. A failed `Match` is None."""

from __future__ import annotations

import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.numbers.ranges import Ranges
from unsharp.flow.values.guards import symbol_of
from unsharp.flow.values.value_flow import library_member, only_maker
from unsharp.lowering import exceptions, untranslated
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import patterns, surrogates
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp_support.regexes import python_pattern, python_replacement

_SPACE = "System.Text.RegularExpressions"
_OPTIONS = {
    "None": (0, ""),
    "IgnoreCase": (1, "IGNORECASE"),
    "Multiline": (2, "MULTILINE"),
    "Compiled": (8, ""),
    "Singleline": (16, "DOTALL"),
    "IgnorePatternWhitespace": (32, "VERBOSE"),
    "CultureInvariant": (512, ""),
    "NonBacktracking": (1024, ""),
}

options = LibraryType(f"enum {_SPACE}.RegexOptions")
for name, (number, flag) in _OPTIONS.items():
    options.add(f"{name} = {number}", f"re.{flag or 'NOFLAG'}")

regex = LibraryType(f"class {_SPACE}.Regex", "re.Pattern", "re.Pattern[str]")
evaluator = LibraryType(
    f"delegate string {_SPACE}.MatchEvaluator(Match match)", hint="Callable[[re.Match[str]], str]"
)


def _flag_names(call: LibraryCall) -> list[str]:
    chosen = call.constant("options") if "options" in call else 0
    return [flag for number, flag in _OPTIONS.values() if flag and number & (chosen or 0)]


def _flags(call: LibraryCall, keyword: str = "") -> str:
    if "options" in call and call.constant("options") is None:
        return f", {keyword}{{options}}"
    flags = " | ".join(f"re.{flag}" for flag in _flag_names(call))
    return flags and f", {keyword}{flags}"


def _pattern(call: LibraryCall) -> str:
    """A template for the argument `pattern` in Python's dialect."""
    given = call.argument("pattern")
    text = patterns.known_text(call.ctx.program, given)
    if text is None:
        is_trusted = exceptions.may_skip_check(call.ctx, call.node, "System.ArgumentException")
        return "python_pattern({pattern})" if is_trusted else "checked_pattern({pattern})"
    if not patterns.compiled(text, sum(re.RegexFlag[flag] for flag in _flag_names(call))):
        why = "it is wrong, or Python's re module does not read it the same way"
        untranslated.may_differ(call.ctx, given.span, "this regular expression", why)
        return "checked_pattern({pattern})"
    translated = python_pattern(text)
    if "(?P<" in translated and re.search(r"\((?!\?)", text) and re.search(r"\\[1-9]", text):
        why = ".NET numbers the named groups last, and Python in their order"
        untranslated.may_differ(call.ctx, given.span, "this backreference", why)
    if translated == text:
        return "{pattern}"
    if symbol_of(given) or surrogates.has_pair(text) or re.search(r"\\[pP]", text):
        return "python_pattern({pattern})"
    call.bind("pattern", build.constant(translated))
    return "{pattern}"


def _applied(call: LibraryCall, function: str, arguments: str, keyword: str = "") -> str:
    known = _known_pattern(call) if function != "search" else None
    if known and patterns.may_prefer_nothing(known):
        why = "after an empty match, Python looks for a longer one at the same place"
        untranslated.may_differ(call.ctx, call.node.span, "this regular expression", why)
    if "self" in call:
        return f"{{self}}.{function}({arguments})"
    return f"re.{function}({_pattern(call)}, {arguments}{_flags(call, keyword)})"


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
    return f"re.compile({_pattern(call)}{_flags(call)})"


def _input(call: LibraryCall) -> str:
    return "{input}, {startat}" if "startat" in call else "{input}"


@regex.rule(*_overloads("bool", "IsMatch"), "bool IsMatch(string input, int startat)")
def _is_match(call: LibraryCall) -> str:
    found = _applied(call, "search", _input(call))
    return found if call.is_condition else f"{found} is not None"


@regex.rule(*_overloads("Match", "Match"))
def _search(call: LibraryCall) -> str:
    return _applied(call, "search", "{input}")


regex.add("string[] GetGroupNames()", "group_names({self})")
regex.add("int[] GetGroupNumbers()", "list(range({self}.groups + 1))")
regex.add("Match Match(string input, int startat)", "{self}.search({input}, {startat})")


@regex.rule("override string ToString()")
def _pattern_text(call: LibraryCall) -> str:
    program = call.ctx.program
    made = (new for new in program.nodes(bound.New) if str(new.type) == "Regex")
    texts = (patterns.known_text(program, new.arguments[0].value) for new in made)
    if any(text and python_pattern(text) != text for text in texts):
        why = "it is in the spelling of Python's re module"
        untranslated.may_differ(call.ctx, call.node.span, "the text of a Regex", why)
    return "{self}.pattern"


@regex.rule(
    *_overloads("MatchCollection", "Matches"), "MatchCollection Matches(string input, int startat)"
)
def _matches(call: LibraryCall) -> str:
    found = _applied(call, "finditer", _input(call))
    return (
        found if isinstance(call.ctx.program.parent(call.node), bound.ForEach) else f"list({found})"
    )


@regex.rule(*_overloads("int", "Count"))
def _count(call: LibraryCall) -> str:
    return f"len({_applied(call, 'findall', '{input}')})"


def _known_pattern(call: LibraryCall) -> re.Pattern[str] | None:
    """The pattern that a call applies, if it is written out here or in its only `new Regex`."""
    program = call.ctx.program
    given = call.arguments.get("pattern")
    if given is None:
        receiver = call.argument("self")
        match only_maker(program, receiver):
            case bound.New(_, [first, *_]):
                given = first.value
    text = patterns.known_text(program, given) if given else None
    return None if text is None else patterns.compiled(text)


@regex.rule(
    *_overloads("string", "Replace", ", string replacement"),
    *_overloads("string", "Replace", ", MatchEvaluator evaluator"),
    "string Replace(string input, string replacement, int count)",
    "string Replace(string input, MatchEvaluator evaluator, int count)",
)
def _replace(call: LibraryCall) -> core.Expr | str:
    if "count" in call and call.ctx.fact(Ranges).of(call.arguments["count"])[0] < 1:
        # None is 0 in .NET and -1 in Python, and all is the other way round.
        call.bind("count", py("max({count}, 0) if {count} else -1", count=call.value("count")))
    count = ", count={count}" if "count" in call else ""
    if "evaluator" in call:
        return _applied(call, "sub", f"{{evaluator}}, {{input}}{count}", "flags=")
    written, pattern = call.constant("replacement"), _known_pattern(call)
    if written is not None and re.search("[$][`'+_]", written.replace("$$", "")):
        return untranslated.untranslated(call.ctx, call.node.span, f"the replacement '{written}'")
    if written is not None and "$" not in written:
        pattern = re.compile("")
    if written is not None and pattern:
        if (translated := python_replacement(written, pattern)) != written:
            call.bind("replacement", build.constant(translated))
        return _applied(call, "sub", f"{{replacement}}, {{input}}{count}", "flags=")
    used = "{self}" if "self" in call else _compile(call)
    return (
        f"regex = {used}\nregex.sub(python_replacement({{replacement}}, regex), {{input}}{count})"
    )


@regex.rule(*_overloads("string[]", "Split"), "string[] Split(string input, int count)")
def _split(call: LibraryCall) -> str:
    pattern = _known_pattern(call)
    count = call.constant("count") if "count" in call else 0
    limit = (
        f", {count - 1}" if count and count > 1 else ", -1 if {count} == 1 else max({count} - 1, 0)"
    )
    parts = _applied(call, "split", "{input}" + limit * (count != 0), "flags=")
    return (
        parts
        if pattern and not pattern.groups
        else f"[part for part in {parts} if part is not None]"
    )


@regex.rule("static string Escape(string str)")
def _escape(call: LibraryCall) -> str:
    """`re.escape` escapes more characters, which shows only if the result is not a pattern."""
    for outer in call.ctx.program.ancestors(call.node):
        if isinstance(outer, bound.Argument | bound.Declare):
            holder = outer.parameter if isinstance(outer, bound.Argument) else outer.variable
            if "pattern" in holder.name.lower():
                return "re.escape({str})"
    return "escape_pattern({str})"


capture = LibraryType(f"class {_SPACE}.Capture", "Group")
group = LibraryType(f"class {_SPACE}.Group : Capture", "Group")
match_ = LibraryType(f"class {_SPACE}.Match : Group", "re.Match", "re.Match[str]")
matches = LibraryType(
    f"class {_SPACE}.MatchCollection : IReadOnlyList<Match>", "list", "list[re.Match[str]]"
)
groups = LibraryType(
    f"class {_SPACE}.GroupCollection : IReadOnlyList<Group>", "list", "list[Group]"
)
matches.add("Match this[int i] { get; }", "{self}[{i}]")
for table in (matches, groups):
    table.add("int Count { get; }", "len({self})")

match_.add("GroupCollection Groups { get; }", "groups_of({self})")
match_.add(
    "string Result(string replacement)",
    "{self}.expand(python_replacement({replacement}, {self}.re))",
)
match_.add("Match NextMatch()", "next_match({self})")
match_.add(
    "bool Success { get; }", lambda call: "{self}" if call.is_condition else "{self} is not None"
)

# What a member is for the group `{key}` of a match, for a failed match, and for a `Group`.
_CAPTURE_MEMBERS = {
    "string Value { get; }": ("{match}[{key}]", '""', "{self}.value"),
    "override string ToString()": ("{match}[{key}]", '""', "{self}.value"),
    "ReadOnlySpan<char> ValueSpan { get; }": ("{match}[{key}]", '""', "{self}.value"),
    "int Index { get; }": ("{match}.start({key})", "0", "{self}.start"),
    "int Length { get; }": ("len({match}[{key}])", "0", "len({self}.value)"),
}


def _of_group(call: LibraryCall, match: bound.Expr, key: core.Expr) -> core.Expr:
    assert call.member.entry is not None
    present, failed, _ = _CAPTURE_MEMBERS[call.member.entry.signature]
    present = present.replace("({key})", "()") if build.is_constant(key, 0) else present
    is_doubtful = patterns.may_have_failed(call.ctx.program, match)
    template = f"{present} if {{match}} else {failed}" if is_doubtful else present
    return py(template, match=call.ctx.value(match), key=key)


@match_.rule(*_CAPTURE_MEMBERS)
def _of_match(call: LibraryCall) -> core.Expr:
    return _of_group(call, call.arguments["self"], build.constant(0))


def _match_behind(collection: bound.Expr | None) -> bound.Expr | None:
    """The `match` of `match.Groups`."""
    member = library_member(collection) if collection else None
    is_direct = member is not None and member.name == "Groups"
    return (
        collection.receiver if is_direct and isinstance(collection, bound.PropertyAccess) else None
    )


@capture.rule(*_CAPTURE_MEMBERS)
def _of_any_group(call: LibraryCall) -> core.Expr | str:
    assert call.member.entry is not None
    indexed = call.arguments["self"]
    if isinstance(indexed, bound.PropertyAccess) and (match := _match_behind(indexed.receiver)):
        key, known = indexed.arguments[0].value, call.ctx.fact(patterns.Patterns)
        if known.is_plain_key(key.constant) and not known.may_be_skipped(key.constant):
            return _of_group(call, match, call.ctx.value(key))
    return _CAPTURE_MEMBERS[call.member.entry.signature][2]


groups.add("IEnumerable<Group> Values { get; }", "{self}")
groups.add("bool ContainsKey(string key)", "any(group.name == {key} for group in {self})")
groups.add(
    "bool TryGetValue(string key, out Group value)",
    "({value} := next((group for group in {self} if group.name == {key}), None)) is not None",
)
groups.add("IEnumerable<string> Keys { get; }", "[group.name for group in {self}]")
group.add("bool Success { get; }", "{self}.success")
group.add("string Name { get; }", "{self}.name")


@groups.rule("Group this[int key] { get; }", "Group this[string key] { get; }")
def _group(call: LibraryCall) -> str:
    if match := _match_behind(call.arguments["self"]):
        call.bind("self", call.ctx.value(match))
    return "group_of({self}, {key})"
