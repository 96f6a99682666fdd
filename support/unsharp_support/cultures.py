"""How each known culture writes numbers and dates. A culture is given by its name."""

from typing import NamedTuple

__all__ = ["CULTURES"]


class Culture(NamedTuple):
    """The patterns and the lists of names are separated by `|`."""

    point: str = "."
    group: str = ","
    currency: str = "${}|-${}"
    percent: str = "%"
    infinity: str = "∞"
    slash: str = "/"
    # Short and long date, short and long time, month and day, year and month.
    dates: str = "M/d/yyyy|dddd, MMMM d, yyyy|h:mm tt|h:mm:ss tt|MMMM d|MMMM yyyy"
    months: str = (
        "January|February|March|April|May|June|July|August|September|October|November|December"
    )
    days: str = "Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday"


CULTURES = {
    "en-US": Culture(),
    "invariant": Culture(
        currency="¤{}|(¤{})",
        percent=" %",
        infinity="Infinity",
        dates="MM/dd/yyyy|dddd, dd MMMM yyyy|HH:mm|HH:mm:ss|MMMM dd|yyyy MMMM",
    ),
    "en-GB": Culture(
        currency="£{}|-£{}", dates="dd/MM/yyyy|dddd, d MMMM yyyy|HH:mm|HH:mm:ss|d MMMM|MMMM yyyy"
    ),
    "de-DE": Culture(
        point=",",
        group=".",
        currency="{} €|-{} €",
        percent=" %",
        slash=".",
        dates="dd.MM.yyyy|dddd, d. MMMM yyyy|HH:mm|HH:mm:ss|d. MMMM|MMMM yyyy",
        months="Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember",
        days="Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag|Sonntag",
    ),
    "fr-FR": Culture(
        point=",",
        group="\u202f",
        currency="{} €|-{} €",
        percent=" %",
        dates="dd/MM/yyyy|dddd d MMMM yyyy|HH:mm|HH:mm:ss|d MMMM|MMMM yyyy",
        months="janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre",
        days="lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche",
    ),
}
