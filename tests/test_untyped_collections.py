"""The items of a typed collection keep their type when it is read as one of `object`."""

import pytest

import unsharp


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ('IEnumerable items = "a"; foreach (var o in items) Console.Write(o is string);', "False"),
        ("Array items = new[] { 0.1f }; foreach (var o in items) Console.Write(o);", "0.1"),
        ("IList items = new[] { 1L }; Console.Write(items[0] is int);", "False"),
        ('IEnumerable items = "ab"; foreach (var o in items) Console.Write(o);', "ab"),
        ("IList items = new[] { 1 }; Console.Write(items[0] is int);", "True"),
    ],
)
def test_items_keep_their_type(source, printed, capsys):
    exec(unsharp.convert(f"using System.Collections;\n{source}", strict=True), {})
    assert capsys.readouterr().out == printed
