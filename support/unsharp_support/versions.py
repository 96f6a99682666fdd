"""Version numbers of two to four parts."""

import re
from dataclasses import astuple, dataclass

from unsharp_support.errors import ArgumentError, FormatError
from unsharp_support.integers import narrow_int
from unsharp_support.strings import checked_argument, checked_count

__all__ = ["Version"]

_VERSION_PARTS = ("major", "minor", "build", "revision")


def _version_part(text: str) -> int:
    if not re.fullmatch(r"\s*[-+]?[0-9]+\s*", text, re.ASCII):
        raise FormatError(f"The input string '{text}' was not in a correct format.")
    return narrow_int(int(text), "Int32")


@dataclass(frozen=True, order=True)
class Version:
    """A part that was left out is -1, so 1.2 comes before 1.2.0."""

    major: int
    minor: int
    build: int = -1
    revision: int = -1

    @staticmethod
    def of(*parts: int) -> "Version":
        for part, name in zip(parts, _VERSION_PARTS, strict=False):
            checked_count(part, name)
        return Version(*parts)

    @staticmethod
    def try_parse(text: str | None) -> "Version | None":
        try:
            return Version.parse(text or "")
        except (ValueError, OverflowError):
            return None

    @staticmethod
    def parse(text: str) -> "Version":
        if not 1 <= checked_argument(text, "input").count(".") <= 3:
            message = "Version string portion was too short or too long. (Parameter 'input')"
            raise ArgumentError(message)
        named = zip(text.split("."), ("input", "input", *_VERSION_PARTS[2:]), strict=False)
        return Version(*(checked_count(_version_part(part), name) for part, name in named))

    def text(self, count: int | None = None) -> str:
        parts = [str(part) for part in astuple(self) if part >= 0]
        if not 0 <= (count or 0) <= len(parts):
            rule = f"Argument must be between 0 and {len(parts)}."
            raise ArgumentError(f"{rule} (Parameter 'fieldCount')")
        return ".".join(parts[:count])

    def __str__(self) -> str:
        return self.text()
