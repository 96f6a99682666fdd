class Greeter:
    def __init__(self, greeting: str = "Hello", volume: int = 1) -> None:
        self._greeting = greeting
        self._volume = volume

    def greet(self, name: str, formal: bool = False) -> str:
        return (
            f"{self._greeting}, {'dear ' if formal else ''}{name}{'!' * self._volume}"
        )

    # Not a constant, so it is computed in the call.

    def part(self, name: str, waves: int | None = None) -> str:
        if waves is None:
            waves = self._volume
        return f"Bye, {name} ({waves})"

    def size(self, number: int) -> int:
        return number

    def size_text(self, text: str) -> int:
        return len(text)

    def size_values(self, values: list[int]) -> int:
        return len(values)


class Book:
    def __init__(self, title: str = "Untitled", pages: int = 0) -> None:
        self._title = title
        self._pages = pages

    # Null means something here, so it cannot also stand for the left-out argument.
    def label(self) -> str:
        return self.label_name(self._title.upper())

    def label_name(self, name: str | None) -> str:
        return f"{name if name is not None else '?'} ({self._pages})"


def main() -> None:
    print(Greeter().greet("Ada"))
    print(Greeter("Hi").greet("Bo", True))
    print(f"{Book().label()} {Book('Emma', 474).label_name(None)}")
    loud = Greeter("Hey", 3)
    print(f"{loud.part('Cy')} {loud.part('Di', 1)}")
    print(f"{loud.size(4)} {loud.size_text('four!')} {loud.size_values([1, 2])}")


if __name__ == "__main__":
    main()
