import io
import os
import secrets
import shutil
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from unsharp_support import (
    change_extension,
    copy_file,
    culture_key,
    delete_file,
    directory_name,
    file_extension,
    folder_name,
    full_path,
    list_directory,
    named_path,
    path_text,
    require_folder,
    starts_with,
)


def show(paths: Iterable[str]) -> None:
    print(" ".join(sorted(paths, key=culture_key)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

other_path = os.path.join("top", "inner")
Path(other_path).mkdir(parents=True, exist_ok=True)
inner = Path(other_path)
path = os.path.join("top", "a.b.txt")
Path(path).write_bytes(bytes([1, 2, 3]))
copy_file(path, "top/copy.log")
copy_file(path, "top/copy.log", overwrite=True)
copy_file("top/copy.log", "top/moved.log", move=True)
copy_file("top/moved.log", "top/inner/deep.txt", overwrite=True, move=True)
show([entry for entry in list_directory("top") if os.path.isfile(entry)])
show([entry for entry in list_directory("top", "*.log") if os.path.isfile(entry)])
show(
    [
        entry
        for entry in list_directory("top", "*.txt", is_recursive=True)
        if os.path.isfile(entry)
    ]
)
show([entry for entry in list_directory("top") if os.path.isfile(entry)])
show([entry for entry in list_directory("top", "a*") if os.path.isfile(entry)])
show([entry for entry in list_directory("top", "*.*") if os.path.isfile(entry)])
show([entry for entry in list_directory("top") if os.path.isdir(entry)])
show([entry for entry in list_directory("top", "x*") if os.path.isdir(entry)])
show(
    [
        entry
        for entry in list_directory("top", "*", is_recursive=True)
        if os.path.isdir(entry)
    ]
)

info = named_path(path)
print(
    f"{path_text(info)} {info.name} {file_extension(info.name)} {info.stat().st_size} "
    f"{info.is_file()} {folder_name(inner)} {named_path('none').is_dir()}"
)
print(
    f"{os.path.abspath(info) == full_path(path)} "
    f"{os.path.relpath(os.path.abspath(info), os.getcwd())}"
)
print(
    f"{os.path.basename(path)} {os.path.basename(path).rsplit('.', 1)[0]} "
    f"{file_extension(path)} {directory_name(path) or ''}"
)
print(
    f"{change_extension(path, '.bak')} {file_extension('README') != ''} "
    f"{os.path.isabs(path)} {os.sep}"
)

named_path("top/made").mkdir(parents=True, exist_ok=True)
top = named_path("top")
print(
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(top))
        if os.path.isfile(entry)
    ][0].name
    + f" {len([Path(entry) for entry in list_directory(os.path.abspath(top)) if os.path.isdir(entry)])} {os.path.dirname(os.path.abspath(info)) == os.path.abspath(top)}"
)

descriptor, temporary = tempfile.mkstemp(".tmp")
os.close(descriptor)
print(
    f"{os.path.isfile(temporary)} "
    f"{starts_with(temporary, tempfile.gettempdir() + os.sep)} "
    f"{len(secrets.token_hex(4) + '.' + secrets.token_hex(2)[:3])}"
)
delete_file(temporary)

Path("spare").mkdir(parents=True, exist_ok=True)
if os.path.exists("gone"):
    raise OSError(
        "Cannot create '"
        + os.path.abspath("gone")
        + "' because a file or directory with the same name already exists."
    )
os.rename("spare", "gone")
require_folder("gone")
os.rmdir("gone")
require_folder("top")
shutil.rmtree("top")
print(os.path.isdir("top"))
