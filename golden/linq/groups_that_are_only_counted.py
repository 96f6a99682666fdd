from collections import Counter

from unsharp_support import first, group_by, run_with_deep_stack


def main() -> None:
    words = ["to", "be", "or", "not", "to", "be"]
    for key, count in sorted(
        Counter(words).items(), key=lambda group: group[1], reverse=True
    )[:3]:
        print(f"{key} {count}")
    print(
        max(
            Counter(len(word) for word in words).items(),
            key=lambda group: group[1],
            default=None,
        )[0]
    )

    # This one looks into its groups.
    for group in group_by(words, len):
        if len(group) > 1:
            print(f"{group.key} {first(reversed(group))}")


if __name__ == "__main__":
    run_with_deep_stack(main)
