from __future__ import annotations


class Clock:
    _is_initialized = False

    def __init__(self) -> None:
        Clock.initialized()

    @staticmethod
    def initialized() -> type[Clock]:
        if Clock._is_initialized:
            return Clock
        Clock._is_initialized = True
        print("clock ready")
        return Clock

    @staticmethod
    def year() -> int:
        Clock.initialized()
        return 2024


class Report:
    _is_initialized = False

    def __init__(self) -> None:
        Report.initialized()
        self._init_year(Clock.year())

    def _init_year(self, year: int) -> None:
        Report.initialized()
        print(year)

    @staticmethod
    def initialized() -> type[Report]:
        if Report._is_initialized:
            return Report
        Report._is_initialized = True
        print("reports ready")
        return Report


Report()
