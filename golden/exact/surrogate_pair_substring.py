import io
import sys

from unsharp_support import join_surrogates_on_output, utf16


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else f"{text[:limit]}..."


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
    print(f"[{status[3:]}]")
    print(f"[{status[:2]}]")
    print(status[2:].strip())
    print(status[:2] + ":" + status[2:])
    print(status.rfind("n"))

    head, tail = status[:1], status[1:]
    print(f"{len(head)} + {len(tail)}")
    print(head + tail == status)
    print(head + tail)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    main()
