"""How a culture writes numbers and dates."""

from copy import copy
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, Self

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError, InvalidOperationError
from unsharp_support.reflection import NamedType

__all__ = [
    "INVARIANT_CULTURE",
    "ORDINAL_CULTURE",
    "Culture",
    "DateFormat",
    "NumberFormat",
    "current_culture",
    "date_format",
    "month_index",
    "number_format",
]

_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July", "August"),
    *("September", "October", "November", "December", ""),
)
_SHORT_MONTHS = tuple(month[:3] for month in _MONTHS)
_DAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")


class _Settings:
    """Settings that can be locked. Each kind of them is also a provider of formats."""

    is_read_only = False

    def __setattr__(self, name: str, value: object) -> None:
        if self.is_read_only:
            raise InvalidOperationError("Instance is read-only.")
        vars(self)[name] = value

    def clone(self, is_read_only: bool = False) -> Self:
        twin = copy(self)
        for name, part in vars(self).items():
            if isinstance(part, _Settings):
                vars(twin)[name] = part.clone(is_read_only)
        vars(twin)["is_read_only"] = is_read_only
        return twin

    def get_format(self, kind: Any) -> Any:
        wanted = getattr(kind, "python_class", kind)
        return next((part for part in (self, *vars(self).values()) if type(part) is wanted), None)


@dataclass(eq=False)
class NumberFormat(_Settings):
    """The defaults are those of the invariant culture. A pattern is .NET's number for it."""

    dotnet_name = "System.Globalization.NumberFormatInfo"
    point: str = "."
    group: str = ","
    group_sizes: tuple[int, ...] = (3,)
    places: int = 2
    negative_pattern: int = 1
    minus: str = "-"
    plus: str = "+"
    nan: str = "NaN"
    infinity: str = "Infinity"
    negative_infinity: str = "-Infinity"
    per_mille: str = "‰"
    digits: tuple[str, ...] = tuple("0123456789")
    digit_shapes: int = 1
    percent: str = "%"
    percent_point: str = "."
    percent_group: str = ","
    percent_group_sizes: tuple[int, ...] = (3,)
    percent_places: int = 2
    percent_pattern: int = 0
    percent_negative_pattern: int = 0
    currency: str = "¤"
    currency_point: str = "."
    currency_group: str = ","
    currency_group_sizes: tuple[int, ...] = (3,)
    currency_places: int = 2
    currency_pattern: int = 0
    currency_negative_pattern: int = 0


@dataclass(eq=False)
class DateFormat(_Settings):
    """The defaults are those of the invariant culture. Of several patterns, the first is used."""

    dotnet_name = "System.Globalization.DateTimeFormatInfo"
    months: tuple[str, ...] = _MONTHS
    short_months: tuple[str, ...] = _SHORT_MONTHS
    genitive_months: tuple[str, ...] = _MONTHS
    short_genitive_months: tuple[str, ...] = _SHORT_MONTHS
    days: tuple[str, ...] = _DAYS
    short_days: tuple[str, ...] = tuple(day[:3] for day in _DAYS)
    shortest_days: tuple[str, ...] = tuple(day[:2] for day in _DAYS)
    era: str = "A.D."
    short_era: str = "AD"
    slash: str = "/"
    colon: str = ":"
    am: str = "AM"
    pm: str = "PM"
    short_dates: tuple[str, ...] = ("MM/dd/yyyy", "yyyy-MM-dd")
    long_dates: tuple[str, ...] = ("dddd, dd MMMM yyyy",)
    short_times: tuple[str, ...] = ("HH:mm", "hh:mm tt", "H:mm", "h:mm tt")
    long_times: tuple[str, ...] = ("HH:mm:ss",)
    year_months: tuple[str, ...] = ("yyyy MMMM",)
    month_day: str = "MMMM dd"
    chosen_full_pattern: str = ""
    first_weekday: int = 0
    week_rule: int = 0
    calendar: str = "GregorianCalendar"

    def prefer(self, kind: str, pattern: str) -> None:
        """Put a pattern first, among the `short_dates` for example."""
        setattr(self, kind, tuple(dict.fromkeys((pattern, *getattr(self, kind)))))

    def set_patterns(self, letter: str, patterns: list[str]) -> None:
        """All those of a standard format."""
        kinds = "short_dates", "long_dates", "short_times", "long_times", *["year_months"] * 2
        if letter not in "dDtTyY":
            raise ArgumentError(f"Format specifier '{letter}' was invalid. (Parameter 'format')")
        setattr(self, kinds["dDtTyY".index(letter)], tuple(patterns))

    @property
    def full_pattern(self) -> str:
        return self.chosen_full_pattern or f"{self.long_dates[0]} {self.long_times[0]}"


