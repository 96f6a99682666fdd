import io
import sys
import unicodedata

from unsharp_support import (
    char_from_code,
    format_double,
    join_surrogates_on_output,
    numeric_value,
    whole_char,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()
# The char methods that take a string and an index read a whole surrogate pair.
poster = f"No{char_from_code(0x1D7D5)}"
print(len(poster))
for at in range(len(poster)):
    if unicodedata.category(whole_char(poster, at)).startswith("N"):
        print(f"{at}: worth {format_double(numeric_value(whole_char(poster, at)))}")
    else:
        print(f"{at}: no numeral")
