from collections import Counter
from itertools import chain, islice

from unsharp_support import OrderedSet, checked_int32, element_at


# Which items a selector runs for depends on the operators around it.
def f(x: int) -> int:
    print(x, end=" ")
    return x


def l(o: object) -> None:
    print(f"=> {o}")


a = [1, 2, 3]
l(sum(f(item) for item in islice(a, 1, None)))
l(sum(islice((f(x) for x in a if x > 0), 1, None)))
l(sum(f(item) for item in sorted(a)[1:]))
l(sum(f(item) for item in islice(dict.fromkeys(a), 1, None)))
l(sum(f(item) for item in islice(islice(a, 2), 1, None)))
l(sum(f(item) for item in islice(a, max(len(a) - 1, 0), None)))
l(sum(f(item) for item in islice(a, max(len(a) - 1, 0))))
l(f(a[-1]))
l(f(a[1]))
l(bool(a))
l(sum(1 for _ in (f(item) for item in a)))
l(sum(islice((f(x) for _, x in enumerate(a)), 1, None)))
l(sum(islice((f(item) for item in OrderedSet(a)), 1, None)))
l(checked_int32(sum(f(item) for item in islice(chain(a, a), 4, None))))
l(sum(f(item) for item in a[1:][1:]))
l(sum(islice((f(x) for x, _ in zip(a, a, strict=False)), 1, None)))
l(f(sorted(a)[-1]))
l(f([x for x in a if x > 0][-1]))
l(f(element_at((x for x in a if x > 0), 1)))
l(f(list(OrderedSet(a))[-1]))
l(f(element_at(OrderedSet(a), 1)))
l(sum(islice((f(ord(c)) for c in "abc"), 1, None)))
l(sum(f(key) for key, _ in islice(Counter(a).items(), 1, None)))
l(
    checked_int32(
        sum(f(item) for item in islice((item for _ in a for item in a), 7, None))
    )
)
l(any(True for _ in (f(x) for x in a if x > 0)))
l(any(True for _ in (f(item) for item in OrderedSet(a))))
l(bool(sorted(a)))
l(sum(f(item) for item in islice(reversed(a), 2, None)))
l(sum(f(item) for item in a[1:]))
