from collections import deque

from unsharp_support import KeyedDict, StringComparer, StringComparison

queue = deque([1, 2])
queue.append(3)
found = bool(queue)
a = queue.popleft() if found else 0
found_flag = bool(queue)
b = queue[0] if found_flag else 0
print(f"{found} {found_flag} {a} {b} {len(queue)} {list(queue)[0]} {len(deque()) == 0}")
stack = [1, 2, 3]
found = bool(stack)
a = stack.pop() if found else 0
found_flag = bool(stack)
b = stack[-1] if found_flag else 0
print(
    f"{found} {found_flag} {a} {b} {len(stack)} {list(reversed(stack))[0]} "
    f"{len([]) == 0}"
)
bag = [1, 2, 3]
found = bool(bag)
a = bag.pop() if found else 0
found_flag = bool(bag)
b = bag[-1] if found_flag else 0
print(
    f"{found} {found_flag} {a} {b} {len(bag)} {list(reversed(bag))[0]} {len([]) == 0}"
)

hits: dict[str, int] = KeyedDict(
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
hits["home"] = hits["home"] + 1 if "home" in hits else 1
hits["HOME"] = hits["HOME"] + 1 if "HOME" in hits else len("HOME")
print(hits["HOME"])
value = hits.setdefault("home", 9)
other_value = (
    hits["about"] if "about" in hits else hits.setdefault("about", len("about"))
)
is_new = "about" not in hits
if is_new:
    hits["about"] = 0
print(f"{value} {other_value} {is_new}")
found = "home" in hits
removed = hits.pop("home", 0)
print(f"{found} {removed} {'home' in hits} {'about' in hits}")
hits["about"] += 1
print(f"{len(hits)} {' '.join(hits)} {' '.join(map(str, hits.values()))}")
hits.clear()
print(len(hits) == 0 and len({}) == 0)
