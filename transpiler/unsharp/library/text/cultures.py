"""Cultures and their parts. A `TextInfo` and a `CompareInfo` are their culture at run time."""

from functools import partial

from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.library.text.strings import case_rule, string
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import cultures, fstrings, joining
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp.model.types import is_named

_SPACE = "System.Globalization"
_PROVIDING = "IFormatProvider, ICloneable"

provider = LibraryType("interface System.IFormatProvider", hint="Any")
provider.add("object? GetFormat(Type? formatType)", "{self}.get_format({formatType})")
formattable = LibraryType("interface System.IFormattable", hint="object")
formattable.add(
    "string ToString(string? format, IFormatProvider? formatProvider)",
    "format_value({self}, {format}, {formatProvider})",
)
formatter = LibraryType("interface System.ICustomFormatter", hint="Any")
formatter.add(
    "string Format(string? format, object? arg, IFormatProvider? formatProvider)",
    "{self}.format({format}, {arg}, {formatProvider})",
)

culture = LibraryType(f"class {_SPACE}.CultureInfo : {_PROVIDING}", "Culture")
number_info = LibraryType(f"sealed class {_SPACE}.NumberFormatInfo : {_PROVIDING}", "NumberFormat")
date_info = LibraryType(f"sealed class {_SPACE}.DateTimeFormatInfo : {_PROVIDING}", "DateFormat")
text_info = LibraryType(f"sealed class {_SPACE}.TextInfo : ICloneable", "Culture")
for name, table in {
    "CultureInfo": culture,
    "NumberFormatInfo": number_info,
    "DateTimeFormatInfo": date_info,
    "TextInfo": text_info,
}.items():
    table.add("object Clone()", "{self}.clone()")
    table.add("bool IsReadOnly { get; }", "{self}.is_read_only")
    table.add(f"static {name} ReadOnly({name} info)", "{info}.clone(is_read_only=True)")
    if table is not text_info:
        table.add("object? GetFormat(Type? formatType)", "{self}.get_format({formatType})")

culture_types = LibraryType(f"enum {_SPACE}.CultureTypes", "CultureTypes")
for name, number in {
    "NeutralCultures": 1,
    "SpecificCultures": 2,
    "AllCultures": 7,
    "UserCustomCulture": 8,
    "ReplacementCultures": 16,
}.items():
    culture_types.add(f"{name} = {number}", f"CultureTypes.{upper_case(name)}")


def _shows_dates(program: Program) -> bool:
    dates = ("System.DateTime", "System.DateTimeOffset", "System.DateOnly")
    return any(is_named(expr.type, *dates) for expr in program.expressions())


def _orders_text(program: Program) -> bool:
    names = {call.method.name for call in program.nodes(bound.Call) if call.method.is_library}
    return any(name.startswith(("Compare", "Sort", "Order", "GetSortKey")) for name in names)


def _other_calendars(program: Program) -> list[str]:
    """The cultures that the program names and whose dates are not Gregorian."""
    texts = (literal.constant for literal in program.nodes(bound.Literal))
    named = [text for text in texts if isinstance(text, str) and text[:2] in ("ar", "fa", "ps")]
    return [name for name in named if name == "ar-SA" or name.split("-")[0] in ("fa", "ps")]


def _named(template: str, call: LibraryCall) -> str:
    others = call.ctx.fact(_other_calendars)
    given = next(iter(call.arguments))
    is_any = call.member.name == "GetCultures"
    may_be_other = call.constant(given) in others or (others and call.constant(given) is None)
    if (is_any or may_be_other) and call.ctx.fact(_shows_dates):
        why = "a date in a calendar other than the Gregorian raises NotImplementedError"
        interface.may_differ(call.ctx, call.node.span, "this culture", why)
    is_east_asian = str(call.constant(given))[:3] in ("zh-", "ja-", "ko-")
    if is_east_asian and call.ctx.fact(_orders_text):
        why = "Chinese characters are sorted by their codes, and not by how they are read"
        interface.may_differ(call.ctx, call.node.span, "this culture", why)
    return template


