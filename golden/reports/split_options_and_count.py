import re

from unsharp_support import StringSplitOptions, split_text

TIDY = StringSplitOptions.TRIM_ENTRIES | StringSplitOptions.REMOVE_EMPTY_ENTRIES


def show(title: str, parts: list[str]) -> None:
    print(f"{title:<16}{len(parts)} " + "".join(f"<{part}>" for part in parts))


def main() -> None:
    tags = ", red , ,green,, deep blue ,"
    show("plain", tags.split(","))
    show("no empties", [part for part in tags.split(",") if part])
    show("trimmed", [part.strip() for part in tags.split(",")])
    show("tidy", [part.strip() for part in tags.split(",") if part.strip()])

    # The count is of parts, and the last part keeps the rest of the text.
    setting = "filter = size=large = yes"
    for count in range(4):
        show(f"count {count}", split_text(setting, ["="], count=count))
    show("count, trimmed", [part.strip() for part in setting.split("=", 1)])
    show(
        "count, empties",
        split_text(tags, [","], StringSplitOptions.REMOVE_EMPTY_ENTRIES, count=3),
    )
    show("count, tidy", split_text(tags, [","], TIDY, count=2))
    show("count 1, tidy", split_text(tags, [","], TIDY, count=1))

    show("long separator", ["std", ":io", "", "file"])
    show("no separator", split_text("key", [""]))
    show("two characters", re.split("[.|]", "3.5|4.25"))
    show("first one wins", re.split("<|<=", "a<=b<c"))
    show("longer first", re.split("<=|<", "a<=b<c"))

    show("white space", re.split(r"\s", " move  north\t2"))
    show(
        "command",
        split_text(
            "  say   hello  there ",
            [" "],
            StringSplitOptions.REMOVE_EMPTY_ENTRIES,
            count=2,
        ),
    )
    show("empty", [""])
    show("empty, tidy", [part.strip() for part in [""] if part.strip()])


if __name__ == "__main__":
    main()
