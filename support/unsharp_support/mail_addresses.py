"""Checking and splitting an address for mail. `email.utils.parseaddr` refuses nothing."""

import re
from typing import NamedTuple

from unsharp_support.errors import ArgumentError, FormatError

__all__ = ["MailAddress"]

_MAIL_WORD = r"[\w!#$%&'*+/=?^`{|}~-]"
_MAIL_ADDRESS = re.compile(
    rf'\s*(?:"?([^"<>@]*?)"?(?:\s*(<)|\s+))??\s*((?:{_MAIL_WORD}+\.?)++|"[^"]*")'
    rf"@((?:{_MAIL_WORD}+\.?)++|\[[^\]]*\])(?(2)>)\s*"
)


class MailAddress(NamedTuple):
    name: str
    user: str
    host: str

    @classmethod
    def try_parse(cls, text: str | None) -> "MailAddress | None":
        found = _MAIL_ADDRESS.fullmatch(text or "")
        return cls(found[1] or "", found[3], found[4]) if found else None

    @classmethod
    def parse(cls, text: str) -> "MailAddress":
        if text == "":
            raise ArgumentError("The value cannot be an empty string. (Parameter 'address')")
        if (address := cls.try_parse(text)) is None:
            raise FormatError(
                "The specified string is not in the form required for an e-mail address."
            )
        return address

    @property
    def address(self) -> str:
        return f"{self.user}@{self.host}"

    def __str__(self) -> str:
        return f'"{self.name}" <{self.address}>' if self.name else self.address