for signature, python in {
    "CultureInfo(string name)": "new_culture({name})",
    "CultureInfo(int culture)": "new_culture({culture})",
    "CultureInfo(string name, bool useUserOverride)": "new_culture({name}, {useUserOverride})",
    "CultureInfo(int culture, bool useUserOverride)": "new_culture({culture}, {useUserOverride})",
    "static CultureInfo GetCultureInfo(string name)": "shared_culture({name})",
    "static CultureInfo GetCultureInfo(int culture)": "shared_culture({culture})",
    "static CultureInfo GetCultureInfoByIetfLanguageTag(string name)": "shared_culture({name})",
    "static CultureInfo CreateSpecificCulture(string name)": "specific_culture({name})",
    "static CultureInfo[] GetCultures(CultureTypes types)": "all_cultures({types})",
}.items():
    culture.add(signature, partial(_named, python))
for signature, python in {
    "static CultureInfo InvariantCulture { get; }": "INVARIANT_CULTURE",
    "override string ToString()": "{self}.name",
    "override bool Equals(object? value)": "{self} == {value}",
    "CultureInfo Parent { get; }": (
        "new_culture({self}.parent_name) if {self}.parent_name else INVARIANT_CULTURE"
    ),
    "TextInfo TextInfo { get; }": "{self}",
    "CompareInfo CompareInfo { get; }": "{self}",
    "NumberFormatInfo NumberFormat { get; set; }": "{self}.numbers",
    "DateTimeFormatInfo DateTimeFormat { get; set; }": "{self}.dates",
    "void ClearCachedData()": "pass",
    "CultureTypes CultureTypes { get; }": (
        "CultureTypes((1 if {self}.is_neutral else 2) + 8 * ({self}.code == 4096))"
    ),
}.items():
    culture.add(signature, python)
for member, part in {
    "string Name": "name",
    "string IetfLanguageTag": "name",
    "string EnglishName": "english_name",
    "string DisplayName": "english_name",
    "string NativeName": "native_name",
    "string TwoLetterISOLanguageName": "two_letters",
    "string ThreeLetterISOLanguageName": "three_letters",
    "string ThreeLetterWindowsLanguageName": "windows_letters",
    "int LCID": "code",
    "bool IsNeutralCulture": "is_neutral",
    "bool UseUserOverride": "uses_overrides",
}.items():
    culture.add(f"{member} {{ get; }}", f"{{self}}.{part}")

region = LibraryType(f"class {_SPACE}.RegionInfo", "Region")
region.add("RegionInfo(string name)", "find_region({name})")
region.add("RegionInfo(int culture)", "find_region(shared_culture({culture}).name)")
region.add("static RegionInfo CurrentRegion { get; }", "find_region(current_culture().name)")
region.add("override string ToString()", "{self}.name")
region.add("override bool Equals(object? value)", "{self} == {value}")
for member, part in {
    "string Name": "name",
    "string TwoLetterISORegionName": "name",
    "string ThreeLetterISORegionName": "three_letters",
    "string ThreeLetterWindowsRegionName": "three_letters",
    "string EnglishName": "english_name",
    "string DisplayName": "native_name",
    "string NativeName": "native_name",
    "string ISOCurrencySymbol": "currency_code",
    "string CurrencySymbol": "currency",
    "string CurrencyEnglishName": "currency_english_name",
    "string CurrencyNativeName": "currency_native_name",
    "bool IsMetric": "is_metric",
    "int GeoId": "geo_id",
}.items():
    region.add(f"{member} {{ get; }}", f"{{self}}.{part}")


def _choose(option: str, call: LibraryCall) -> str:
    method = call.ctx.frame.method
    if method and method.is_async and method not in call.ctx.program.starts:
        why = ".NET puts the caller's culture back when an async method returns"
        interface.may_differ(call.ctx, call.node.span, "changing the culture here", why)
    return f"set_current_culture({{value}}, {option})"


