# A FileInfo prints its path as it was given.

import io
import os
import sys
from pathlib import Path

from unsharp_support import named_path, path_text

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

Path("d").mkdir(parents=True, exist_ok=True)
print(os.path.isdir("d/"))
Path("f").write_text("x", encoding="utf-8", newline="")
print(named_path("f/").is_file())
print(os.path.isfile("d"))
print(path_text(named_path("./f")))
print(path_text(named_path("d/")))
