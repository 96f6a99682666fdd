class Base:
    def __init__(self) -> None:
        self._show()

    def _show(self) -> None:
        pass


class Derived(Base):
    def __init__(self) -> None:
        self._title: str | None = None
        super().__init__()
        self._title = "set"
        self._show()

    def _show(self) -> None:
        print(f"[{self._title or ''}]")


class Eager:
    def __init__(self, name: str) -> None:
        self._first: str | None = None
        self._second: str | None = None
        self._history: str | None = None
        print(f"[{self._first or ''}]")
        self._describe()
        self._history = (self._history or "") + "made"
        self._first = self._second = name
        print(self._history)

    def _describe(self) -> None:
        print(f"[{self._second or ''}]")


Derived()
Eager("name")
