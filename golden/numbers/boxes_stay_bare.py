from unsharp_support import format_double, int64

# No two of these types share a Python class, so no value needs a tag.
values: list[object] = [12, 2.5, "text", None]
for value in values:
    if isinstance(value, int):
        print(int64(value + 1))
    elif isinstance(value, float):
        print(format_double(value * 2))
    else:
        print(value if isinstance(value, str) else "nothing")
