from io import StringIO

from unsharp_support import full_type_name, overwrite, to_text

values = [[1], overwrite(StringIO(), "built"), int, 2.0]
for value in values:
    print(
        to_text(
            value,
            {
                list: "System.Int32[]",
                StringIO: lambda value: value.getvalue(),
                type: full_type_name,
            },
        )
    )
