import io
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from pathlib import Path

from unsharp_support import (
    LazySequence,
    copy_file,
    culture_key,
    file_time,
    folder_name,
    from_utf16,
    full_path,
    join_surrogates_on_output,
    list_directory,
    parent_folder,
    read_line,
    require_folder,
    stream_length,
    utf16,
)


def names(*lists: Iterable[Path]) -> None:
    def selector(items: Iterable[Path]) -> Iterable[str]:
        return LazySequence(lambda: (entry.name for entry in items))

    paths(*[selector(items) for items in lists])


def paths(*lists: Iterable[str]) -> None:
    print(" | ".join(" ".join(sorted(items, key=culture_key)) for items in lists))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

Path("shelf").mkdir(parents=True, exist_ok=True)
root = Path("shelf")
path = os.path.join("books", "old")
inner = root.absolute() / path
inner.mkdir(parents=True, exist_ok=True)
notes = Path(os.path.join("shelf", "notes.txt"))
with notes.open("w", encoding="utf-8", newline="") as writer:
    writer.write(from_utf16("first\n"))
with notes.open("a", encoding="utf-8", newline="") as writer:
    writer.write(from_utf16("second\n"))
dest_file_name = os.path.join(os.path.abspath(inner), "copy.txt")
copy_file(str(notes), dest_file_name)
copy = Path(dest_file_name)
copy_file(str(notes), os.path.abspath(copy), overwrite=True)
Path(os.path.join("shelf", "empty.bin")).open("w+b").close()
with copy.open(encoding="utf-8-sig", errors="replace", newline="") as reader:
    print(utf16(read_line(reader)) or "")
with copy.open("rb") as stream:
    print(stream_length(stream))
print(
    f"{folder_name(parent_folder(copy))} {folder_name(parent_folder(inner))} "
    f"{folder_name(parent_folder(os.path.abspath(notes)))} "
    f"{folder_name(parent_folder('shelf/books/'))}"
)

print(file_time(notes, "m") == file_time(os.path.abspath(notes), "m"))
print(
    file_time(notes, "m", is_utc=True)
    == file_time(os.path.abspath(notes), "m", is_utc=True)
)
print(
    datetime.now(UTC).replace(tzinfo=None) - file_time(notes, "m", is_utc=True)
    < timedelta(minutes=5)
)

DEEP = 1
names(
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "*.txt")
        if os.path.isfile(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "*.txt", is_recursive=True)
        if os.path.isfile(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "b*")
        if os.path.isdir(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "*", is_recursive=True)
        if os.path.isdir(entry)
    ],
)
names(
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root))
        if os.path.isfile(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "*.bin")
        if os.path.isfile(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "c*", is_recursive=True)
        if os.path.isfile(entry)
    ],
)
names(
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root))
        if os.path.isdir(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "o*")
        if os.path.isdir(entry)
    ],
    [
        Path(entry)
        for entry in list_directory(os.path.abspath(root), "o*", is_recursive=True)
        if os.path.isdir(entry)
    ],
)
paths(
    [entry for entry in list_directory("shelf") if os.path.isdir(entry)],
    [entry for entry in list_directory("shelf", "x") if os.path.isdir(entry)],
    [
        entry
        for entry in list_directory("shelf", "*", is_recursive=True)
        if os.path.isdir(entry)
    ],
)
paths(
    list_directory("shelf"),
    list_directory("shelf", "b*"),
    list_directory("shelf", "*o*", is_recursive=True),
)
paths(
    list_directory("shelf/books"),
    list_directory("shelf", "n*"),
    list_directory("shelf", "c*", is_recursive=True),
)

depth = 0
folder: Path | None = inner
while folder is not None:
    depth += 1
    folder = parent_folder(folder)
print(depth == sum(1 for c in os.path.abspath(inner) if c == "/") + 1)
require_folder(root)
shutil.rmtree(root)
scratch = Path(tempfile.mkdtemp(prefix="shelf"))
require_folder(scratch)
os.rmdir(scratch)
print(f"{os.path.isdir('shelf')} {os.path.isdir(os.path.abspath(scratch))}")

print(
    f"/ {os.pathsep} "
    + str(
        "/"
        in ([*r'"<>|:*?\/', *map(chr, range(32))] if os.name == "nt" else ["\x00", "/"])
    )
)
print(
    f"{Path('/a/b').anchor or ''} {full_path(os.path.join('/a/b', '../c'))} "
    f"{Path('a').is_absolute()}"
)
print(
    f"{'a/'.endswith((os.sep, '/'))} {'a/'.removesuffix(os.sep) or 'a/'} "
    f"{'/'.removesuffix(os.sep) or '/'}"
)
