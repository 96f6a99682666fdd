# /// script
# dependencies = ["regex"]
# ///

import io
import re
import sys

from unsharp_support import FullPattern, RegexOptions, group_in, int32, parse_int32

ENTRY = FullPattern(r"^(?<level>[A-Z]+) (?<code>\d{3})(?: - (?<note>.+))?$")


def main() -> None:
    for line in ["WARN 301 - disk nearly full", "INFO 100", "warn 1"]:
        match = ENTRY.search(line)
        if not match.success:
            print(f"no match [{match.value}] [{group_in(match.groups, 'code').value}]")
            continue
        note = group_in(match.groups, "note")
        print(
            f"{group_in(match.groups, 'level').value} "
            f"{int32(parse_int32(group_in(match.groups, 2).value) + 1)} {note.success} "
            f"[{note.value}] {len(match.groups)}"
        )

    sizes = list(FullPattern(r"(\d+)x(\d+)").finditer("tiles 10x20, 5x5 and 300x2"))
    print(f"{len(sizes)} {sizes[1].value}")
    for size in sizes:
        print(
            f"{size.value} at {size.start}+{len(size.value)}, "
            f"second side at {group_in(size.groups, 2).start}"
        )

    word = FullPattern("[a-z']+", RegexOptions.IGNORE_CASE).search("It's 4 o'clock")
    while word.success:
        print(f"<{word.value}>", end="")
        word = word.following()
    print()

    print(
        str(re.search(r"\d+", "order 66") is not None)
        + " "
        + str(re.search(r"^\d+$", "order 66") is not None)
    )
    print(re.search(r"\b(?P<w>\w+) (?P=w)\b", "so so good") is not None)
    print(
        "|".join(
            m.value for m in FullPattern(r"\p{Lu}\p{Ll}+").finditer("Čaj a Éclair")
        )
    )
    print(len(re.findall("^[a-z]", "a1\nb2\n3c", re.MULTILINE)))

    # Unnamed groups are numbered before named ones.
    mixed = FullPattern(r"(?<key>\w+)=(\d+)").search("width=80")
    print(f"{group_in(mixed.groups, 1).value} {group_in(mixed.groups, 2).value}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
