from __future__ import annotations

from typing import ClassVar

from unsharp_support import InvalidOperationError, Lazy


class Settings:
    _INSTANCE: ClassVar[Lazy[Settings]]

    def __init__(self) -> None:
        self.volume = 3
        print("loading settings")

    @staticmethod
    def instance() -> Settings:
        return Settings._INSTANCE.value


Settings._INSTANCE = Lazy(lambda: Settings())


def main() -> None:
    print("started")
    Settings.instance().volume += 1
    print(Settings.instance().volume)

    rate = 2

    def value_factory() -> int:
        print("computing")
        return rate * 100

    cost: Lazy[int] = Lazy(value_factory)
    rate = 5
    print(cost.is_value_created)
    print(cost.value)
    rate = 9
    print(f"{cost.value} {cost.is_value_created}")

    log: Lazy[list[str]] = Lazy(list)
    log.value.append("entry")
    print(len(log.value))

    attempts = 0

    def value_factory_func() -> str:
        nonlocal attempts
        attempts += 1
        raise InvalidOperationError(f"attempt {attempts}")

    broken: Lazy[str] = Lazy(value_factory_func)
    for _ in range(2):
        try:
            print(broken.value)
        except InvalidOperationError as e:
            print(f"{e} {broken.is_value_created}")


if __name__ == "__main__":
    main()
