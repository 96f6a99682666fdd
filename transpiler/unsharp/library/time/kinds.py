"""`DateTime.Kind`, which a `datetime` is given only in a program that can tell."""

from __future__ import annotations

import re
from functools import partial

from unsharp.flow.values.sources import library_member
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.program import Program

_OBSERVERS: tuple[str, ...] = (
    "Kind",
    "ToUniversalTime",
    "ToLocalTime",
    "ToBinary",
    "ToFileTime",
    "ToFileTimeUtc",
)
_OBSERVERS += ("IsDaylightSavingTime", "GetDateTimeFormats")
_OBSERVING_SPACES = ("System.Text.Json", "Newtonsoft", "System.Xml", "System.Net.Http.Json")
_FORMAT_WITH_KIND = re.compile(r"^[oOU]$|:[oOU]\}|[msfFt%] ?(K|z+)\b|\bzzz?\b")

kind = LibraryType("enum System.DateTimeKind", "DateTimeKind")
for number, name in enumerate(("Unspecified", "Utc", "Local")):
    kind.add(f"{name} = {number}", f"DateTimeKind.{name.upper()}")


def are_observed(program: Program) -> bool:
    texts = [literal.constant for literal in program.nodes(bound.Literal)]
    texts += [hole.format for hole in program.nodes(bound.Hole)]
    if any(isinstance(text, str) and _FORMAT_WITH_KIND.search(text) for text in texts):
        return True
    uses = (*program.nodes(bound.Call), *program.nodes(bound.PropertyAccess))
    for member in filter(None, map(library_member, uses)):
        owner = member.owner.full_name if member.owner else ""
        if member.name in _OBSERVERS or owner.startswith(("System.TimeZone", *_OBSERVING_SPACES)):
            return True
    made = (*program.nodes(bound.New), *program.nodes(bound.Convert))
    return any(str(value.type) == "DateTimeOffset" for value in made)


def marked(call: LibraryCall, moment: str, kind: str) -> str:
    """A template for a naive `datetime` of that kind."""
    return f"with_kind({moment}, {kind})" if call.ctx.fact(are_observed) else moment


def of_kind(moment: str, name: str) -> Translation:
    return partial(marked, moment=moment, kind=f"DateTimeKind.{name}")
