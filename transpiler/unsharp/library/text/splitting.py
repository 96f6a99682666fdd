"""`string.Split`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.flow.values.sources import known_text
from unsharp.library.text.strings import constant_items, count_of, string
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import alphabet
from unsharp.model.catalog import LibraryType
from unsharp.model.types import CHAR, ArrayType

_REMOVE_EMPTY, _TRIM = 1, 2
_OPTIONS = "StringSplitOptions options"
_FILTERS = {
    0: "{}",
    _REMOVE_EMPTY: "[part for part in {} if part]",
    _TRIM: "[part.strip({space}) for part in {}]",
    _REMOVE_EMPTY | _TRIM: "[part.strip({space}) for part in {} if part.strip({space})]",
}

split_options = LibraryType("enum System.StringSplitOptions", "StringSplitOptions")
split_options.add("None = 0", "StringSplitOptions.NONE")
split_options.add(
    f"RemoveEmptyEntries = {_REMOVE_EMPTY}", "StringSplitOptions.REMOVE_EMPTY_ENTRIES"
)
split_options.add(f"TrimEntries = {_TRIM}", "StringSplitOptions.TRIM_ENTRIES")


@string.rule(
    "string[] Split(params char[]? separator)",
    "string[] Split(char[]? separator, int count)",
    *(
        f"string[] Split({separator} separator, {count}{_OPTIONS}{default})"
        for count in ("", "int count, ")
        for separator, default in (
            ("char", " = None"),
            ("string?", " = None"),
            ("char[]?", ""),
            ("string[]?", ""),
        )
    ),
)
def _split(call: LibraryCall) -> str:
    options = call.constant("options") if "options" in call else 0
    separator = call.argument("separator")
    is_array = isinstance(call.arguments["separator"].type, ArrayType)
    written = constant_items(separator) if is_array else None
    text = known_text(call.ctx.program, call.argument("self")) or ""
    has_no_empty_part = options in (1, 3) or text.split(" ") == text.split()
    space = alphabet.white_space(call.ctx, *call.arguments.values())
    if written == [] and space:
        written = None
        call.bind("separator", build.constant(None))
    if written == [] and has_no_empty_part and "count" not in call:
        return "{self}.split()"
    count = call.constant("count") if "count" in call else None
    if options in _FILTERS and (
        "count" not in call or (count and count > 0 and not options & _REMOVE_EMPTY)
    ):
        limit = f", {count - 1}" if count else ""
        if not is_array and (separator.type == CHAR or separator.constant):
            return _FILTERS[options].format(f"{{self}}.split({{separator}}{limit})", space=space)
        if written and len(written) == 1 and written[0]:
            return _FILTERS[options].format(f"{{self}}.split({written[0]!r}{limit})", space=space)
        if written is not None and all(written) and not count:
            return _FILTERS[options].format(
                f"re.split({_pattern(written)!r}, {{self}})", space=space
            )
    arguments = ["{self}", "{separator}" if is_array else "[{separator}]"]
    arguments += ["{options}"] * (options != 0)
    if "count" in call:
        arguments.append(f"count={count_of(call, 'count')}")
    return f"split_text({', '.join(arguments)})"


def _pattern(separators: list[str]) -> str:
    if not separators:
        return r"\s"
    if all(len(separator) == 1 for separator in separators):
        return f"[{_escaped(''.join(dict.fromkeys(separators)), '[]^-')}]"
    return "|".join(_escaped(separator, ".^$*+?{}[]|()") for separator in separators)


def _escaped(text: str, special: str) -> str:
    named = {"\n": r"\n", "\r": r"\r", "\t": r"\t", "\\": r"\\"}
    return "".join(f"\\{char}" if char in special else named.get(char, char) for char in text)
