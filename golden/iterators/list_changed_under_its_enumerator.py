from unsharp_support import InvalidOperationError, unchanged

items = [1, 2]
cursor = iter(unchanged(items))
current = next(cursor, None)
items.append(3)
try:
    current = next(cursor, None)
except InvalidOperationError:
    print("modified")
