# /// script
# dependencies = ["regex"]
# ///

# One call of each overload that no other golden uses.

import io
import sys
import unicodedata
from collections.abc import Callable

from unsharp_support import (
    TextElements,
    UnicodeCategory,
    ascii_domain,
    char_from_code,
    checked_code,
    checked_count,
    code_at,
    code_of_pair,
    error_class,
    format_double,
    join_surrogates_on_output,
    numeric_value,
    part_of,
    substring,
    text_elements,
    to_lower,
    to_text,
    to_upper,
    type_name,
    unicode_domain,
    utf16,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

show(lambda: char_from_code(checked_code(ord("e"))))
show(lambda: char_from_code(checked_code(ord("e"))))
show(lambda: char_from_code(checked_code(65)))
show(lambda: char_from_code(checked_code(65)))
show(lambda: char_from_code(checked_code(66)))
show(lambda: char_from_code(checked_code(66)))
show(lambda: str(checked_code(ord("é")) == checked_code(0x1F600)))
show(lambda: str(checked_code(ord("é")) != checked_code(0x1F600)))
show(lambda: str(checked_code(ord("é")) < checked_code(0x1F600)))
show(lambda: str(checked_code(ord("é")) <= checked_code(0x1F600)))
show(lambda: str(checked_code(ord("é")) > checked_code(0x1F600)))
show(lambda: str(checked_code(ord("é")) >= checked_code(0x1F600)))
show(lambda: str(chr(checked_code(ord("é"))).isdecimal()))
show(lambda: str(chr(checked_code(ord("é"))).isalpha()))
show(lambda: str(chr(checked_code(ord("é"))).isalnum()))
show(lambda: str(chr(checked_code(ord("é"))).isupper()))
show(lambda: str(chr(checked_code(ord("é"))).islower()))
show(lambda: str(chr(checked_code(ord("é"))).isspace()))
show(lambda: str(unicodedata.category(chr(checked_code(ord("é")))).startswith("N")))
show(lambda: str(unicodedata.category(chr(checked_code(ord("é")))).startswith("P")))
show(lambda: str(unicodedata.category(chr(checked_code(ord("é")))).startswith("S")))
show(lambda: str(unicodedata.category(chr(checked_code(ord("é")))).startswith("Z")))
show(lambda: str(unicodedata.category(chr(checked_code(ord("é")))) == "Cc"))
show(lambda: char_from_code(code_of_pair("\ud83d", "\ude00")))
show(lambda: char_from_code(code_at("Été en été", 1)))
show(lambda: char_from_code(65533))
show(lambda: char_from_code(ord(to_upper(chr(checked_code(ord("é"))), "invariant"))))
show(lambda: char_from_code(ord(to_lower(chr(checked_code(ord("é"))), "invariant"))))
show(lambda: format_double(numeric_value(chr(checked_code(ord("é"))))))
show(lambda: str(UnicodeCategory.of(chr(checked_code(ord("é"))))))
show(lambda: str(checked_code(ord("é"))))
show(lambda: str(checked_code(ord("é")) >> 16))
show(lambda: str(checked_code(ord("é")) < 128))
show(lambda: str(checked_code(ord("é")) <= 65535))
show(lambda: str(len(chr(checked_code(ord("é"))).encode())))
show(lambda: str(1 + (checked_code(ord("é")) > 65535)))
show(lambda: str(checked_code(ord("é")) - checked_code(ord("é"))))
show(lambda: str(checked_code(ord("é")) == checked_code(ord("é"))))
show(lambda: char_from_code(checked_code(ord("é"))))
show(lambda: TextElements().text)
show(lambda: TextElements("Été en été").text)


def text() -> str:
    it = TextElements("aéz")
    it.text = "ÉTÉ"
    return it.text


show(text)
show(lambda: str(len(text_elements(TextElements("aéz").text))))
show(
    lambda: "".join(
        text_elements(TextElements("aéz").text)[
            checked_count(1, "startingTextElement") :
        ]
    )
)
show(
    lambda: "".join(
        part_of(text_elements(TextElements("aéz").text), 1, 2, "startingTextElement")
    )
)
show(lambda: str(TextElements("Été en été").move_next()))
show(lambda: str(TextElements("Été en été", 1).move_next()))


def text_func() -> str:
    steps = TextElements(utf16("é👍🏽z"))
    steps.move_next()
    steps.reset()
    everything = ""
    while steps.move_next():
        everything += f"{steps.start}:{len(steps.current)}{to_text(steps.current)} "
    return everything


show(text_func)
show(lambda: str(object() is not None))
show(lambda: ascii_domain("Bücher.xn--strae-oqa.de"))
show(lambda: ascii_domain(substring("Bücher.xn--strae-oqa.de", 1)))
show(lambda: ascii_domain(substring("Bücher.xn--strae-oqa.de", 1, 2)))
show(lambda: unicode_domain("wxn--bcher-kva.de"))
show(lambda: unicode_domain(substring("wxn--bcher-kva.de", 1)))
show(lambda: unicode_domain(substring("wxn--bcher-kva.de", 1, 2)))
