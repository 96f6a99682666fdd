"""Names of hosts with letters beyond ASCII, and their Punycode."""

import re
import unicodedata

from unsharp_support.errors import ArgumentError
from unsharp_support.strings import checked_argument
from unsharp_support.surrogates import from_utf16

__all__ = ["ascii_domain", "unicode_domain"]


def _labels_of(name: str, parameter: str) -> list[str]:
    """Python's own codec follows an older standard, which turns `ß` into `ss`."""
    text = unicodedata.normalize("NFKC", from_utf16(checked_argument(name, parameter)))
    labels = re.split("[.\u3002]", text.replace("\xad", ""))
    is_sound = all(0 < len(label) < 64 and label.strip("-") == label for label in labels[:-1])
    if not (name and is_sound and text.isprintable() and labels[-1].strip("-") == labels[-1]):
        raise ArgumentError(f"Decoded string is not a valid IDN name. (Parameter '{parameter}')")
    return labels


def ascii_domain(name: str) -> str:
    labels = _labels_of(name, "unicode")
    if name.isascii():
        return name
    coded = (
        f"xn--{each.encode('punycode').decode()}" if not each.isascii() else each
        for each in map(str.lower, labels)
    )
    return ".".join(coded)


def unicode_domain(name: str) -> str:
    labels = _labels_of(name, "ascii")
    if not any(label.lower().startswith("xn--") for label in labels):
        return name
    return ".".join(
        label[4:].encode().decode("punycode") if label.startswith("xn--") else label
        for label in map(str.lower, labels)
    )
