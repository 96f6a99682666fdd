import io
import os
import shutil
import sys
from pathlib import Path

from unsharp_support import (
    change_extension,
    copy_file,
    culture_key,
    delete_file,
    directory_name,
    encoding_of,
    file_extension,
    from_utf16,
    is_folder_missing,
    join_surrogates_on_output,
    list_directory,
    read_lines,
    require_folder,
    utf16,
)


def main() -> None:
    Path("notes").mkdir(parents=True, exist_ok=True)
    Path("notes").mkdir(parents=True, exist_ok=True)
    path = os.path.join("notes", "shopping.list.txt")
    print(
        f"{os.path.basename(path)} {os.path.basename(path).rsplit('.', 1)[0]} "
        f"{file_extension(path)} {directory_name(path) or ''}"
    )
    print(
        f"{change_extension('a.txt', 'bak')} [{file_extension('README')}] "
        f"[{file_extension('.config')}] [{os.path.dirname('a.txt') or ''}]"
    )

    print(os.path.isfile(path))
    Path(path).write_text(
        from_utf16("".join(line + "\n" for line in ["flour", "", "crème"])),
        encoding="utf-8",
        newline="",
    )
    with open(path, "a", encoding="utf-8", newline="") as file:
        file.write(from_utf16("eggs\r\nsalt"))
    print(f"{os.path.isfile(path)} {os.path.isfile('notes')} {os.path.isdir('notes')}")
    print("|".join(utf16(line) for line in read_lines(path)))
    print(
        f"{len(utf16(Path(path).read_bytes().decode(encoding_of(path), 'replace')))} "
        f"{len(list(Path(path).read_bytes()))} {Path(path).stat().st_size}"
    )
    print(
        sum(1 for line in [utf16(line) for line in read_lines(path)] if len(line) == 4)
    )

    backup = os.path.join("notes", "backup.txt")
    copy_file(path, backup)
    try:
        copy_file(path, backup)
    except OSError:
        print("the backup is already there")

    copy_file(path, os.path.join("notes", "done.log"), move=True)
    print(
        " ".join(
            text or ""
            for text in sorted(
                (
                    os.path.basename(item)
                    for item in [
                        entry
                        for entry in list_directory("notes")
                        if os.path.isfile(entry)
                    ]
                ),
                key=culture_key,
            )
        )
    )
    print(
        len(
            [
                entry
                for entry in list_directory("notes", "*.txt")
                if os.path.isfile(entry)
            ]
        )
    )

    delete_file(path)
    try:
        print(utf16(Path(path).read_bytes().decode(encoding_of(path), "replace")))
    except FileNotFoundError as e:
        if is_folder_missing(e):
            raise
        path = e.filename and os.path.abspath(e.filename)
        print(f"missing {(path and os.path.basename(path)) or ''}")

    require_folder("notes")
    shutil.rmtree("notes")
    print(os.path.isdir("notes"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    join_surrogates_on_output()
    main()
