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
    short_months: str = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"
    short_days: str = "Mon|Tue|Wed|Thu|Fri|Sat|Sun"
    half_days: str = "AM|PM"
    era: str = "AD"


CULTURES = {
    "en-US": Culture(),
    "invariant": Culture(
        currency="¤{}|(¤{})",
        percent=" %",
        infinity="Infinity",
        dates="MM/dd/yyyy|dddd, dd MMMM yyyy|HH:mm|HH:mm:ss|MMMM dd|yyyy MMMM",
        era="A.D.",
    ),
    "en-GB": Culture(
        currency="£{}|-£{}",
        dates="dd/MM/yyyy|dddd, d MMMM yyyy|HH:mm|HH:mm:ss|d MMMM|MMMM yyyy",
        short_months="Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept|Oct|Nov|Dec",
        half_days="am|pm",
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
        short_months="Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez",
        short_days="Mo|Di|Mi|Do|Fr|Sa|So",
        era="n. Chr.",
    ),
    "fr-FR": Culture(
        point=",",
        group="\u202f",
        currency="{} €|-{} €",
        percent=" %",
        dates="dd/MM/yyyy|dddd d MMMM yyyy|HH:mm|HH:mm:ss|d MMMM|MMMM yyyy",
        months="janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre",
        days="lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche",
        short_months="janv.|févr.|mars|avr.|mai|juin|juil.|août|sept.|oct.|nov.|déc.",
        short_days="lun.|mar.|mer.|jeu.|ven.|sam.|dim.",
        era="ap. J.-C.",
    ),
}
