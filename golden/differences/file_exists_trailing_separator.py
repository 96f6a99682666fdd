import io
import os
import sys
from pathlib import Path

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# File.Exists is false for a path that ends in a separator.
Path("a.txt").write_text("x", encoding="utf-8", newline="")
print(os.path.isfile("a.txt/"))
