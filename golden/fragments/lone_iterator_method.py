from collections.abc import Iterable

from unsharp_support import reiterable


@reiterable
def run_lengths(text: str | None) -> Iterable[str]:
    if not text:
        return
    start = 0
    for i in range(1, len(text) + 1):
        if i < len(text) and text[i] == text[start]:
            continue
        yield f"{i - start}x{text[start]}"
        start = i
