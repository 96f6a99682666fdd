from unsharp_support import OpenEnum, to_text


class Day(OpenEnum):
    MON = 1
    TUE = 2
    WED = 3
    THU = 4
    FRI = 5
    SAT = 6
    SUN = 7

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    today = Day.WED
    print(Day(today.value + 2))
    print(Day(1 + today.value))
    print(Day(today.value - 1))
    print(Day.SUN.value - today.value)
    print(today.value - Day.SUN.value)
    print(Day(today.value + 10))
    print(f"day {today}1")
    print(f"day {Day(today.value + 1)}")

    today = Day(today.value + 3)
    print(f"{today} {today >= Day.SAT} {today < Day.MON} {today != 0}")
    print(Day.MON | Day.TUE)
    print(Day.SUN & Day.THU)

    holiday: Day | None = None
    print(
        f"[{to_text(None if holiday is None else Day(holiday.value + 1))}] "
        f"{holiday is not None and holiday < Day.FRI}"
    )


if __name__ == "__main__":
    main()
