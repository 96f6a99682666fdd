"""Every culture that .NET knows, by its name or its number."""

import json
import re
from dataclasses import fields
from functools import cache
from typing import Any

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.culture_data import CULTURE_PARTS, CULTURE_ROWS
from unsharp_support.cultures import (
    CLASSIC_US,
    INVARIANT_CULTURE,
    Culture,
    DateFormat,
    NumberFormat,
)
from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import ArgumentError
from unsharp_support.strings import checked_argument

__all__ = [
    "CULTURES",
    "CultureNotFoundError",
    "CultureTypes",
    "all_cultures",
    "new_culture",
    "shared_culture",
    "specific_culture",
]


_ONLY_INVARIANT = (
    "Only the invariant culture is supported in globalization-invariant mode."
    " See https://aka.ms/GlobalizationInvariantMode for more information."
)


class CultureNotFoundError(ArgumentError):
    dotnet_name = "System.Globalization.CultureNotFoundException"


class CultureTypes(NamedFlags):
    NEUTRAL_CULTURES = 1
    SPECIFIC_CULTURES = 2
    INSTALLED_WIN32_CULTURES = 4
    ALL_CULTURES = 7
    USER_CUSTOM_CULTURE = 8
    REPLACEMENT_CULTURES = 16


@cache
def _culture_rows() -> dict[str, list[Any]]:
    """The name, whether .NET lists it, and the numbers of its parts."""
    return {row[0].lower(): row for row in map(json.loads, CULTURE_ROWS.splitlines())}


@cache
def _culture_parts() -> list[str]:
    return CULTURE_PARTS.splitlines()


def _culture_facts(row: list[Any]) -> dict[str, Any]:
    """Each part is a list of values. Its first item is the number of the part that names them."""
    facts = {"name": row[0]}
    for place in row[2:]:
        names, *values = json.loads(_culture_parts()[place])
        frozen = (tuple(value) if isinstance(value, list) else value for value in values)
        facts.update(zip(json.loads(_culture_parts()[names]), frozen, strict=True))
    return facts


def _facts_of_unlisted(name: str) -> dict[str, Any]:
    """Any well-formed name will do. It has the formats of its language, if that is known."""
    if not re.fullmatch(r"[A-Za-z0-9]{2,11}([-_][A-Za-z0-9]{1,8})*", name):
        raise _unknown_culture("name", name)
    language, *rest = re.split("[-_]", name.partition("_")[0] if "-" in name else name)
    tags = [language.lower(), *(tag.title() if len(tag) == 4 else tag.upper() for tag in rest)]
    if (listed := "-".join(tags).lower()) in _culture_rows():
        return _culture_facts(_culture_rows()[listed])
    facts = _culture_facts(_culture_rows().get(tags[0], _culture_rows()[""]))
    if not facts["name"]:
        facts |= {"english_name": tags[0], "two_letters": tags[0], "three_letters": ""}
    shown = facts["english_name"] + f" ({', '.join(tags[1:])})" * bool(rest)
    facts |= {"name": "-".join(tags), "parent_name": "-".join(tags[:-1]), "code": 4096}
    facts |= {"english_name": shown, "native_name": shown, "is_neutral": not rest}
    return facts | {"specific_name": facts["name"]}


def _unknown_culture(
    parameter: str, shown: str, rule: str = "Culture is not supported."
) -> CultureNotFoundError:
    return CultureNotFoundError(
        f"{rule} (Parameter '{parameter}')\n{shown} is an invalid culture identifier."
    )


def _name_of_code(code: int) -> str:
    code = 3082 if code == 1034 else code  # Spain has a second number, for its older order.
    for row in _culture_rows().values():
        if code != 4096 and _culture_facts(row[:3])["code"] == code:
            return str(row[0])
    raise _unknown_culture("culture", f"{code} (0x{code:04x})")


def new_culture(name: str | int, uses_overrides: bool = True) -> Culture:
    """A culture of its own, which the program may change."""
    name = _name_of_code(name) if isinstance(name, int) else checked_argument(name, "name")
    if name and getattr(chosen_culture(), "is_ordinal", False):
        raise _unknown_culture("name", name.lower(), _ONLY_INVARIANT)
    row = _culture_rows().get(name.lower())
    facts = _culture_facts(row) if row else _facts_of_unlisted(name)

    def made(kind: Any) -> Any:
        return kind(**{each.name: facts[each.name] for each in fields(kind) if each.name in facts})

    facts |= {"numbers": made(NumberFormat), "dates": made(DateFormat)}
    facts["uses_overrides"] = uses_overrides
    culture: Culture = made(Culture)
    return culture


@cache
def shared_culture(name: str | int) -> Culture:
    return new_culture(name, uses_overrides=False).clone(is_read_only=True)


class _CulturesByName(dict[str, Culture]):
    def __missing__(self, name: str) -> Culture:
        return shared_culture(name)


CULTURES = _CulturesByName({"en-US": CLASSIC_US, "invariant": INVARIANT_CULTURE})


def specific_culture(name: str) -> Culture:
    """For a language alone, the culture of its chief country."""
    return new_culture(shared_culture(name).specific_name)


def all_cultures(kinds: int = CultureTypes.ALL_CULTURES) -> list[Culture]:
    """The invariant culture counts as neutral here."""
    cultures = [new_culture(row[0]) for row in _culture_rows().values() if row[1]]
    return [each for each in cultures if kinds & (1 if each.is_neutral or not each.name else 2)]
