# The untyped Current of an array throws before MoveNext.

from unsharp_support import Cursor, InvalidOperationError, to_text

e = Cursor([1])
try:
    print(to_text(e.checked_current() if isinstance(e, Cursor) else e.current))
except InvalidOperationError:
    print("not started")
