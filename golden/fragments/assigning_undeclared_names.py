def record(word: str | None) -> None:
    global long_words
    if word is not None and len(word) > 3:
        long_words += 1
