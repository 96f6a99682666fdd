"""Escaping text for JSON, HTML and URLs, as each of .NET's encoders does."""

import html
import re
import unicodedata
from collections.abc import Callable
from urllib.parse import quote

__all__ = [
    "escape_attribute",
    "escape_html",
    "escape_json",
    "escape_json_relaxed",
    "json_escaper",
    "escape_script",
    "unescape_html",
    "url_encode_lower",
]

_SHORT_ESCAPES = {"\b": r"\b", "\t": r"\t", "\n": r"\n", "\f": r"\f", "\r": r"\r", "\\": r"\\"}
_HTML_NAMES = {'"': "&quot;", "&": "&amp;", "<": "&lt;", ">": "&gt;"}
_UNSAFE_IN_HTML = r"""[^ -~]|["&'+<>`\\]"""


def _backslashed(char: str) -> str:
    units = char.encode("utf-16-be", "surrogatepass").hex(" ", 2).upper().split()
    return _SHORT_ESCAPES.get(char) or "".join(f"\\u{unit}" for unit in units)


def _is_visible_letter(char: str) -> bool:
    hidden = ("Cc", "Cs", "Co", "Cn", "Zs", "Zl", "Zp")
    is_in_range = "\x7f" < char <= "\uffff" and char != "\ufeff"
    return is_in_range and unicodedata.category(char) not in hidden


def _escaped_where(pattern: str, text: str, escape: Callable[[str], str]) -> str:
    return re.sub(pattern, lambda found: escape(found[0]), text)


def escape_json(text: str) -> str:
    """All but the ASCII that is harmless in HTML."""
    return _escaped_where(_UNSAFE_IN_HTML, text, _backslashed)


def _unless_visible(char: str) -> str:
    return char if _is_visible_letter(char) else _backslashed(char)


def json_escaper(*allowed: range) -> Callable[[str], str]:
    """It leaves the visible characters of these ranges as they are."""

    def escape(char: str) -> str:
        is_allowed = any(ord(char) in codes for codes in allowed)
        return _unless_visible(char) if is_allowed else _backslashed(char)

    return lambda text: _escaped_where(_UNSAFE_IN_HTML, text, escape)


def escape_json_relaxed(text: str) -> str:
    return _escaped_where(r"[^ -~]|\\", text, _unless_visible).replace('"', r"\"")


def escape_script(text: str, pattern: str = "[\0-\x1f&'<>\\\\\x85\u2028\u2029]") -> str:
    return _escaped_where(pattern, text, lambda char: _backslashed(char).lower()).replace(
        '"', r"\""
    )


def escape_html(text: str) -> str:
    def escape(char: str) -> str:
        return _HTML_NAMES.get(char) or f"&#x{ord(char):X};"

    return _escaped_where(r"""[^ -~]|["&'+<>]""", text, escape)


def escape_attribute(text: str) -> str:
    return _escaped_where("[\"&'<]", text, lambda char: _HTML_NAMES.get(char, "&#39;"))


def unescape_html(text: str) -> str:
    """Unlike in `html.unescape`, a reference needs its semicolon."""
    return _escaped_where(r"&#?\w+;", text, html.unescape)


def url_encode_lower(text: str) -> str:
    quoted = quote(text, safe=" !*()").replace(" ", "+").replace("~", "%7e")
    return _escaped_where("%..", quoted, str.lower)
