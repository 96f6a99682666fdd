from unsharp_support import int32


class Program:
    level = 1

    def __init__(self) -> None:
        self._title = "field"

    def describe(self, detailed: bool) -> None:
        if detailed:
            title = "local"
            print(f"{title} hides {self._title}")
        self._title += "!"
        print(self._title)


def main() -> None:
    for level in range(10, 12):
        Program.level = int32(Program.level + level)
    level = 50
    level += 1
    print(f"{level} {Program.level}")
    Program.level = int32(Program.level + 1)
    print(Program.level)

    program = Program()
    program.describe(True)
    program.describe(False)


if __name__ == "__main__":
    main()
