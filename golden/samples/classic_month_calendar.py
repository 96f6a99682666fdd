from enum import Enum

from unsharp_support import OpenEnum, checked_count, int32, rem, substring


class Weekday(OpenEnum):
    SUNDAY = 0
    MONDAY = 1
    TUESDAY = 2
    WEDNESDAY = 3
    THURSDAY = 4
    FRIDAY = 5
    SATURDAY = 6

    def __str__(self) -> str:
        return self.name.title()


class Month(Enum):
    JANUARY = 1
    FEBRUARY = 2
    MARCH = 3
    APRIL = 4
    MAY = 5
    JUNE = 6
    JULY = 7
    AUGUST = 8
    SEPTEMBER = 9
    OCTOBER = 10
    NOVEMBER = 11
    DECEMBER = 12

    def __str__(self) -> str:
        return self.name.title()


def is_leap_year(year: int) -> bool:
    return (year % 4 == 0 and year % 100 != 0) or year % 400 == 0


def days_in(month: Month, year: int) -> int:
    match month:
        case Month.FEBRUARY:
            return 29 if is_leap_year(year) else 28
        case Month.APRIL | Month.JUNE | Month.SEPTEMBER | Month.NOVEMBER:
            return 30
        case _:
            return 31


# Counts the days since 1 January 1900, which was a Monday.
def first_day_of(month: Month, year: int) -> Weekday:
    days = sum(366 if is_leap_year(y) else 365 for y in range(1900, year))
    for m in map(Month, range(Month.JANUARY.value, month.value)):
        days += days_in(m, year)
    days = int32(days)
    return Weekday(rem(int32(days + 1), 7))


def print_month(month: Month, year: int) -> None:
    first = first_day_of(month, year)
    print(f"{month} {year} starts on a {first}")

    for i in range(7):
        print(f" {substring(str(Weekday(i)), 0, 2)}", end="")
    print()

    column = first.value
    print(" " * checked_count(3 * column, "count"), end="")
    for day in range(1, days_in(month, year) + 1):
        print(f"{day:>3}", end="")
        column += 1
        if column % 7 == 0:
            print()
    print("\n")


def main() -> None:
    print_month(Month.FEBRUARY, 2024)
    print_month(Month.OCTOBER, 1999)


if __name__ == "__main__":
    main()
