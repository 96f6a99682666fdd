import io
import os
import sys
from pathlib import Path

DEBUG = False
if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

print(f"{os.getpid() > 0} {sys.maxsize > 2**32}")
print((sys.platform == "linux") == (sys.platform == "linux"))
if sys.platform == "win32" and sys.platform == "darwin" and DEBUG:
    raise AssertionError("two systems at once")
print(
    f"{os.path.isdir(os.path.dirname(os.path.abspath(sys.argv[0])) + os.sep)} "
    f"{(os.path.dirname(os.path.abspath(sys.argv[0])) + os.sep).endswith('/')}"
)

path = Path.home() / ""
path_value = Path.home() / "Desktop"
other_path = Path.home() / "Documents"
next_path = Path.home() / ".config"
inner_path = Path.home() / ".local/share"
folders = [
    str(path) if path.is_dir() else "",
    str(path_value) if path_value.is_dir() else "",
    str(other_path) if other_path.is_dir() else "",
    str(next_path) if next_path.is_dir() else "",
    str(inner_path) if inner_path.is_dir() else "",
]
print(all(folder == "" or os.path.isdir(folder) for folder in folders))
