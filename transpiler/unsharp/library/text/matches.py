"""`Match`, its groups and their captures. On `re`, a failed match is None."""

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.values.sources import library_member
from unsharp.library.numbers import refusals
from unsharp.library.text.regexes import either
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import patterns
from unsharp.lowering.values.text.patterns import SPACE, Patterns
from unsharp.model import bound
from unsharp.model.catalog import LibraryType

capture = LibraryType(f"class {SPACE}.Capture", "Group")
group = LibraryType(f"class {SPACE}.Group : Capture", "Group")
match_ = LibraryType(f"class {SPACE}.Match : Group", "re.Match", "re.Match[str]")


def _item(call: LibraryCall) -> str:
    is_natural = call.ctx.fact(Ranges).of(call.arguments["i"])[0] >= 0
    if is_natural and not refusals.is_told_apart(call, "ArgumentOutOfRange"):
        return "{self}[{i}]"
    return "numbered_item({self}, {i})"


def _collection(item: str, hint: str) -> LibraryType:
    header = f"class {SPACE}.{item}Collection : IReadOnlyList<{item}>"
    table = LibraryType(header, "list", f"list[{hint}]")
    table.add("int Count { get; }", "len({self})")
    for array in f"{item}[]", "Array":
        table.add(
            f"void CopyTo({array} array, int arrayIndex)",
            "write_at({array}, {self}, {arrayIndex})",
            changes="array",
        )
    if item != "Group":
        table.add(f"{item} this[int i] {{ get; }}", _item)
    return table


captures = _collection("Capture", "Capture")
groups = _collection("Group", "Group")
matches = _collection("Match", "re.Match[str]")

group.add("CaptureCollection Captures { get; }", "{self}.captures")
group.add("bool Success { get; }", "{self}.success")
group.add("string Name { get; }", "{self}.name")
match_.add("static Match Empty { get; }", "NO_MATCH")
match_.add("string Name { get; }", '"0"')
match_.add("GroupCollection Groups { get; }", either("groups_of({self})", "{self}.groups"))
match_.add("Match NextMatch()", either("next_match({self})", "{self}.following()"))
match_.add(
    "string Result(string replacement)",
    either("replacer({replacement})({self})", "{self}.expand({replacement})"),
)


@match_.rule("bool Success { get; }")
def _success(call: LibraryCall) -> str:
    return either("{self}" if call.is_condition else "{self} is not None", "{self}.success")(call)


# What a member is for the group `{key}` of a `re.Match`, for a failed match, and for a `Group`.
_CAPTURE_MEMBERS = {
    "string Value { get; }": ("{match}[{key}]", '""', "{self}.value"),
    "override string ToString()": ("{match}[{key}]", '""', "{self}.value"),
    "ReadOnlySpan<char> ValueSpan { get; }": ("{match}[{key}]", '""', "{self}.value"),
    "int Index { get; }": ("{match}.start({key})", "0", "{self}.start"),
    "int Length { get; }": ("len({match}[{key}])", "0", "len({self}.value)"),
}


def _forms(call: LibraryCall) -> tuple[str, str, str]:
    assert call.member.entry is not None
    return _CAPTURE_MEMBERS[call.member.entry.signature]


def _of_group(call: LibraryCall, match: bound.Expr, key: core.Expr) -> core.Expr:
    present, failed, _ = _forms(call)
    present = present.replace("({key})", "()") if build.is_constant(key, 0) else present
    is_doubtful = patterns.may_have_failed(call.ctx.program, match)
    template = f"{present} if {{match}} else {failed}" if is_doubtful else present
    return py(template, match=call.ctx.value(match), key=key)


@match_.rule(*_CAPTURE_MEMBERS)
def _of_match(call: LibraryCall) -> core.Expr | str:
    if call.ctx.fact(Patterns).are_full:
        return _forms(call)[2]
    return _of_group(call, call.arguments["self"], build.constant(0))


def _match_behind(call: LibraryCall, collection: bound.Expr | None) -> bound.Expr | None:
    """The `match` of `match.Groups`, if it is a `re.Match`."""
    if not isinstance(collection, bound.PropertyAccess) or call.ctx.fact(Patterns).are_full:
        return None
    return collection.receiver if str(library_member(collection)) == "Groups" else None


@capture.rule(*_CAPTURE_MEMBERS)
def _of_any_group(call: LibraryCall) -> core.Expr | str:
    indexed = call.arguments["self"]
    if isinstance(indexed, bound.PropertyAccess) and (
        match := _match_behind(call, indexed.receiver)
    ):
        key = indexed.arguments[0].value
        if call.ctx.fact(Patterns).is_always_captured(match, key.constant):
            return _of_group(call, match, call.ctx.value(key))
    return _forms(call)[2]


groups.add("IEnumerable<Group> Values { get; }", "{self}")
groups.add("bool ContainsKey(string key)", "any(group.name == {key} for group in {self})")
groups.add(
    "bool TryGetValue(string key, out Group value)",
    "({value} := next((group for group in {self} if group.name == {key}), None)) is not None",
)
groups.add("IEnumerable<string> Keys { get; }", "[group.name for group in {self}]")


@groups.rule("Group this[int key] { get; }", "Group this[string key] { get; }")
def _group(call: LibraryCall) -> str:
    if match := _match_behind(call, call.arguments["self"]):
        call.bind("self", call.ctx.value(match))
    return either("group_of({self}, {key})", "group_in({self}, {key})")(call)
