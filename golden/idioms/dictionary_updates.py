def announce(word: str) -> int:
    print(f"new: {word}")
    return len(word)


def main() -> None:
    counts: dict[str, int] = {}
    groups: dict[int, list[str]] = {}
    lengths: dict[str, int] = {}
    for word in ["to", "be", "or", "not", "to", "be"]:
        counts[word] = counts.get(word, 0) + 1

        groups.setdefault(len(word), []).append(word)

        # The value must not be computed for a key that exists.
        if word not in lengths:
            lengths[word] = announce(word)

    for key, value in counts.items():
        print(f"{key}={value}")
    for items in groups.values():
        print("+".join(items))

    # The pair is also used whole.
    for key, value in lengths.items():
        if value > 2:
            print(f"[{key}, {value}]")

    print(counts.get("is", -1))


if __name__ == "__main__":
    main()
