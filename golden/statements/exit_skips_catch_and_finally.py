from typing import Self

from unsharp_support import exit_now


class Journal:
    def dispose(self) -> None:
        print("journal closed")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


def step(number: int) -> None:
    try:
        with Journal():
            print(f"step {number}")
            if number == 2:
                exit_now(4)
    except Exception:
        print("exiting is not an exception")
    finally:
        print(f"finally {number}")


def main() -> None:
    for number in range(1, 4):
        step(number)
    print("never reached")


if __name__ == "__main__":
    main()
