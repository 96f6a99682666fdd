class Control:
    def __init__(self, name: str) -> None:
        self._style = say("Control field")
        say("Control constructor")
        self._draw()

    def _draw(self) -> None:
        pass


class Button(Control):
    def __init__(self) -> None:
        self._caption = say("Button field")
        self._width = 0
        self._draws = 0
        self.hint = say("Button property")
        super().__init__(say("base argument"))
        self._width = 80
        say("Button constructor")
        self._draw()

    def _draw(self) -> None:
        self._draws += 1
        print(
            f"draw {self._draws}: {self._caption}, {self._style}, width {self._width}"
        )


def say(text: str) -> str:
    print(text)
    return text


def main() -> None:
    control = Button()
    print(type(control).__name__)


if __name__ == "__main__":
    main()
