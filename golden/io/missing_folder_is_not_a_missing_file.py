import io
import sys
from pathlib import Path

from unsharp_support import encoding_of, is_folder_missing

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

for path in ["notes.txt", "drafts/notes.txt"]:
    try:
        print(Path(path).read_bytes().decode(encoding_of(path), "replace"))
    except OSError as error:
        if isinstance(error, FileNotFoundError) and not is_folder_missing(error):
            print("no such file")
        else:
            print("cannot read it")
