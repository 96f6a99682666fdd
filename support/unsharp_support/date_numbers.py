"""Dates as the numbers that other systems use for them."""

from datetime import UTC, datetime, timedelta

from unsharp_support.date_kinds import DateTimeKind, kind_of_date, to_kind, with_kind
from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError
from unsharp_support.integers import div, rem
from unsharp_support.ticks import MAX_DATE_TICKS, TICKS_PER, date_from_ticks, ticks_of

__all__ = [
    "date_from_binary",
    "date_from_file_time",
    "date_from_ole",
    "date_from_unix",
    "date_to_binary",
    "date_to_file_time",
    "date_to_ole",
]

_FILE_EPOCH = 584388 * TICKS_PER["days"]  # 1 January 1601
_OLE_EPOCH = 693593 * TICKS_PER["days"]  # 30 December 1899
_DAY_IN_MILLISECONDS = 86_400_000


def date_from_unix(**amounts: int) -> datetime:
    """`date_from_unix(seconds=n)` is aware, and takes dates before 1970 on Windows too."""
    ((unit, amount),) = amounts.items()
    epoch = datetime(1970, 1, 1, tzinfo=UTC)
    least, most = ((end - ticks_of(epoch)) // TICKS_PER[unit] for end in (0, MAX_DATE_TICKS))
    if not least <= amount <= most:
        rule = f"Valid values are between {least} and {most}, inclusive."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter '{unit}')")
    return epoch + timedelta(**amounts)


def date_to_file_time(moment: datetime) -> int:
    """One of no kind is taken to be UTC."""
    utc = to_kind(moment, DateTimeKind.UTC) if kind_of_date(moment) else moment
    if ticks_of(utc) < _FILE_EPOCH:
        raise ArgumentOutOfRangeError("Not a valid Win32 FileTime.")
    return ticks_of(utc) - _FILE_EPOCH


def date_from_file_time(ticks: int) -> datetime:
    if not 0 <= ticks <= MAX_DATE_TICKS - _FILE_EPOCH:
        raise ArgumentOutOfRangeError("Not a valid Win32 FileTime. (Parameter 'fileTime')")
    return with_kind(date_from_ticks(ticks + _FILE_EPOCH), DateTimeKind.UTC)


def date_to_binary(moment: datetime) -> int:
    """The top two bits hold the kind. A local time is stored as its instant."""
    if kind_of_date(moment) is DateTimeKind.LOCAL:
        return ticks_of(to_kind(moment, DateTimeKind.UTC)) - 2**63
    return ticks_of(moment) | kind_of_date(moment) << 62


def date_from_binary(data: int) -> datetime:
    if data % 2**62 > MAX_DATE_TICKS:
        raise ArgumentError(
            "The binary data must result in a DateTime with ticks between DateTime.MinValue.Ticks"
            " and DateTime.MaxValue.Ticks. (Parameter 'dateData')"
        )
    moment = date_from_ticks(data % 2**62)
    return to_kind(moment, DateTimeKind.LOCAL) if data < 0 else with_kind(moment, data >> 62)


def date_to_ole(moment: datetime) -> float:
    """Days since the epoch. Before it, the fraction still counts forwards from midnight."""
    ticks = ticks_of(moment)
    if ticks < TICKS_PER["days"]:
        ticks += _OLE_EPOCH
    elif moment.year < 100:
        raise OverflowError("Not a legal OleAut date.")
    count = div(ticks - _OLE_EPOCH, TICKS_PER["milliseconds"])
    if count < 0 and (part := rem(count, _DAY_IN_MILLISECONDS)):
        count -= 2 * (_DAY_IN_MILLISECONDS + part)
    return count / _DAY_IN_MILLISECONDS


def date_from_ole(days: float) -> datetime:
    if not -657435 < days < 2958466:
        raise ArgumentError("Not a legal OleAut date.")
    count = int(days * _DAY_IN_MILLISECONDS + (0.5 if days >= 0 else -0.5))
    if count < 0:
        count -= 2 * rem(count, _DAY_IN_MILLISECONDS)
    return date_from_ticks(_OLE_EPOCH + count * TICKS_PER["milliseconds"])
