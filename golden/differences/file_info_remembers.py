import io
import os
import sys
from pathlib import Path

from unsharp_support import first_status, forget_status, require_folder

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
# A FileInfo or a DirectoryInfo looks at the disk once, until it is refreshed or changes it itself.
info = Path("x.txt")
Path("x.txt").write_text("abc", encoding="utf-8", newline="")
print(first_status(info).size)
Path("x.txt").write_text("abcd", encoding="utf-8", newline="")
print(first_status(info).size)
forget_status(info)
print(first_status(info).size)
forget_status(info)
info.unlink(missing_ok=True)
print(first_status(info).is_file)

folder = Path("sub")
print(first_status(folder).is_folder)
Path("sub").mkdir(parents=True, exist_ok=True)
print(first_status(folder).is_folder)
forget_status(folder)
require_folder(folder)
os.rmdir(folder)
forget_status(folder)
folder.mkdir(parents=True, exist_ok=True)
print(first_status(folder).is_folder)
