from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from io import StringIO
from typing import Self


@dataclass(init=False)
class Email:
    address: str

    def __init__(self, address: str) -> None:
        self.address = address.strip()

    @property
    def domain(self) -> str:
        return self.address[self.address.find("@") + 1 :]

    def equals(self, other: Email | None) -> bool:
        return other is not None and self.address.lower() == other.address.lower()

    def __hash__(self) -> int:
        return hash(self.address.lower())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Email) and self.equals(other)

    def __str__(self) -> str:
        return f"Email {{ Address = {self.address}, Domain = {self.domain} }}"


@dataclass(frozen=True)
class Login:
    user: str
    secret: str = "none"

    def _print_members(self, builder: StringIO) -> bool:
        builder.write(f"User = {self.user}, Secret = " + "*" * len(self.secret))
        return True

    def __str__(self) -> str:
        builder = StringIO()
        gap = " " if self._print_members(builder) else ""
        return f"Login {{ {builder.getvalue()}{gap}}}"


@dataclass(init=False)
class Draft:
    title: str
    revision: int

    def __init__(self, title: str, revision: int = 0) -> None:
        self.title = title
        self.revision = revision

    @classmethod
    def _from_original(cls, original: Draft) -> Self:
        return cls(original.title, original.revision + 1)

    def __copy__(self) -> Draft:
        return Draft._from_original(self)

    def __str__(self) -> str:
        return f"Draft {{ Title = {self.title}, Revision = {self.revision} }}"


def main() -> None:
    a = Email(" Al@Home.org ")
    b = Email("al@home.org")
    print(f"{a} {a == b} {a != b} {len({a, b})}")
    print(f"{Login('al')} {replace(Login('al'), secret='pw')}")
    draft = Draft("plan")
    other_draft = copy(copy(draft))
    other_draft.title = "final"
    print(other_draft)
    print(draft == copy(draft))


if __name__ == "__main__":
    main()