@dataclass(eq=False)
class Culture(_Settings):
    """The defaults are those of the invariant culture."""

    dotnet_name = "System.Globalization.CultureInfo"
    name: str = ""
    numbers: NumberFormat = field(default_factory=NumberFormat)
    dates: DateFormat = field(default_factory=DateFormat)
    english_name: str = "Invariant Language (Invariant Country)"
    native_name: str = "Invariant Language (Invariant Country)"
    parent_name: str = ""
    specific_name: str = ""
    code: int = 127
    is_neutral: bool = False
    two_letters: str = "iv"
    three_letters: str = "ivl"
    windows_letters: str = "IVL"
    list_separator: str = ","
    is_right_to_left: bool = False
    uses_overrides: bool = False
    # Under `InvariantGlobalization`, strings are compared by their codes.
    is_ordinal: bool = False

    @property
    def point(self) -> str:
        return self.numbers.point

    @property
    def group(self) -> str:
        return self.numbers.group

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Culture) and other.name == self.name

    def __hash__(self) -> int:
        return hash(self.name)

    def __str__(self) -> str:
        return self.name


INVARIANT_CULTURE = Culture().clone(is_read_only=True)
ORDINAL_CULTURE = Culture(is_ordinal=True).clone(is_read_only=True)
_US_NUMBERS = NumberFormat(
    infinity="∞",
    negative_infinity="-∞",
    percent_pattern=1,
    percent_negative_pattern=1,
    currency="$",
    currency_negative_pattern=1,
)
_US_DATES = DateFormat(
    era="AD",
    short_era="A",
    short_dates=("M/d/yyyy", "MMM d, yyyy", "M/d/yy"),
    long_dates=("dddd, MMMM d, yyyy", "MMMM d, yyyy"),
    short_times=("h:mm tt", "h:mm\u202ftt"),
    long_times=("h:mm:ss tt", "h:mm:ss\u202ftt"),
    year_months=("MMMM yyyy",),
    month_day="MMMM d",
)
CLASSIC_US = Culture(
    "en-US",
    _US_NUMBERS,
    _US_DATES,
    english_name="English (United States)",
    native_name="English (United States)",
    parent_name="en",
    specific_name="en-US",
    code=1033,
    two_letters="en",
    three_letters="eng",
    windows_letters="ENU",
    uses_overrides=True,
)


def month_index(month: int) -> int:
    if not 1 <= month <= 13:
        rule = "Valid values are between 1 and 13, inclusive. (Parameter 'month')"
        raise ArgumentOutOfRangeError(f"{rule}\nActual value was {month}.")
    return month - 1


def current_culture(for_ui: bool = False) -> Culture:
    culture: Culture = chosen_culture(for_ui) or CLASSIC_US
    return culture


def _part_from(provider: Any, kind: type, name: str) -> Any:
    """`provider` is a culture, its name, a part of one, or anything with `get_format`."""
    if isinstance(provider, str):
        # Imported by name, so that `--standalone` copies the data only where it is needed.
        provider = import_module(f"{__package__}.culture_catalog").CULTURES[provider]
    given = provider and provider.get_format(NamedType(f"System.Globalization.{name}", kind))
    return given if isinstance(given, kind) else None


def number_format(provider: Any = None) -> NumberFormat:
    style: NumberFormat = _part_from(provider, NumberFormat, "NumberFormatInfo")
    return style or getattr(chosen_culture(), "numbers", _US_NUMBERS)


def date_format(provider: Any = None) -> DateFormat:
    style: DateFormat = _part_from(provider, DateFormat, "DateTimeFormatInfo")
    return style or getattr(chosen_culture(), "dates", _US_DATES)
