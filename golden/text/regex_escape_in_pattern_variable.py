# Escape into a variable named pattern, which is printed.

from unsharp_support import escape_pattern

pattern = escape_pattern("a-b & c]")
print(pattern)
