import io
import re
import sys

from unsharp_support import (
    group_of,
    groups_of,
    int32,
    next_match,
    parse_int,
    python_pattern,
)

ENTRY = re.compile(r"^(?P<level>[A-Z]+) (?P<code>\d{3})(?: - (?P<note>.+))?$")


def main() -> None:
    for line in ["WARN 301 - disk nearly full", "INFO 100", "warn 1"]:
        match = ENTRY.search(line)
        if not match:
            print(
                f"no match [{match[0] if match else ''}] "
                f"[{match['code'] if match else ''}]"
            )
            continue
        note = group_of(match, "note")
        print(
            f"{group_of(match, 'level').value} "
            f"{int32(parse_int(group_of(match, 2).value) + 1)} {note.success} "
            f"[{note.value}] {len(groups_of(match))}"
        )

    sizes = list(re.finditer(r"(\d+)x(\d+)", "tiles 10x20, 5x5 and 300x2"))
    print(f"{len(sizes)} {sizes[1][0] if sizes[1] else ''}")
    for size in sizes:
        print(
            f"{size[0]} at {size.start()}+{len(size[0])}, "
            f"second side at {group_of(size, 2).start}"
        )

    word = re.search("[a-z']+", "It's 4 o'clock", re.IGNORECASE)
    while word:
        print(f"<{word[0] if word else ''}>", end="")
        word = next_match(word)
    print()

    print(
        str(re.search(r"\d+", "order 66") is not None)
        + " "
        + str(re.search(r"^\d+$", "order 66") is not None)
    )
    print(re.search(r"\b(?P<w>\w+) (?P=w)\b", "so so good") is not None)
    print(
        "|".join(
            m[0] for m in re.finditer(python_pattern(r"\p{Lu}\p{Ll}+"), "Čaj a Éclair")
        )
    )
    print(len(re.findall("^[a-z]", "a1\nb2\n3c", re.MULTILINE)))

    # Unnamed groups are numbered before named ones.
    mixed = re.search(r"(?P<key>\w+)=(\d+)", "width=80")
    print(f"{group_of(mixed, 1).value} {group_of(mixed, 2).value}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
