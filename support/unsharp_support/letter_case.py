"""Capital and small letters. As in .NET, each character becomes exactly one."""

import re
import unicodedata
from collections.abc import Callable
from typing import Any

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.surrogates import utf16

__all__ = ["title_case", "to_lower", "to_upper"]

_DOTTED_LANGUAGES = ("tr", "az")


def language_of(culture: Any) -> str:
    """Of a culture, or of its name."""
    return "" if culture is None else str(culture).partition("-")[0] or "invariant"


def _each_character(change: Callable[[str], str], text: str) -> str:
    """A surrogate pair counts as one."""
    if not re.search("[\ud800-\udbff]", text):
        return "".join(map(change, text))
    whole = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
    return utf16("".join(map(change, whole)))


def to_upper(text: str, culture: Any = None) -> str:
    """`ß` stays."""
    language = language_of(culture or chosen_culture())
    text = text.replace("i", "İ") if language in _DOTTED_LANGUAGES else text
    if text.isascii():
        return text.upper()

    def capital(char: str) -> str:
        forms = () if language == "invariant" and char in "ıſ" else (char.upper(), char.title())
        return next((form for form in forms if len(form) == 1), char)

    return _each_character(capital, text)


def to_lower(text: str, culture: Any = None) -> str:
    """Whatever the neighbours of a letter are."""
    language = language_of(culture or chosen_culture())
    text = text.replace("I", "ı") if language in _DOTTED_LANGUAGES else text
    if text.isascii():
        return text.lower()
    kept = "İ" if language == "invariant" else ""
    return _each_character(lambda char: char if char == kept else char.lower()[0], text)


def title_case(text: str, culture: Any = None) -> str:
    """Capitalize each word, apart from those that are all in capitals."""

    def titled(found: re.Match[str]) -> str:
        word = found[0]
        size = 2 if language_of(culture) == "nl" and word[:2].lower() == "ij" else 1
        has_small = any(unicodedata.category(char) == "Ll" for char in word)
        first = word[0].title() if word[0] in "ǄǅǆǇǈǉǊǋǌǱǲǳ" else to_upper(word[:size], culture)
        return first + (to_lower(word[size:], culture) if has_small else word[size:])

    return re.sub(r"[^\W\d_](?:[^\W_]|['\u0300-\u036f])*", titled, text)
