def resize(file_name: str, size: int) -> None:
    if file_name is None:
        raise ValueError("file_name must not be None")
    if size > 99:
        raise ValueError("size is out of range")
    if size == 13:
        raise ValueError("Unlucky size.")
    if size < 0:
        raise ValueError("size must be a non-negative value")


try:
    resize("a.png", -1)
except ValueError:
    print("refused")
