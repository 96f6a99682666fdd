from unsharp_support import ArgumentOutOfRangeError, format_double, parameter_name


class Thermostat:
    def __init__(self) -> None:
        self._celsius = 20.0
        self.room: str | None = None
        self.changes = 0
        self.log: list[str] = []
        self._label = " raw "

    @property
    def scratch(self) -> list[str]:
        return []

    @property
    def celsius(self) -> float:
        return self._celsius

    @celsius.setter
    def celsius(self, value: float) -> None:
        if value > 35:
            raise ArgumentOutOfRangeError(
                "Specified argument was out of the range of valid values. "
                "(Parameter 'value')"
            )
        self._celsius = value
        self.changes += 1

    @property
    def fahrenheit(self) -> float:
        return self.celsius * 9 / 5 + 32

    @fahrenheit.setter
    def fahrenheit(self, value: float) -> None:
        self.celsius = (value - 32) * 5 / 9

    @property
    def label(self) -> str:
        return self._label

    @label.setter
    def label(self, value: str) -> None:
        self._label = value.strip()

    def set_remark(self, value: str) -> None:
        self.log.append(value)


def main() -> None:
    thermostat = Thermostat()
    thermostat.room = "hall"
    thermostat.fahrenheit = 77.0
    thermostat.celsius += 1
    thermostat.set_remark("warmer")
    thermostat.scratch.append("lost")
    print(
        f"{thermostat.room} {format_double(thermostat.fahrenheit)} "
        f"{len(thermostat.log)} {len(thermostat.scratch)}"
    )

    print(f"[{thermostat.label}]")
    thermostat.label += "value "
    print(f"[{thermostat.label}]")

    try:
        thermostat.celsius *= 2
    except ArgumentOutOfRangeError as e:
        print(
            f"bad {parameter_name(e) or ''}, "
            f"still {format_double(thermostat.celsius)} after {thermostat.changes} "
            "changes"
        )


if __name__ == "__main__":
    main()
