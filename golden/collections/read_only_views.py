from unsharp_support import FixedSize, ReadOnly

list_ = [1, 2, 3]
ro = ReadOnly(list_)
try:
    ro.append(4)
except RuntimeError:
    print("read-only")

arr = FixedSize([1, 2])
try:
    arr.append(4)
except RuntimeError:
    print("fixed")

arr[0] = 5
print(f"{arr[0]} {len(ro)}")
rd = ReadOnly({"a": 1})
try:
    rd["a"] = 2
except RuntimeError:
    print(f"read-only {rd['a']}")
