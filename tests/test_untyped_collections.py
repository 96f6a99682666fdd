"""A typed collection that is read as one of `object` warns where its items lose their type."""

import pytest

import unsharp


@pytest.mark.parametrize(
    ("source", "warns"),
    [
        ('IEnumerable items = "ab"; foreach (var o in items) Console.Write(o is string);', True),
        ("Array items = new[] { 0.1f }; foreach (var o in items) Console.Write(o);", True),
        ("IList items = new[] { 1L }; Console.Write(items[0] is int);", True),
        ('IEnumerable items = "ab"; foreach (var o in items) Console.Write(o);', False),
        ("IList items = new[] { 1 }; Console.Write(items[0] is int);", False),
    ],
)
def test_items_that_lose_their_type(source, warns):
    result = unsharp.convert_files({"a.cs": f"using System.Collections;\n{source}"})
    assert [d.code for d in result.diagnostics if d.severity == "warning"] == ["US105"] * warns