thread = LibraryType("sealed class System.Threading.Thread")
for kind, option in ("Culture", ""), ("UICulture", "for_ui=True"):
    for table, static in (thread, ""), (culture, "static "):
        table.add(
            f"{static}CultureInfo Current{kind} {{ get; set; }}",
            f"current_culture({option})",
            setter=partial(_choose, option),
            changes="world",
        )
    culture.add(
        f"static CultureInfo? DefaultThreadCurrent{kind} {{ get; set; }}",
        f"default_culture({option})",
        setter=f"set_default_culture({{value}}, {option})",
        changes="world",
    )


def _add_settings(table: LibraryType, type_: str, parts: dict[str, str]) -> None:
    """An array is copied in and out, as in .NET."""
    for member, part in parts.items():
        place = f"{{self}}.{part}"
        if type_.endswith("[]"):
            store = f"{place} = tuple({{value}})"
            table.add(f"{type_} {member} {{ get; set; }}", f"list({place})", setter=store)
        else:
            table.add(f"{type_} {member} {{ get; set; }}", place)


for name, table, part, reader in (
    ("NumberFormatInfo", number_info, "numbers", "number_format"),
    ("DateTimeFormatInfo", date_info, "dates", "date_format"),
):
    table.add(f"{name}()", f"{table.python}()")
    table.add(f"static {name} InvariantInfo {{ get; }}", f"INVARIANT_CULTURE.{part}")
    table.add(f"static {name} CurrentInfo {{ get; }}", f"{reader}()")
    table.add(f"static {name} GetInstance(IFormatProvider? provider)", f"{reader}({{provider}})")
    table.add("override string ToString()", repr(f"{_SPACE}.{name}"))

for kind, prefix in ("Number", ""), ("Percent", "percent_"), ("Currency", "currency_"):
    marks = {f"{kind}DecimalSeparator": f"{prefix}point", f"{kind}GroupSeparator": f"{prefix}group"}
    counts = {
        f"{kind}DecimalDigits": f"{prefix}places",
        f"{kind}NegativePattern": f"{prefix}negative_pattern",
    }
    if prefix:
        marks[f"{kind}Symbol"] = kind.lower()
        counts[f"{kind}PositivePattern"] = f"{prefix}pattern"
    _add_settings(number_info, "string", marks)
    _add_settings(number_info, "int", counts)
    _add_settings(number_info, "int[]", {f"{kind}GroupSizes": f"{prefix}group_sizes"})
_add_settings(number_info, "string[]", {"NativeDigits": "digits"})
_add_settings(
    number_info,
    "string",
    {
        "NegativeSign": "minus",
        "PositiveSign": "plus",
        "NaNSymbol": "nan",
        "PositiveInfinitySymbol": "infinity",
        "NegativeInfinitySymbol": "negative_infinity",
        "PerMilleSymbol": "per_mille",
    },
)
digit_shapes = LibraryType(f"enum {_SPACE}.DigitShapes")
for number, name in enumerate(("Context", "None", "NativeNational")):
    digit_shapes.add(f"{name} = {number}", str(number))
_add_settings(number_info, "DigitShapes", {"DigitSubstitution": "digit_shapes"})

_add_settings(
    date_info,
    "string[]",
    {
        "MonthNames": "months",
        "AbbreviatedMonthNames": "short_months",
        "MonthGenitiveNames": "genitive_months",
        "AbbreviatedMonthGenitiveNames": "short_genitive_months",
        "DayNames": "days",
        "AbbreviatedDayNames": "short_days",
        "ShortestDayNames": "shortest_days",
    },
)
_add_settings(
    date_info,
    "string",
    {
        "AMDesignator": "am",
        "PMDesignator": "pm",
        "DateSeparator": "slash",
        "TimeSeparator": "colon",
        "MonthDayPattern": "month_day",
    },
)
_add_settings(date_info, "CalendarWeekRule", {"CalendarWeekRule": "week_rule"})
date_info.add(
    "DayOfWeek FirstDayOfWeek { get; set; }",
    "DayOfWeek({self}.first_weekday)",
    setter="{self}.first_weekday = {value}",
)
date_info.add(
    "string FullDateTimePattern { get; set; }",
    "{self}.full_pattern",
    setter="{self}.chosen_full_pattern = {value}",
)
for name in "ShortDate", "LongDate", "ShortTime", "LongTime", "YearMonth":
    part = f"{upper_case(name).lower()}s"
    date_info.add(
        f"string {name}Pattern {{ get; set; }}",
        f"{{self}}.{part}[0]",
        setter=f"{{self}}.prefer({part!r}, {{value}})",
    )
