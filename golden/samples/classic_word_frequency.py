import io
import sys
from functools import cmp_to_key

from unsharp_support import StringSplitOptions, compare, compare_text, split_text

SEPARATORS = [" ", ",", ".", ";", "!", "?", "\r", "\n"]


def by_count_then_word(x: tuple[str, int], y: tuple[str, int]) -> int:
    by_count = compare(y[1], x[1])
    return by_count if by_count != 0 else compare_text(x[0], y[0])


def main() -> None:
    text = (
        "The rain fell on the roof, and the roof held.\n"
        "Rain again! The cat watched the rain; the dog slept.\n"
        "Did the cat sleep? No, the cat watched."
    )

    counts: dict[str, int] = {}
    words = split_text(
        text.lower(), SEPARATORS, StringSplitOptions.REMOVE_EMPTY_ENTRIES
    )

    for word in words:
        counts[word] = counts.get(word, 0) + 1

    ranking = list(counts.items())
    ranking.sort(key=cmp_to_key(by_count_then_word))

    print(f"{len(words)} words, {len(counts)} different")
    for key, value in ranking:
        print(f"{key:<10}{value:>3} " + "#" * value)

    mice = counts.get("mouse", 0)
    print(f"'mouse' appears {mice} times")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="")
    main()
