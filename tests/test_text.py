"""Text features that no golden can show: they warn, or need a source generator."""

from typing import Any

import pytest

import unsharp

USINGS = (
    "using System; using System.Globalization; using System.Text.RegularExpressions;"
    " using System.Threading; using System.Threading.Tasks;\n"
)


def test_generated_regex_members_compile_their_patterns() -> None:
    source = """
        public static partial class Words
        {
            [GeneratedRegex(@"(?<first>[a-z])\\w*", RegexOptions.IgnoreCase, "en-US")]
            private static partial Regex Word();

            [GeneratedRegex(@"\\s+")]
            private static partial Regex Gap { get; }

            public static string Initials(string text) =>
                Gap.Replace(Word().Replace(text, "${first}"), ".");
        }
    """
    module: dict[str, Any] = {}
    exec(unsharp.convert(USINGS + source, strict=True), module)
    assert module["Words"].initials("Ada  king") == "A.k"


@pytest.mark.parametrize(
    ("expression", "subject"),
    [
        ('Regex.IsMatch("a", "(?<o>a)(?<-o>b)")', "this regular expression"),
        ('DateTime.Now.ToString(new CultureInfo("fa-IR"))', "this culture"),
        ('"a".GetHashCode()', "this hash code"),
        ("(Action)(async () => CultureInfo.CurrentCulture = null) == null", "changing the culture"),
        ("new Exception().StackTrace", "this stack trace"),
        (
            "Task.Run(() => 1).Result + Thread.CurrentThread.ManagedThreadId",
            "the id of this thread",
        ),
        ('new CultureInfo("zh-CN").CompareInfo.Compare("a", "b")', "this culture"),
        ("new Random()", "printing a Random"),
    ],
)
def test_what_may_differ_is_said(expression: str, subject: str) -> None:
    result = unsharp.convert_files({"a.cs": f"{USINGS}Console.WriteLine({expression});"})
    warnings = [d.message for d in result.diagnostics if d.severity == "warning"]
    assert len(warnings) == 1
    assert warnings[0].startswith(subject)


def test_a_span_that_is_compared_with_null_is_tested_for_items_aloud(capsys):
    source = """string t = null;
        Console.Write(t.AsSpan() == null); Console.Write("a".AsSpan() != null);"""
    result = unsharp.convert_files({"a.cs": source})
    exec(result.files["a.py"], {})
    assert capsys.readouterr().out == "TrueTrue"
    assert [diagnostic.code for diagnostic in result.diagnostics] == ["US105"] * 2
