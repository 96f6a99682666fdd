from __future__ import annotations

from typing import ClassVar


class Settings:
    _instance: ClassVar[Settings | None] = None

    def __init__(self) -> None:
        self._theme: str | None = None

    @staticmethod
    def instance() -> Settings:
        if Settings._instance is None:
            Settings._instance = Settings()
        return Settings._instance

    @property
    def theme(self) -> str:
        if self._theme is None:
            self._theme = self._load()
        return self._theme

    def _load(self) -> str:
        print("loading")
        return "dark"


def main() -> None:
    print(Settings.instance().theme)
    print("ar" in Settings.instance().theme.lower())


if __name__ == "__main__":
    main()
