import os
import shutil
from pathlib import Path

from unsharp_support import (
    change_extension,
    copy_file,
    culture_key,
    directory_name,
    file_extension,
    list_directory,
    read_lines,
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

    print(Path(path).is_file())
    Path(path).write_text(
        "".join(line + "\n" for line in ["flour", "", "crème"]), encoding="utf-8"
    )
    with open(path, "a", encoding="utf-8") as file:
        file.write("eggs\r\nsalt")
    print(f"{Path(path).is_file()} {Path('notes').is_file()} {os.path.isdir('notes')}")
    print("|".join(read_lines(path)))
    print(
        f"{len(Path(path).read_bytes().decode('utf-8-sig', 'replace'))} "
        f"{len(list(Path(path).read_bytes()))} {Path(path).stat().st_size}"
    )
    print(sum(1 for line in read_lines(path) if len(line) == 4))

    backup = os.path.join("notes", "backup.txt")
    copy_file(path, backup)
    try:
        copy_file(path, backup)
    except OSError:
        print("the backup is already there")

    copy_file(path, os.path.join("notes", "done.log"), move=True)
    print(
        " ".join(
            sorted(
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

    Path(path).unlink(missing_ok=True)
    try:
        print(Path(path).read_bytes().decode("utf-8-sig", "replace"))
    except FileNotFoundError as e:
        print(f"missing {os.path.basename(e.filename and os.path.abspath(e.filename))}")

    shutil.rmtree("notes")
    print(os.path.isdir("notes"))


if __name__ == "__main__":
    main()
