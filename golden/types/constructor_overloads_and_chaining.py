from __future__ import annotations

from typing import Self

from unsharp_support import format_double, int32, parse_int32


class Timer:
    _serial = 0

    def __init__(self, seconds: float) -> None:
        Timer._serial += 1
        self.id = Timer._serial
        self.seconds = seconds
        print("double ", end="")

    def _init_default(self) -> None:
        self._init_int(60)
        print("default ", end="")

    @classmethod
    def create(cls) -> Self:
        timer = cls.__new__(cls)
        timer._init_default()
        return timer

    def _init_int(self, seconds: int) -> None:
        Timer.__init__(self, float(seconds))
        print("int ", end="")

    def _init_minutes(self, minutes: int, seconds: int) -> None:
        self._init_int(int32(minutes * 60 + seconds))
        print("pair ", end="")

    @classmethod
    def from_minutes(cls, minutes: int, seconds: int) -> Self:
        timer = cls.__new__(cls)
        timer._init_minutes(minutes, seconds)
        return timer

    @classmethod
    def from_text(cls, text: str) -> Self:
        timer = cls.from_minutes(parse_int32(text[:2]), parse_int32(text[3:]))
        print("text ", end="")
        return timer

    @classmethod
    def from_other(cls, other: Timer) -> Self:
        timer = cls(other.seconds)
        print("copy ", end="")
        return timer

    def __str__(self) -> str:
        return f"#{self.id} {format_double(self.seconds / 60)} min"


class Alarm(Timer):
    def __init__(self, hours: int) -> None:
        self._init_minutes(seconds=hours * 3600, minutes=0)
        print("hours ", end="")

    def _alarm_init_default(self) -> None:
        self._init_default()
        print("alarm ", end="")

    @classmethod
    def create(cls) -> Self:
        alarm = cls.__new__(cls)
        alarm._alarm_init_default()
        return alarm


class Snooze(Alarm):
    def __init__(self) -> None:
        self._alarm_init_default()


def main() -> None:
    print(Timer.create())
    print(Timer(4.5))
    print(Timer.from_text("02:30"))
    print(Timer.from_other(Alarm(2)))
    print(Snooze())


if __name__ == "__main__":
    main()
