from unsharp_support import int32


class Program:
    _level = 1

    def __init__(self) -> None:
        self._title = "field"

    def _describe(self, detailed: bool) -> None:
        if detailed:
            title = "local"
            print(f"{title} hides {self._title}")
        self._title += "!"
        print(self._title)

    @staticmethod
    def _main() -> None:
        for level in range(10, 12):
            Program._level = int32(Program._level + level)
        level = 50
        level += 1
        print(f"{level} {Program._level}")
        Program._level = int32(Program._level + 1)
        print(Program._level)

        program = Program()
        program._describe(True)
        program._describe(False)


if __name__ == "__main__":
    Program._main()
