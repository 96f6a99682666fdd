from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from unsharp_support import (
    KeyedDict,
    StringComparer,
    StringComparison,
    int32,
    plain_text,
)


@dataclass(eq=False, kw_only=True)
class Contact:
    name: str
    nickname: str | None = None
    age: int | None = None
    manager: Contact | None = None
    phones: list[str] | None = None

    def add_phone(self, number: str) -> None:
        if self.phones is None:
            self.phones = []
        self.phones.append(number)


class AddressBook:
    def __init__(self) -> None:
        self._by_name: dict[str, Contact] = KeyedDict(
            comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
        )

    @property
    def all(self) -> Iterable[Contact]:
        return self._by_name.values()

    def add(self, contact: Contact) -> Contact:
        self._by_name[contact.name] = contact
        return contact

    def find(self, name: str) -> Contact | None:
        return self._by_name.get(name)

    def try_get_phone(self, name: str) -> tuple[bool, str | None]:
        phone: str | None = (
            contact.phones[0]
            if (contact := self.find(name)) is not None and contact.phones is not None
            else None
        )
        return phone is not None, phone


def main() -> None:
    book = AddressBook()
    boss = book.add(Contact(name="Rosalind", age=52))
    book.add(Contact(name="Theo", manager=boss, nickname=""))
    boss.add_phone("555-0142")

    # Null-conditional assignment does nothing for an unknown contact.
    if (contact := book.find("ROSALIND")) is not None:
        contact.nickname = "Ros"
    if (contact := book.find("nobody")) is not None:
        contact.nickname = "Ghost"

    for c in book.all:
        print(
            f"{c.name} '{c.nickname if c.nickname is not None else c.name}', "
            f"reports to {c.manager.name if c.manager is not None else 'no one'}"
        )
        print(
            "  next birthday: "
            f"[{plain_text(None if c.age is None else int32(c.age + 1))}], "
            f"adult: {c.age is not None and c.age >= 18}, "
            f"minor: {c.age is not None and c.age < 18}"
        )
        print(
            f"  age known: {c.age is not None}, "
            f"phones: {len(c.phones) if c.phones is not None else 0}"
        )
        ok, phone = book.try_get_phone(c.name)
        print(f"  call {phone or ''}" if ok else "  no phone")


if __name__ == "__main__":
    main()
