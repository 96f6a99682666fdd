import io
import sys

from unsharp_support import (
    checked_count,
    checked_slice,
    join_surrogates_on_output,
    substring,
    utf16,
)


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else f"{substring(text, 0, limit)}..."


def main() -> None:
    posts = [
        "plain words here",
        utf16("🎉🎉 party time"),
        utf16("tea 🍵 at 4"),
        utf16("🐟🐟🐟🐟🐟"),
    ]
    for post in posts:
        print(shorten(post, 8))

    status = utf16("🟢 online")
    print(f"[{substring(status, 3)}]")
    print(f"[{status[checked_slice(status, 0, 2)]}]")
    print(
        (
            substring(status, 0, len(status) - len(substring(status, 0)))
            + status[0 + checked_count(2, "count", len(status)) :]
        ).strip()
    )
    print(status[: checked_count(2, "startIndex", len(status))] + ":" + status[2:])
    print(status.rfind("n"))

    head = substring(status, 0, 1)
    tail = substring(status, 1)
    print(f"{len(head)} + {len(tail)}")
    print(head + tail == status)
    print(head + tail)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    main()
