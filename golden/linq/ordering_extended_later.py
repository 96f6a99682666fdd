from collections.abc import Iterable

from unsharp_support import Descending, SortedSequence, culture_key

words = ["pear", "fig", "kiwi", "apple", "nut"]
for backwards in [False, True]:
    ordered: Iterable[str] = SortedSequence(words, len)
    if backwards:
        ordered = ordered.then_by(lambda word: Descending(culture_key(word)))
    else:
        ordered = ordered.then_by(culture_key)
    print(" ".join(ordered))
