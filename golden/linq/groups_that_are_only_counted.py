from collections import Counter

from unsharp_support import checked_argument, first, group_by, run_with_deep_stack


def main() -> None:
    words = ["to", "be", "or", "not", "to", "be"]
    for key, count in sorted(
        Counter(words).items(), key=lambda group: group[1], reverse=True
    )[:3]:
        print(f"{key or ''} {count}")
    print(
        max(
            Counter(len(word) for word in words).items(),
            key=lambda group: group[1],
            default=None,
        )[0]
    )

    # This one looks into its groups.
    for group in group_by(words, len):
        if len(checked_argument(group, "source")) > 1:
            print(
                f"{group.key} "
                f"{first(reversed(checked_argument(group, 'source'))) or ''}"
            )


if __name__ == "__main__":
    run_with_deep_stack(main)
