"""Syntax errors and limits. The codes and lines are those that the C# compiler gave."""

import pytest

from tests.syntax.trees import parse_text, parse_valid
from unsharp.syntax import limits, nodes

STATEMENTS = {
    "int x = (1 + 2;": "CS1026",
    "int x = 5": "CS1002",
    "int x = ;": "CS1525",
    "int = 5;": "CS1001",
    'F("a" "b");': "CS1003",
    "F(, 1);": "CS0839",
    "int[] a = {1, 2;": "CS1513",
    "int a[] = null;": "CS0650",
    "int[3] a;": "CS0270",
    "var a = new int[];": "CS1586",
    "var a = new List<int>;": "CS1526",
    "if (a > 1 { }": "CS1026",
    "if (a); { } else { }": "CS8641",
    "if (a) int y = 2;": "CS1023",
    "for (int i = 0; i < 3) { }": "CS1002",
    "foreach (var i : a) { }": "CS1515",
    "foreach (i in a) { }": "CS0230",
    "switch a { }": "CS8515",
    "try { }": "CS1524",
    "const int k;": "CS0145",
    "var q = from a in b where a;": "CS0742",
    "c = 'ab';": "CS1012",
    "c = '';": "CS1011",
    's = "a;': "CS1010",
    r's = "C:\Users";': "CS1009",
    's = $"{a ? 1 : 2}";': "CS8361",
    's = $"{}";': "CS1733",
    's = $"a } b";': "CS8086",
    's = """a;': "CS8997",
    "n = 99999999999999999999;": "CS1021",
    "n = 1e99f;": "CS0594",
    "n = 1e29m;": "CS0594",
    "n = 0x;": "CS1013",
    "#endif": "CS1028",
    "#error no": "CS1029",
    "#define A": "CS1032",
    "# a comment": "CS1024",
}
MEMBERS = {
    "F() { }": "CS1520",
    "void F(int) { }": "CS1001",
    "void F(int a,) { }": "CS1031",
    "int P { get; set }": "CS8180",
    "int P { fetch; }": "CS1014",
    "enum E { A; B }": "CS1003",
    "public public int a;": "CS1004",
    "a = 1;": "CS1519",
}
PAST_A_LIMIT = {
    "size": " " * (limits.FILE_SIZE.most + 1),
    "parentheses": "x = " + "(" * 100_000,
    "holes": "x = " + '$"{' * 100_000,
    "type arguments": "A<" * 100_000,
    "prefixes": "x = " + "!" * 100_000 + "y;",
    "lambdas": "f = " + "x => " * 10_000 + "1;",
    "ifs": "if (a) " * 10_000 + ";",
    "terms": "x = 1" + " + 1" * 6_000 + ";",
    "stretch": "x = 1" + " + 1" * 2_000_000 + ";",
    "stretch between separators": "F(); x = 1" + (" + (1" + " * 1" * 2_000 + ")") * 13 + ";",
    "calls": "x" + ".F()" * 5_001 + ";",
    "lines": "\n" * (limits.LINE_COUNT.most + 1),
    "errors": "§" * 100_000,
}


def errors_in(source):
    return [(d.code, d.line) for d in parse_text(source)[1]]


@pytest.mark.parametrize("statement", STATEMENTS)
def test_one_mistake_in_a_statement_gives_one_error(statement):
    source = f"class C {{\nvoid M() {{\n{statement}\nreturn;\n}}\n}}"
    assert errors_in(source) == [(STATEMENTS[statement], 3)]


@pytest.mark.parametrize("member", MEMBERS)
def test_one_mistake_in_a_member_gives_one_error(member):
    assert errors_in(f"class C {{\n{member}\nvoid M() {{ }}\n}}") == [(MEMBERS[member], 2)]


@pytest.mark.parametrize(
    ("source", "code", "line"),
    [
        ("class C {\n}\n}", "CS1022", 3),
        ("class C {\nvoid F() {\n\n", "CS1513", 2),
        ("class C {\nvoid F() {\nif (a) {\n}\npublic void G() { }\n}", "CS1513", 4),
        ("namespace A {\nint x;\n}", "CS0116", 2),
        ("namespace A {\nclass B { }\nusing C;\n}", "CS1529", 3),
        ("try {\nF();\ncatch { }", "CS1513", 2),
        ("void F() {\nG();\nstatic class C { }", "CS1513", 2),
        ("F()\nG();", "CS1002", 1),
        ("F();\n/* a", "CS1035", 2),
        ('F();\nF(@"a', "CS1039", 2),
        ('F("""\n  a\n b\n  """);', "CS8999", 3),
        ("#if A\n", "CS1027", 2),
        ("#if A &&\n#endif", "CS1517", 1),
    ],
)
def test_mistakes_in_the_shape_of_a_file(source, code, line):
    assert errors_in(source) == [(code, line)]


def test_every_error_is_reported_and_the_rest_is_kept():
    unit, diagnostics = parse_text(
        "int a = ;\nF();\nif (a >) {\n G(;\n}\nclass C { int 1; int b; }"
    )
    assert [d.line for d in diagnostics] == [1, 3, 4, 6]
    first, second, third, declaration = unit.members
    assert (first.names, first.span.text) == (["a"], "int a = ;")
    assert isinstance(second, nodes.ExpressionStatement) and isinstance(third, nodes.Broken)
    assert [type(member) for member in declaration.members] == [nodes.Broken, nodes.Field]


def test_an_error_says_where_and_what_was_expected():
    [error] = parse_text("while (a {\n}")[1]
    assert str(error) == "Test.cs:1:10: error CS1026: expected ')', found '{'"


def test_typographic_quotes_are_named():
    [error] = parse_text("F(“it is, really”);")[1]
    assert error.message == "the typographic quote “ (U+201C) is not C#"


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_input_past_a_limit_is_refused(name):
    assert "US201" in {code for code, _ in errors_in(PAST_A_LIMIT[name])}


def test_long_flat_code_is_within_the_limits():
    branches = " else ".join(f"if (a == {n}) F();" for n in range(1_000))
    source = f"{branches}\ns = a{' + a' * 2_000};\nint[] b = {{ {'1, ' * 50_000} }};"
    assert len(parse_valid(source).members) == 3


def test_a_call_counts_once_in_a_chain():
    parse_valid("x" + ".F()" * limits.CHAIN_LENGTH.most + ";")


def test_too_many_tokens_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "TOKEN_COUNT", limits.TOKEN_COUNT._replace(most=9))
    assert errors_in("a++; b++; c++;") == []
    assert errors_in("a++; b++; c++;;") == [("US201", 1)]
