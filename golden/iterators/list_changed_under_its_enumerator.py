from unsharp_support import Cursor, InvalidOperationError, unchanged

items = [1, 2]
cursor = Cursor(unchanged(items))
cursor.move_next()
items.append(3)
try:
    cursor.move_next()
except InvalidOperationError:
    print("modified")
