from collections.abc import Iterable
from itertools import chain
from typing import TypeVar

from unsharp_support import (
    KeyedDict,
    KeyValuePair,
    LazySequence,
    OrderedSet,
    StringComparer,
    StringComparison,
    distinct,
    to_dict,
    to_text,
)

T = TypeVar("T")


def show(items: Iterable[T]) -> None:
    print(" ".join(map(to_text, items)))


caseless = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
left = ["b", "A", "b", "a", "cc"]
right = ["a", "Cc", "d"]
show(list(dict.fromkeys(left)))
show(list(distinct(left, comparer=caseless)))
show(list(distinct(left, key=len)))
show(list(distinct(left, key=lambda word: f"{word}!", comparer=caseless)))
show(list(dict.fromkeys(chain(left, right))))
show(list(distinct(chain(left, right), comparer=caseless)))
show(list(distinct(chain(left, right), key=len)))
show(list(distinct(chain(left, right), key=lambda word: word[:1], comparer=caseless)))
excluded = set(right)
show([item for item in dict.fromkeys(left) if item not in excluded])
show(list(distinct(left, comparer=caseless, without=right)))
show(list(distinct(left, key=len, without=[2])))
show(list(distinct(left, key=lambda word: word[:1], comparer=caseless, without=right)))
wanted = set(right)
show([item for item in dict.fromkeys(left) if item in wanted])
show(list(distinct(left, comparer=caseless, within=right)))
show(list(distinct(left, key=len, within=[2])))
show(list(distinct(left, key=lambda word: word[:1], comparer=caseless, within=right)))
print(f"{len(set(left))} {len(set(left))} {len(OrderedSet(left, comparer=caseless))}")

source = to_dict((word[0], word) for word in right)
show(LazySequence(lambda: map(KeyValuePair, source.items())))
source_items = to_dict((word, len(word)) for word in right)
show(LazySequence(lambda: map(KeyValuePair, source_items.items())))
print(to_dict(((word, word) for word in right), KeyedDict(comparer=caseless))["cC"])
print(
    to_dict(((word, len(word)) for word in right), KeyedDict(comparer=caseless))["cC"]
)
other_source = to_dict((word, len(word)) for word in right)
show(LazySequence(lambda: map(KeyValuePair, other_source.items())))
