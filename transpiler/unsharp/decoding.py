"""Source files as editors save them."""

from __future__ import annotations

from typing import NamedTuple


class InputError(Exception):
    """The file cannot be read as C#."""


class Decoded(NamedTuple):
    text: str
    # The encoding, if nothing in the file proves it.
    guess: str | None = None


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    chosen = encoding or _detect(data)
    if chosen is None:
        raise InputError(f"{name} is not a text file. If it is one, name its --encoding")
    try:
        text = data.decode(chosen).removeprefix("\ufeff")
    except UnicodeError as error:
        place = f", at byte {error.start}" if isinstance(error, UnicodeDecodeError) else ""
        label = chosen.removesuffix("-sig").upper()
        raise InputError(f"{name} is not valid {label}{place}") from error
    is_certain = encoding or chosen.startswith(("ascii", "utf"))
    return Decoded(text, None if is_certain else chosen)


def _detect(data: bytes) -> str | None:
    if data.isascii() and 0 not in data:
        return "ascii"  # Nothing to detect, and chardet takes 70 ms to load its models.
    import chardet

    return chardet.detect(
        data,
        encoding_era=chardet.EncodingEra.MODERN_WEB,
        max_bytes=len(data),
        prefer_superset=False,
        compat_names=False,
    )["encoding"]
