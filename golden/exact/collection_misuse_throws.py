import heapq
from collections import deque
from collections.abc import Callable
from itertools import repeat

from unsharp_support import (
    INT32_MAX,
    LinkedList,
    OrderedSet,
    SortedDict,
    SortedSet,
    Span,
    add_new,
    array_size,
    checked_argument,
    checked_count,
    checked_index,
    checked_part,
    checked_slice,
    chunks,
    error_class,
    int32,
    list_index,
    non_empty,
    object_key,
    remaining,
    type_name,
    unbox,
    unchanged,
)


def attempt(a: Callable[[], None]) -> None:
    try:
        a()
        print("ok")
    except Exception as e:
        print(type_name(error_class(e)))


m, big = -1, 2000000000
a = [1, 2, 3]
l = list(a)
none: list[int] | None = None
na: list[int] | None = None
d = {"a": 1}
nk: str | None = None


def action() -> None:
    x = [0] * array_size(m)


attempt(action)
attempt(lambda: checked_count(m, "capacity"))
attempt(lambda: range(big, big + checked_count(big, most=INT32_MAX - big + 1)))
attempt(lambda: repeat(1, checked_count(m)))


def a_action() -> None:
    x = a[checked_index(m)]


attempt(a_action)
attempt(lambda: l[list_index(l, 3)])


def other_a() -> None:
    x = d["z"]


attempt(other_a)
attempt(lambda: checked_argument(nk, "key") in d)


def next_a() -> None:
    d[checked_argument(nk, "key")] = 1


attempt(next_a)
attempt(lambda: d.pop(checked_argument(nk, "key"), None))
attempt(lambda: checked_argument(nk, "key") in d)
attempt(lambda: d.setdefault(checked_argument(nk, "key"), 1))
attempt(lambda: [x for x in checked_argument(none, "source") if x > 1])
attempt(lambda: len(checked_argument(none, "source")) > 0)
attempt(lambda: list(checked_argument(none, "source")))
attempt(lambda: len(checked_argument(none, "source")))


def inner_a() -> None:
    for _ in none:
        pass


attempt(inner_a)
attempt(lambda: list(checked_argument(na, "collection")))
attempt(lambda: l.extend(checked_argument(na, "collection")))


def new_a() -> None:
    n = len(none)


attempt(new_a)
attempt(lambda: next((i for i in range(len(l))[checked_slice(l, 5)] if l[i] == 1), -1))


def extra_a() -> None:
    value = checked_part(l, 2, 5)
    l[value] = reversed(l[checked_part(l, 2, 5)])


attempt(extra_a)


def last_a() -> None:
    destination_array = [0] * 1
    value = checked_part(destination_array, 0, 2)
    destination_array[value] = a[checked_part(a, 0, 2)]


attempt(last_a)


def other_other_a() -> None:
    a[checked_slice(a, 2, 7)] = [0] * 5


attempt(other_other_a)


def other_next_a() -> None:
    global a
    if len(a) != m:
        a = a[: checked_count(m, "newSize")] + [0] * (m - len(a))


attempt(other_next_a)
attempt(lambda: list(chunks(a, 0)))


def other_inner_a() -> None:
    value = list_index(l, 9, inserting=True)
    l[value:9] = a


attempt(other_inner_a)


def other_new_a() -> None:
    for x in unchanged(l):
        l.append(x)


attempt(other_new_a)
attempt(lambda: [object(), object()].sort(key=object_key))
attempt(lambda: [unbox(item, int) for item in [1, "a"]])
attempt(lambda: Span(a, 4))


def other_extra_a() -> None:
    g = [[0] * 2 for _ in range(2)]
    g[0][checked_index(m)] = 1


attempt(other_extra_a)


def other_last_a() -> None:
    s = list(a)
    for _ in unchanged(s, reversed):
        non_empty(s, "Stack empty.").pop()


attempt(other_last_a)


def next_other_a() -> None:
    s = deque(a)
    for _ in unchanged(s):
        s.append(non_empty(s, "Queue empty.").popleft())


attempt(next_other_a)


def next_next_a() -> None:
    s = OrderedSet(a)
    for x in remaining(s):
        s.add(int32(x + 10))


attempt(next_next_a)


def next_inner_a() -> None:
    s: SortedDict[int, int] = SortedDict({1: 1, 2: 2})
    for key, _ in ((key, s[key]) for key in unchanged(s)):
        s.pop(key, None)


attempt(next_inner_a)


def next_new_a() -> None:
    s = LinkedList(a)
    for x in unchanged(s):
        s.remove(x)


attempt(next_new_a)


def next_extra_a() -> None:
    s: SortedSet[int] = SortedSet(a)
    for x in unchanged(s):
        s.discard(x)


attempt(next_extra_a)
attempt(lambda: heapq.heappop(non_empty([], "Queue empty.")))
attempt(lambda: a[list_index(a, 7)])
attempt(lambda: max(non_empty([])))


def next_last_a() -> None:
    items = SortedDict()
    add_new(items, 1, 1)
    add_new(items, 1, 2)
    items.clear()


attempt(next_last_a)
