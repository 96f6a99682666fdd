import os

from unsharp_support import file_extension

# Path functions give null for null.
p: str | None = None
print((p and os.path.basename(p)) is None)
print((p and file_extension(p)) is None)
