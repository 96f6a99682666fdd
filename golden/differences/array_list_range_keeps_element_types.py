# Elements that enter an ArrayList as a range keep their types.

from unsharp_support import (
    Char,
    Int64,
    Single,
    checked_receiver,
    float32,
    to_text,
    type_name,
)

row = [Char(item) for item in ["Q"]]
row.extend(Single(item) for item in [float32(0.3)])
row.extend(Int64(item) for item in [12])
for cell in row:
    print(f"{to_text(cell)} is a {type_name(type(checked_receiver(cell)))}")
