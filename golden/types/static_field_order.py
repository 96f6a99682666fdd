from __future__ import annotations

from typing import ClassVar


class Config:
    FIXED = 5
    early: ClassVar[int]
    LATE = 0
    after: ClassVar[int]

    DEFAULT: ClassVar[Config]
    PREFIX: ClassVar[str | None] = None
    instances = 0
    reset = 0

    def __init__(self) -> None:
        self.name = (
            f"{Config.PREFIX if Config.PREFIX is not None else 'unset'}{Config.LATE}"
        )
        Config.instances += 1
        Config.reset += 1

    @staticmethod
    def create() -> Config:
        return Config()


Config.early = Config.LATE + 1
Config.LATE = 10
Config.after = Config.LATE + Config.FIXED
Config.DEFAULT = Config()
Config.PREFIX = "app"
Config.reset = 0


class Palette:
    COUNT = 4


class Theme:
    margin = Palette.COUNT * 2


def main() -> None:
    print(f"{Config.early} {Config.LATE} {Config.after}")
    print(f"{Config.DEFAULT.name} {Config.create().name}")
    print(f"{Config.instances} {Config.reset}")
    print(Theme.margin)


if __name__ == "__main__":
    main()
