"""Version numbers of two to four parts."""

import re
from dataclasses import astuple, dataclass

from unsharp_support.errors import ArgumentError, FormatError

__all__ = ["Version"]


@dataclass(frozen=True, order=True)
class Version:
    """A part that was left out is -1, so 1.2 comes before 1.2.0."""

    major: int
    minor: int
    build: int = -1
    revision: int = -1

    @staticmethod
    def try_parse(text: str | None) -> "Version | None":
        is_valid = text and re.fullmatch(r"\s*[0-9]+\s*(\.\s*[0-9]+\s*){1,3}", text)
        return Version(*map(int, text.split("."))) if text and is_valid else None

    @staticmethod
    def parse(text: str) -> "Version":
        if not 1 <= text.count(".") <= 3:
            message = "Version string portion was too short or too long. (Parameter 'input')"
            raise ArgumentError(message)
        if version := Version.try_parse(text):
            return version
        bad = next(part for part in text.split(".") if not part.strip().isdecimal())
        raise FormatError(f"The input string '{bad}' was not in a correct format.")

    def text(self, count: int = 4) -> str:
        return ".".join(str(part) for part in astuple(self)[:count] if part >= 0)

    def __str__(self) -> str:
        return self.text()
