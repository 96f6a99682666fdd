import io
import re
import sys
from io import StringIO

from unsharp_support import (
    caseless_key,
    checked_slice,
    compare_text,
    format_number,
    group_names,
    groups_of,
    overwrite,
    python_replacement,
    substring,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

word = sys.intern("hello")
letters = ["\x00"] * 4
letters[1:4] = substring(word, 1, 3)
print(f"{''.join(substring(letters, 1, 3))}{compare_text(word[1:5], 'yellow'[1:5])}")
print(f"{word}!{word} {word}")
print(f"{word[checked_slice(word, 1)]}!{word[checked_slice(word, 3)]} {word}")
value = overwrite(StringIO(), "a").getvalue()
builder = StringIO()
builder.write("a")
print(value == builder.getvalue())

pair = re.compile(r"(\w)=(\w)")
# TODO: the text of a Regex may behave differently in Python: it is in the spelling of Python's re module
match = pair.search("k=v")
print(f"{pair.pattern} {match.expand(python_replacement('$2=$1', match.re))}")

share = 0.5
kept = format_number(share, "P0")
print(f"{kept} {format_number(share, 'P0', 'invariant')}")
print(format_number(share, culture="de-DE"))
print(format_number(share, "C", "invariant"))
print(compare_text("a", "A", caseless_key))

invariant = "invariant"
report = StringIO()
report.write("".join(substring(letters, 1, 2)))
report.write(
    f" {format_number(share, 'P0', 'invariant')} "
    f"{format_number(share, culture='invariant')}\n"
)
print(report.getvalue() + word + format_number(share, "P0", "invariant"), end="")
print(word[checked_slice(word, 1)], end="")
print(word[checked_slice(word, 2)])
print(word[checked_slice(word, 3)], end="")
print(word[checked_slice(word, 4)])

named = re.compile(r"(?P<key>\w)=(\w)")
groups = groups_of(named.search("k=v"))
print(
    f"{','.join(group_names(named))} "
    + ",".join(group.name for group in groups)
    + " "
    + ",".join(item.value for item in groups)
)
print(named.sub(lambda match: to_upper(match[0]), "a=b c=d", count=1))
