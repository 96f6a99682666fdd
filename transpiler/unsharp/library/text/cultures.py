"""Cultures, each of which is its name at run time."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.text.strings import string
from unsharp.lowering import untranslated
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import alphabet, cultures, fstrings, joining
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import STRING
from unsharp_support.cultures import CULTURES

provider = LibraryType("interface System.IFormatProvider", hint="str")
formattable = LibraryType("interface System.IFormattable", hint="object")
formattable.add(
    "string ToString(string? format, IFormatProvider? formatProvider)",
    "format_value({self}, {format}, {formatProvider})",
)

culture = LibraryType("class System.Globalization.CultureInfo : IFormatProvider", hint="str")
culture.add("static CultureInfo InvariantCulture { get; }", repr(cultures.INVARIANT))
culture.add("string Name { get; }", f'"" if {{self}} == {cultures.INVARIANT!r} else {{self}}')
culture.add("override string ToString()", f'"" if {{self}} == {cultures.INVARIANT!r} else {{self}}')
culture.add("TextInfo TextInfo { get; }", "{self}")


@culture.rule(
    "CultureInfo(string name)",
    "CultureInfo(string name, bool useUserOverride)",
    "static CultureInfo GetCultureInfo(string name)",
    "static CultureInfo CreateSpecificCulture(string name)",
)
def _named(call: LibraryCall) -> str:
    name = call.constant("name")
    if name and name not in CULTURES:
        why = f"only {', '.join(CULTURES)} are known"
        untranslated.may_differ(call.ctx, call.node.span, f"the culture '{name}'", why)
    return "{name}" if name else f"{{name}} or {cultures.INVARIANT!r}"


def _current(call: LibraryCall) -> core.Expr:
    return build.constant(cultures.known_name(call.ctx, None))


def _set_current(call: LibraryCall) -> core.Expr:
    """Formats are given the culture that the program starts with, so no code is needed."""
    name, assignments = call.ctx.fact(cultures.starting_culture)
    is_at_start = any(assignment.target is call.node for assignment in assignments)
    assignment = call.ctx.program.parent(call.node)
    wanted = isinstance(assignment, bound.Assign) and cultures.known_name(
        call.ctx, assignment.value
    )
    if wanted != name or (is_at_start and name not in cultures.WITH_DECIMAL_POINT):
        why = "only formats follow it, and only if it is set before anything else is done"
        untranslated.may_differ(call.ctx, call.node.span, "changing the current culture", why)
    return build.constant(None)


thread = LibraryType("sealed class System.Threading.Thread")
thread.add("CultureInfo CurrentCulture { get; set; }", _current, setter=_set_current)
for setting in cultures.SETTINGS:
    culture.add(f"static CultureInfo {setting} {{ get; set; }}", _current, setter=_set_current)

text_info = LibraryType("sealed class System.Globalization.TextInfo", hint="str")
text_info.add("string ToTitleCase(string str)", "title_case({str})")
text_info.add("string ToUpper(string str)", lambda call: alphabet.upper(call.ctx, "{str}"))
text_info.add("string ToLower(string str)", lambda call: alphabet.lower(call.ctx, "{str}"))


def customize(call: LibraryCall) -> core.Expr:
    return untranslated.untranslated(call.ctx, call.node.span, "changing a part of a culture")


number_info = LibraryType(
    "sealed class System.Globalization.NumberFormatInfo : IFormatProvider", hint="str"
)
number_info.add("static NumberFormatInfo InvariantInfo { get; }", repr(cultures.INVARIANT))
culture.add("NumberFormatInfo NumberFormat { get; set; }", "{self}", setter=customize)
for member, part in (("NumberDecimalSeparator", "point"), ("NumberGroupSeparator", "group")):
    number_info.add(
        f"string {member} {{ get; set; }}", f"CULTURES[{{self}}].{part}", setter=customize
    )

date_names = LibraryType("sealed class System.Globalization.DateTimeFormatInfo", hint="str")
culture.add("DateTimeFormatInfo DateTimeFormat { get; }", "{self}")
for prefix, length in (("", 4), ("Abbreviated", 3)):
    date_names.add(
        f"string Get{prefix}MonthName(int month)",
        f"format_date(date(2000, {{month}}, 1), {'M' * length!r}, {{self}})",
    )
    date_names.add(
        f"string[] {prefix}MonthNames {{ get; set; }}",
        f"[format_date(date(2000, n, 1), {'M' * length!r}, {{self}}) for n in range(1, 13)] + ['']",
        setter=customize,
    )
    # 2 January 2000 was a Sunday.
    date_names.add(
        f"string[] {prefix}DayNames {{ get; set; }}",
        f"[format_date(date(2000, 1, n), {'d' * length!r}, {{self}}) for n in range(2, 9)]",
        setter=customize,
    )
    date_names.add(
        f"string Get{prefix}DayName(DayOfWeek dayofweek)",
        f"format_date(date(2000, 1, 2 + {{dayofweek}}), {'d' * length!r}, {{self}})",
    )

# An interpolated string is formatted where it is written, in the culture that is asked for there.
handler = LibraryType(
    "ref struct System.Runtime.CompilerServices.DefaultInterpolatedStringHandler", hint="str"
)
formattable_string = LibraryType("abstract class System.FormattableString", hint="str")
formattable_string.add("override string ToString()", "{self}")


@formattable_string.rule(
    "static string Invariant(FormattableString text)",
    "string ToString(IFormatProvider? provider)",
)
@string.rule(
    "static string Create(IFormatProvider? provider, DefaultInterpolatedStringHandler text)"
)
def _in_culture(call: LibraryCall) -> core.Expr:
    text = call.arguments["text" if "text" in call else "self"]
    while isinstance(text, bound.Convert):
        text = text.operand
    invariant = bound.Literal(type=STRING, constant=cultures.INVARIANT)
    provider = call.arguments.get("provider", invariant)
    if not isinstance(text, bound.Interpolated):
        why = "it was already formatted in the current culture"
        untranslated.may_differ(call.ctx, call.node.span, "this FormattableString", why)
        return call.ctx.value(text)
    return fstrings.join(joining.pieces_of(call.ctx, text, provider))
