from typing import Self


class Section:
    def __init__(self, name: str) -> None:
        self._name = name

    @property
    def name(self) -> str:
        return self._name

    def dispose(self) -> None:
        print("done")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


with Section("load") as timer:
    print(timer.name)
