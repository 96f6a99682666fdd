import os
from pathlib import Path

# File.Exists is false for a path that ends in a separator.
Path("a.txt").write_text("x", encoding="utf-8", newline="")
print(os.path.isfile("a.txt/"))
