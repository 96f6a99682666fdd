"""`TextFieldParser`."""

from __future__ import annotations

from unsharp.library.areas.tables import attributes, enumeration, members
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts

_SPACE = "Microsoft.VisualBasic.FileIO"

contracts(f"{_SPACE}.TextFieldParser", calls="streams")

kind = enumeration(f"{_SPACE}.FieldType", "", "Delimited FixedWidth")
parser = LibraryType(
    f"class {_SPACE}.TextFieldParser : IDisposable", "FieldReader", takes_keywords=True
)
for _source in ("string path", "Stream stream", "TextReader reader"):
    parser.add(
        f"TextFieldParser({_source})", f"FieldReader({{{_source.split()[1]}}})", changes="world"
    )
attributes(
    parser,
    {
        "FieldType TextFieldType": "is_fixed",
        "string[]? Delimiters": "delimiters",
        "string[]? CommentTokens": "comment_marks",
        "bool HasFieldsEnclosedInQuotes": "has_quotes",
        "bool TrimWhiteSpace": "trims",
    },
)
attributes(
    parser,
    {
        "bool EndOfData": "is_at_end",
        "long LineNumber": "line_number",
        "string ErrorLine": "bad_line",
        "long ErrorLineNumber": "bad_line_number",
    },
    "get;",
)
members(
    parser,
    {
        "void SetDelimiters(params string[] delimiters)": "{self}.delimiters = {delimiters}",
        "void SetFieldWidths(params int[] fieldWidths)": "{self}.widths = {fieldWidths}",
        "string[]? ReadFields()": "{self}.read_fields()",
        "string? ReadLine()": "{self}.read_line()",
        "void Close()": "pass",
        "void Dispose()": "pass",
    },
    changes="self",
)
error = LibraryType(f"class {_SPACE}.MalformedLineException : Exception")
error.add("long LineNumber { get; }", "{self}.line")
