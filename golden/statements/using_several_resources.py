from typing import Self

from unsharp_support import error_message


class Part:
    def __init__(self, name: str) -> None:
        if name == "missing":
            raise ValueError("cannot open")
        self.name = name
        print(f"+{name} ", end="")

    def dispose(self) -> None:
        print(f"-{self.name} ", end="")
        if self.name == "stuck":
            raise RuntimeError("cannot close")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


def assemble(middle: str, fail: bool) -> str:
    with Part("base") as a, Part(middle) as b, Part(f"{a.name}-lid") as c:
        if fail:
            raise ValueError("cannot fit")
        print("body ", end="")
        return f"{b.name} in {c.name}"


def show(middle: str, fail: bool) -> None:
    try:
        print(assemble(middle, fail))
    except Exception as e:
        print(error_message(e))


def main() -> None:
    show("gear", False)
    show("gear", True)
    show("missing", False)
    show("stuck", False)
    show("stuck", True)


if __name__ == "__main__":
    main()
