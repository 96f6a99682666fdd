from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from unsharp_support import DayOfWeek, format_double, span_text


@dataclass(frozen=True, kw_only=True)
class Meeting:
    title: str
    start: datetime
    duration: timedelta = timedelta(minutes=30)

    @property
    def end(self) -> datetime:
        return self.start + self.duration

    def overlaps(self, other: Meeting) -> bool:
        return self.start < other.end and other.start < self.end


def free_slots(
    ordered: list[Meeting], cursor: datetime, closing: datetime
) -> Iterator[tuple[datetime, timedelta]]:
    for meeting in ordered:
        if meeting.start > cursor:
            yield cursor, meeting.start - cursor
        if meeting.end > cursor:
            cursor = meeting.end

    if cursor < closing:
        yield cursor, closing - cursor


def next_workday(date: datetime) -> datetime:
    while True:
        date += timedelta(days=1)
        if DayOfWeek.of(date) not in (DayOfWeek.SATURDAY, DayOfWeek.SUNDAY):
            return date


def main() -> None:
    day = datetime(2025, 2, 28)
    meetings = [
        Meeting(
            title="Budget",
            start=day + timedelta(hours=13),
            duration=timedelta(hours=1.5),
        ),
        Meeting(
            title="Stand-up",
            start=day + timedelta(hours=9),
            duration=timedelta(minutes=15),
        ),
        Meeting(title="Interview", start=day + timedelta(hours=14)),
        Meeting(
            title="Design", start=day + timedelta(hours=10) + timedelta(minutes=45)
        ),
    ]
    meetings.sort(key=lambda a: a.start)

    print(f"{day:%A, %B} {day.day}, {day.year:04d}")
    for meeting in meetings:
        clash = next(
            (
                other
                for other in meetings
                if other != meeting and other.overlaps(meeting)
            ),
            None,
        )
        print(
            f"{meeting.start:%H:%M}-{meeting.end:%H:%M} {meeting.title}"
            + ("" if clash is None else f" (clashes with {clash.title})")
        )

    for from_, length in free_slots(
        meetings, day + timedelta(hours=9), day + timedelta(hours=17)
    ):
        print(
            f"free at {from_:%I:%M} for {format_double(length / timedelta(minutes=1))} "
            f"minutes ({span_text(length)})"
        )

    postponed = replace(meetings[-1], start=next_workday(meetings[-1].start))
    print(
        f"{postponed.title} moves to {DayOfWeek.of(postponed.start)} "
        f"{postponed.start.year:04d}-{postponed.start:%m-%d}"
    )


if __name__ == "__main__":
    main()
