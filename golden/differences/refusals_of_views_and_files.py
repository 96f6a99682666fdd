from unsharp_support import (
    ArgumentError,
    DirectoryNotFoundError,
    ObjectDisposedError,
    SortedSet,
    TextBuffer,
    delete_file,
    is_folder_missing,
    still_open,
)

# Reversed bounds, a missing folder and a closed writer each throw.
try:
    SortedSet([1, 2]).between(2, 1)
except ArgumentError:
    print("2")
try:
    delete_file("no/such.txt")
except (FileNotFoundError, DirectoryNotFoundError) as error:
    if not is_folder_missing(error):
        raise
    print("3")
w = TextBuffer()
w.close()
try:
    still_open(w).write("x")
except ObjectDisposedError as e:
    print(e)
