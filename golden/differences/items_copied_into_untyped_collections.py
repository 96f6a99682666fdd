# Items keep their types in a Queue, a Stack, an ArrayList and a Hashtable.

from collections import deque
from typing import Any

from unsharp_support import Char, Int64, Single, float32, to_text, type_name, unbox

q = deque(Char(item) for item in ["a", "b"])
print(isinstance(q.popleft(), Char))
s = [Int64(item) for item in [1]]
print(type_name(type(s.pop())))
l: list[Any] = []
l[:0] = (Single(item) for item in [float32(0.1)])
print(to_text(l[0]))
h = {Char(item[0]): Int64(item[1]) for item in {"a": 1}.items()}
for item in h.items():
    e = unbox(item, tuple)
    print(type_name(type(e[0])) + type_name(type(e[1])))
