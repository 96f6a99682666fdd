from unsharp_support import FixedSize, NotSupportedError, ReadOnly

items = [1, 2, 3]
ro = ReadOnly(items)
try:
    ro.append(4)
except NotSupportedError:
    print("read-only")

arr = FixedSize([1, 2])
try:
    arr.append(4)
except NotSupportedError:
    print("fixed")

arr[0] = 5
print(f"{arr[0]} {len(ro)}")
rd = ReadOnly({"a": 1})
try:
    rd["a"] = 2
except NotSupportedError:
    print(f"read-only {rd['a']}")
