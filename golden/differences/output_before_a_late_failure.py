# What is printed before a query fails still appears.

from unsharp_support import parse_int32

nums = (parse_int32(item) for item in ["1", "x"])
print("before")
for n in nums:
    print(n)
