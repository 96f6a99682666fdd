"""PEP 8 spellings of C# names."""

import keyword
import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=4096)
def snake_case(name: str) -> str:
    """`ParseHTMLText` is `parse_html_text`. Underscores at either end are kept."""
    if name.islower():
        return name
    shape = "".join(
        "A" if c.isupper() else "0" if c.isdigit() else "_" if c == "_" else "a" for c in name
    )
    # A word starts at a capital after a small letter, or at the last capital before a word.
    starts = {
        m.start()
        for m in re.finditer(r"(?<=a)A|(?<=[A0])A(?=aa)|(?<=AA)A(?=a[A0_])|(?<=a0)A(?=a)", shape)
    }
    return "".join(f"_{c}" if i in starts else c for i, c in enumerate(name)).lower()


def upper_case(name: str) -> str:
    return snake_case(name).upper()


def pascal_case(name: str) -> str:
    return "".join(word[:1].upper() + word[1:] for word in name.split("_")) or name


def identifier(name: str) -> str:
    """The nearest spelling that Python accepts, and reads as it is written."""
    if not (name.isascii() and name.isidentifier()):
        name = unicodedata.normalize("NFKC", name)
        name = "".join(c if f"a{c}".isidentifier() else "_" for c in name)
        name = name if name.isidentifier() else f"_{name}"
    return f"{name}_" if keyword.iskeyword(name) or name == "__debug__" else name


def singular(name: str) -> str:
    """What to call one item of a collection that has this name."""
    name = name.strip("_").lower()
    for plural, ending in (("ies", "y"), ("sses", "ss"), ("xes", "x"), ("ches", "ch"), ("s", "")):
        if name.endswith(plural) and len(name) > 3 and not name.endswith(("ss", "us", "is")):
            return name.removesuffix(plural) + ending
    return "item"
