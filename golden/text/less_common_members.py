# /// script
# dependencies = ["regex"]
# ///

import io
import sys
from datetime import timedelta
from io import StringIO

from unsharp_support import (
    INVARIANT_CULTURE,
    FormattableText,
    FullPattern,
    RegexOptions,
    StringComparer,
    checked_slice,
    compare_text,
    compared_part,
    format_double,
    format_number,
    new_culture,
    overwrite,
    substring,
    to_upper,
    write_part,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

word = sys.intern("hello")
letters = ["\x00"] * 4
write_part(letters, substring(word, 1, 3), 1, "destinationIndex")
print(
    f"{''.join(letters[1:4])}"
    f"{compare_text(compared_part(word, 1, 4, 'indexA'), compared_part('yellow', 1, 4, 'indexB'))}"
)
print(f"{word}!{word} {word}")
print(f"{word[checked_slice(word, 1)]}!{word[checked_slice(word, 3)]} {word}")
string_builder = overwrite(StringIO(), "a")
sb = StringIO()
sb.write("a")
print(sb is not None and string_builder.getvalue() == sb.getvalue())

pair = FullPattern(r"(\w)=(\w)")
print(f"{pair.pattern} {pair.search('k=v').expand('$2=$1')}")

share = 0.5
kept = FormattableText("{0:P0}", [share])
print(f"{kept} {format_number(share, 'P0', INVARIANT_CULTURE)}")
print(FormattableText("{0}", [share]).text(new_culture("de-DE")))
print(format_number(share, "C", INVARIANT_CULTURE))
print(StringComparer(culture=INVARIANT_CULTURE, options=True).compare("a", "A"))

invariant = INVARIANT_CULTURE
report = StringIO()
report.write("".join(substring(letters, 1, 2)))
report.write(
    f" {format_number(share, 'P0', INVARIANT_CULTURE)} {format_double(share)}\n"
)
print(report.getvalue() + word + format_number(share, "P0", INVARIANT_CULTURE), end="")
print(word[checked_slice(word, 1)], end="")
print(word[checked_slice(word, 2)])
print(word[checked_slice(word, 3)], end="")
print(word[checked_slice(word, 4)])

named = FullPattern(r"(?<key>\w)=(\w)", RegexOptions.NONE, timedelta(seconds=1))
groups = named.search("k=v").groups
print(
    f"{','.join(named.names.values())} "
    + ",".join(group.name for group in groups)
    + " "
    + ",".join(item.value for item in groups)
)
print(named.sub(lambda match: to_upper(match.value), "a=b c=d", 1))
