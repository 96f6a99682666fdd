import io
import os
import shutil
import sys
from pathlib import Path

from unsharp_support import (
    DirectoryNotFoundError,
    checked_count,
    copy_file,
    culture_key,
    folder_name,
    int32,
    is_folder_missing,
    list_directory,
    require_folder,
)


def copy(from_: Path, to: str, depth: int) -> None:
    Path(to).mkdir(parents=True, exist_ok=True)
    print(" " * checked_count(int32(depth * 2), "count") + f"{folder_name(from_)}/")
    for f in sorted(
        [
            Path(entry)
            for entry in list_directory(os.path.abspath(from_))
            if os.path.isfile(entry)
        ],
        key=lambda f: culture_key(f.name),
    ):
        copy_file(str(f), os.path.join("", *filter(None, [to, f.name])), overwrite=True)
        print(
            " " * checked_count(int32(depth * 2 + 2), "count")
            + f"{f.name} {f.stat().st_size}"
        )
    for d in [
        Path(entry)
        for entry in list_directory(os.path.abspath(from_))
        if os.path.isdir(entry)
    ]:
        copy(d, os.path.join("", *filter(None, [to, folder_name(d)])), depth + 1)


sys.setrecursionlimit(1_000_000)
if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

Path("src/sub/deep").mkdir(parents=True, exist_ok=True)
for n in [
    "src/a.txt",
    "src/.hidden",
    "src/sub/B.TXT",
    "src/sub/deep/c.txt",
    "src/noext",
]:
    Path(n).write_text(n, encoding="utf-8", newline="")
copy(Path("src/"), "dst", 0)
print(
    " ".join(
        sorted(
            (
                os.path.relpath(p, "dst")
                for p in [
                    entry
                    for entry in list_directory("dst", "*.txt", is_recursive=True)
                    if os.path.isfile(entry)
                ]
            ),
            key=culture_key,
        )
    )
)
try:
    require_folder("dst")
    os.rmdir("dst")
except OSError:
    print("not empty")
try:
    copy_file("src/a.txt", "dst/a.txt")
except OSError:
    print("exists")
try:
    if os.path.exists("dst/sub"):
        raise OSError(
            "Cannot create '"
            + os.path.abspath("dst/sub")
            + "' because a file or directory with the same name already exists."
        )
    os.rename("src/sub", "dst/sub")
except OSError:
    print("taken")
try:
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(Path("gone")))
        if os.path.isfile(entry)
    ]
except (FileNotFoundError, DirectoryNotFoundError) as error:
    if not is_folder_missing(error):
        raise
    print("gone")
try:
    require_folder("gone")
    shutil.rmtree("gone")
except (FileNotFoundError, DirectoryNotFoundError) as error:
    if not is_folder_missing(error):
        raise
    print("still gone")
