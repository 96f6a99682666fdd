"""The order of strings: that of a culture, which looks at letters first, or that of their codes."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from itertools import zip_longest
from typing import Any, NamedTuple

from unsharp_support.culture_choice import chosen_culture
from unsharp_support.letter_case import language_of, to_lower, to_upper

__all__ = ["caseless_key", "compare_ordinal", "compare_text", "culture_key", "fold_case"]

_SYMBOL_ORDER = "\t\n\v\f\r\x85 _-‐–—,;:!¡?¿.…·'‘’\"“”«»()[]{}§¶@*/\\&#%`´^¯¨¸°©®+±÷×<=>¬|¦~¤¢$£¥€"
_ACCENT_ORDER = "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328"
_AS_BASE_LETTERS = {
    "ß": "s\u036fs",
    "æ": "a\u036fe",
    "œ": "o\u036fe",
    "ø": "o\u0338",
    "ł": "l\u0338",
    "đ": "d\u0338",
    "ς": "σ",
}
# Letters of their own, which follow the first of each list. After `=`, only an accent differs.
_OWN_LETTERS = {
    "": "i ı;и й;d ð",
    **dict.fromkeys(("sv", "fi"), "z å ä=æ ö=ø;y=ü"),
    **dict.fromkeys(("da", "nb", "nn", "no"), "z æ=ä ø=ö å=aa;y=ü"),
    **dict.fromkeys(("tr", "az"), "c ç;g ğ;h ı;o ö;s ş;u ü"),
    **dict.fromkeys(("hr", "bs", "sl"), "c č ć;d đ;s š;z ž"),
    "cs": "c č;h ch;r ř;s š;z ž",
    "sk": "a ä;c č;h ch;o ô;r ř;s š;z ž",
    "es": "n ñ",
    "et": "s š z ž;w õ ä ö ü",
    "hu": "c cs;d dz dzs;g gy;l ly;n ny;o ö=ő;s sz;t ty;u ü=ű;z zs",
    "is": "a á;e é;i í;o ó;u ú;y ý;z þ æ=ä ö=ø å",
    "lt": "c č;i=į=y;s š;z ž",
    "pl": "a ą;c ć;e ę;l ł;n ń;o ó;s ś;z ź ż",
    "ro": "a ă â;i î;s ș=ş;t ț=ţ",
}
_IGNORABLE_MARKS = r"[\u034f\u0591-\u05af\u0640\u180b-\u180d\ufe00-\ufe0f]"
# The bits of CompareOptions.
_NO_CASE, _NO_ACCENTS, _NO_SYMBOLS, _NO_KANA, _NO_WIDTH, _NUMERIC = 1, 2, 4, 8, 16, 32


class Weights(NamedTuple):
    """Each level counts only where those before it are equal."""

    letters: tuple[int, ...] = ()
    accents: tuple[int, ...] = ()
    variants: tuple[int, ...] = ()


def is_ignorable(char: str) -> bool:
    is_control = unicodedata.category(char) in ("Cc", "Cf") and char not in _SYMBOL_ORDER
    return is_control or bool(re.match(_IGNORABLE_MARKS, char))


def _letter_weight(char: str) -> int:
    """Symbols come before digits and letters. Seven more letters fit after each."""
    char = chr(ord(char) - 0x60) if "ァ" <= char <= "ヶ" else char
    char = str(unicodedata.decimal(char, char))
    return 8 * (_SYMBOL_ORDER.find(char) + 1 or ord(char) + 0x110000 * char.isalnum())


@cache
def _own_letters(language: str) -> dict[str, tuple[int, int]]:
    own = {}
    for listed in filter(None, f"{_OWN_LETTERS['']};{_OWN_LETTERS.get(language, '')}".split(";")):
        for place, alike in enumerate(listed.split()):
            for accent, letter in enumerate(alike.split("=")):
                own[letter] = _letter_weight(listed[0]) + place, accent
    return own


@cache
def weights_of(unit: str, language: str = "", options: int = 0) -> Weights:
    """Of one character, or of a few that are sorted as one."""
    lower = to_lower(unit, language) if language in ("tr", "az") else unit.lower()
    letters, accents = [], []
    if own := _own_letters(language).get(lower):
        letters, accents = [own[0]], [own[1]]
    elif unit.isdecimal() and options & _NUMERIC:
        letters, accents = [_letter_weight("0"), int(unit)], [0]
    else:
        for part in _AS_BASE_LETTERS.get(lower) or unicodedata.normalize("NFKD", lower):
            is_mark = unicodedata.combining(part)
            if is_ignorable(part) or (options & _NO_SYMBOLS and not (is_mark or part.isalnum())):
                continue
            letters += [] if is_mark else [_letter_weight(part)]
            accents.append((_ACCENT_ORDER.find(part) + 1 or ord(part)) if is_mark else 0)
    is_late = (unit != lower) != (language == "da") and not options & _NO_CASE
    is_variant = unicodedata.decomposition(unit[0]).startswith(("<wide", "<narrow"))
    is_katakana = "KATAKANA" in unicodedata.name(unit[0], "") and not options & _NO_KANA
    is_compatible = unicodedata.decomposition(unit[0]).startswith("<") and not is_variant
    variant = is_variant and not options & _NO_WIDTH or is_compatible and not options & _NO_CASE
    variants = (4 * is_katakana + 2 * is_late + variant,) * len(letters)
    return Weights(tuple(letters), () if options & _NO_ACCENTS else tuple(accents), variants)


@cache
def _unit_pattern(language: str, options: int) -> re.Pattern[str]:
    pairs = sorted((unit for unit in _own_letters(language) if unit[1:]), key=len, reverse=True)
    return re.compile("|".join([*pairs, *[r"\d+"] * bool(options & _NUMERIC), "."]), re.I | re.S)


def units_of(text: str, language: str, options: int) -> list[str]:
    return _unit_pattern(language, options).findall(unicodedata.normalize("NFC", text))


def culture_key(text: str | None, culture: Any = None, options: int = 0) -> tuple[Any, ...]:
    """A sort key: by letter, then by accent, then small before capital. None comes first."""
    if text is None:
        return ()
    if getattr(chosen_culture(), "is_ordinal", False):
        return (fold_case(text) if options & _NO_CASE else text,)
    language = language_of(culture or chosen_culture())
    weights = [weights_of(unit, language, options) for unit in units_of(text, language, options)]
    return tuple(tuple(w for weight in weights for w in weight[level]) for level in range(3))


def caseless_key(text: str | None) -> tuple[Any, ...]:
    """A sort key for the culture's order, in which case does not count."""
    return culture_key(text, options=_NO_CASE)


def fold_case(text: str | None) -> str | None:
    """The same text for all strings that differ only in case."""
    return text and to_upper(text, "invariant")


def compare_text(
    first: str | None, second: str | None, key: Callable[[Any], Any] = culture_key
) -> int:
    left, right = key(first), key(second)
    return int(left > right) - int(left < right)


def compare_ordinal(first: str | None, second: str | None, is_padded: bool = True) -> int:
    """The difference of the first codes that differ.

    Where one text is the start of the other, .NET compares a zero in some methods, and the lengths
    in others.
    """
    if first is None or second is None:
        return (second is None) - (first is None)
    pairs = (
        zip_longest(first, second, fillvalue="\0")
        if is_padded
        else zip(first, second, strict=False)
    )
    return next((ord(a) - ord(b) for a, b in pairs if a != b), len(first) - len(second))
