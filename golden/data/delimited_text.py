from io import StringIO
from pathlib import Path

from unsharp_support import (
    ArrayStream,
    FieldReader,
    MalformedLineError,
    checked_argument,
)

Path("a.csv").write_text(
    'head\n# note\n a , "b,""c""" ;\n\n"two\nlines",x"y\n"bad"x,1\nlast\n\n',
    encoding="utf-8",
    newline="",
)
parser = FieldReader("a.csv", is_fixed=0, comment_marks=["#"])
parser.delimiters = [",", ";"]
print(parser.read_line() or "")
while not parser.is_at_end:
    try:
        print(
            f"{parser.line_number} "
            f"[{'|'.join(checked_argument(parser.read_fields(), 'value'))}]"
        )
    except MalformedLineError as error:
        print(f"{error} {error.line} {parser.bad_line} {parser.bad_line_number}")
print(parser.read_fields() is None)
raw = FieldReader(
    ArrayStream([32, 97, 9, 34, 98, 34]),
    delimiters=["\t"],
    has_quotes=False,
    trims=False,
)
print("|".join(checked_argument(raw.read_fields(), "value")))
fixed_width = FieldReader(StringIO("ab 12rest of it", newline=""), is_fixed=1)
fixed_width.widths = [3, 2, -1]
print("|".join(checked_argument(fixed_width.read_fields(), "value")))
