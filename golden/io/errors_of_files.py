import io
import os
import sys
from pathlib import Path

from unsharp_support import (
    WHITE_SPACE,
    DirectoryNotFoundError,
    UnauthorizedAccessError,
    encoding_of,
    error_class,
    int32,
    is_folder_missing,
    list_index,
    parse_int32,
    read_line,
    read_lines,
    to_upper,
    type_name,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8", errors="replace")

STORE = "todo.txt"
items = list(read_lines(STORE)) if os.path.isfile(STORE) else []
while input_ := read_line():
    parts = input_.split(" ", 1)
    try:
        match to_upper(parts[0], "invariant"):
            case "ADD":
                items.append(parts[1].strip(WHITE_SPACE))
            case "DEL":
                del items[list_index(items, int32(parse_int32(parts[1]) - 1))]
            case "LOAD":
                items.extend(read_lines(parts[1]))
            case "SAVE":
                Path(
                    text
                    if (text := parts[1] if len(parts) > 1 else None) is not None
                    else STORE
                ).write_text(
                    "".join(line + "\n" for line in items), encoding="utf-8", newline=""
                )
    except Exception as error:
        if isinstance(error, FileNotFoundError) and not is_folder_missing(error):
            print("no such file")
        elif isinstance(
            error, (FileNotFoundError, DirectoryNotFoundError)
        ) and is_folder_missing(error):
            print("no such folder")
        elif isinstance(
            error, (PermissionError, IsADirectoryError, UnauthorizedAccessError)
        ):
            print("denied")
        else:
            print(type_name(error_class(error)))
print(
    Path(STORE).read_bytes().decode(encoding_of(STORE), "replace").replace("\n", "|")
    + f"{Path(STORE).stat().st_size}"
)