for signature, python in {
    "string RFC1123Pattern { get; }": 'all_date_patterns({self}, "r")[0]',
    "string SortableDateTimePattern { get; }": 'all_date_patterns({self}, "s")[0]',
    "string UniversalSortableDateTimePattern { get; }": 'all_date_patterns({self}, "u")[0]',
    "string[] GetAllDateTimePatterns()": "all_date_patterns({self})",
    "string[] GetAllDateTimePatterns(char format)": "all_date_patterns({self}, {format})",
    "void SetAllDateTimePatterns(string[] patterns, char format)": (
        "{self}.set_patterns({format}, {patterns})"
    ),
    "string GetMonthName(int month)": "{self}.months[month_index({month})]",
    "string GetAbbreviatedMonthName(int month)": "{self}.short_months[month_index({month})]",
    "string GetDayName(DayOfWeek dayofweek)": "{self}.days[{dayofweek}]",
    "string GetAbbreviatedDayName(DayOfWeek dayofweek)": "{self}.short_days[{dayofweek}]",
    "string GetShortestDayName(DayOfWeek dayOfWeek)": "{self}.shortest_days[{dayOfWeek}]",
    "string GetEraName(int era)": "{self}.era",
    "string GetAbbreviatedEraName(int era)": "{self}.short_era",
}.items():
    date_info.add(signature, python)

for signature, python in {
    "string ToTitleCase(string str)": "title_case({str}, {self})",
    "string CultureName { get; }": "{self}.name",
    "int LCID { get; }": "{self}.code",
    "bool IsRightToLeft { get; }": "{self}.is_right_to_left",
    "string ListSeparator { get; set; }": "{self}.list_separator",
    "override string ToString()": '"TextInfo - " + {self}.name',
}.items():
    text_info.add(signature, python)
for name in "ToUpper", "ToLower":
    text_info.add(f"string {name}(string str)", case_rule("{str}", "self"))
    text_info.add(f"char {name}(char c)", case_rule("{c}", "self"))

handler = LibraryType(
    "ref struct System.Runtime.CompilerServices.DefaultInterpolatedStringHandler", hint="str"
)
formattable_string = LibraryType("abstract class System.FormattableString", "FormattableText")
for signature, python in {
    "override string ToString()": "str({self})",
    "static string CurrentCulture(FormattableString formattable)": "str({formattable})",
    "string Format { get; }": "{self}.template",
    "int ArgumentCount { get; }": "len({self}.values)",
    "object?[] GetArguments()": "{self}.values",
    "object? GetArgument(int index)": "{self}.values[checked_index({index})]",
}.items():
    formattable_string.add(signature, python)


@formattable_string.rule(
    "static string Invariant(FormattableString text)", "string ToString(IFormatProvider? provider)"
)
@string.rule(
    "static string Create(IFormatProvider? provider, DefaultInterpolatedStringHandler text)"
)
def _in_culture(call: LibraryCall) -> core.Expr | str:
    name = "text" if "text" in call else "self"
    text = call.arguments[name]
    while isinstance(text, bound.Convert):
        text = text.operand
    chosen = call.arguments.get("provider") or cultures.invariant_culture(call.ctx)
    if isinstance(text, bound.Interpolated):
        return fstrings.join(joining.in_culture(call.ctx, text, chosen))
    return f"{{{name}}}.text({'{provider}' if 'provider' in call else 'INVARIANT_CULTURE'})"
