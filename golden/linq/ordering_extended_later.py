from collections.abc import Iterable

from unsharp_support import Descending, SortedSequence, culture_key

words = ["pear", "fig", "kiwi", "apple", "nut"]
for backwards in [False, True]:
    sorted_: Iterable[str] = SortedSequence(words, len)
    if backwards:
        sorted_ = sorted_.then_by(lambda word: Descending(culture_key(word)))
    else:
        sorted_ = sorted_.then_by(culture_key)
    print(" ".join(item or "" for item in sorted_))
