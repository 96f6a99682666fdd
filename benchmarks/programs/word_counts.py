def main() -> None:
    counts: dict[str, int] = {}
    for line in range(150_000):
        text = f"The quick fox {line % 1000} jumps over the lazy dog {line % 7}"
        for word in text.lower().split(" "):
            counts[word] = counts.get(word, 0) + 1
    for word, count in sorted(counts.items(), key=lambda pair: pair[1], reverse=True)[:3]:
        print(word, count)


main()
