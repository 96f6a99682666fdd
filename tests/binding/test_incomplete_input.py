"""Snippets, undeclared names and unknown library members give warnings, never errors."""

import pytest

from tests.binding.programs import bind_text, bind_valid, value_of
from unsharp.binding.context import expression_rule
from unsharp.model import bound
from unsharp.syntax import nodes as syntax


def codes(text: str) -> list[str]:
    return [found.code for found in bind_text(text)[1]]


@pytest.mark.parametrize(
    "text",
    [
        "Widget w = Make(); int n = w.Size + w[0]; foreach (var p in w) p.Run(ref n);",
        "var (a, b) = Pair(); using var c = Do(); switch (a) { case Mode.On: goto case Mode.On; }",
        "void F(int a) { } void F(string a) { } F(Unknown());",
        "class A { void F(Func<int> f) { } void F(Func<char> f) { } void G() => F(() => H()); }",
        "class A : Form { protected override void OnLoad() { Text = Name; Form f = this; } }",
        "class A { Style Style { get; } = Style.Plain; const int Size = Limits.Most * 2; }",
        "partial class A { A(int n) : this(n, 0) { } int F() => Elsewhere; }",
        "int roll = Random.Next(6); Use(Path);",
        "class A { A(Part p) { } A(string s) : this(new Label(s)) { } }",
        "class A : IGraph { int IGraph.Size() => Size(); int Size() => 0; }",
        "class A { static void Main() => 5.Times(); }",
        "abstract class A { public abstract void F(X x); public void F(Y y) { } }"
        "class B : A { public override void F(X x) { } }",
    ],
)
def test_what_depends_on_an_undeclared_name_is_not_checked(text):
    assert set(codes(text)) == {"US103"}


def test_an_undeclared_name_is_reported_once_where_it_first_stands():
    (warning,) = bind_text("int a = 1;\nLog(a);\nLog(a + 1);")[1]
    assert (warning.code, warning.line) == ("US103", 2)


def test_a_member_without_a_translation_keeps_its_type_and_names_its_signature():
    program, (warning,) = bind_text("var result = GC.GetGeneration(new int[0]) / 2;")
    assert repr(value_of(program).type) == "int"
    assert (warning.code, warning.message.split("'")[1]) == ("US102", "GC.GetGeneration(object)")


@pytest.mark.parametrize(
    ("statement", "code", "hint"),
    [
        ('var n = "abc".Lenght;', "CS1061", "Did you mean 'Length'?"),
        ('"abc".Substirng(1);', "CS1061", "Did you mean 'Substring'?"),
        ("var n = new List<int>().Length;", "CS1061", "Did you mean 'Count'?"),
        ("Console.writeline(1);", "CS0117", "Did you mean 'WriteLine'?"),
        ('Math.Sqrt("x");', "CS1503", ""),
        ('"abc".Substring(1, 2, 3);', "CS1501", ""),
    ],
)
def test_a_wrong_use_of_dotnet_is_an_error_unless_a_package_may_explain_it(statement, code, hint):
    (error,) = bind_text(statement)[1]
    assert error.code == code
    assert hint in error.hint
    assert codes(f"using Acme.Tools; {statement}") == ["US103"]


@pytest.mark.parametrize(
    "text",
    [
        'Console.Write("abc".Substring(length: 1, startIndex: 2));',
        "HashSet<int>.Enumerator e = new HashSet<int>().GetEnumerator(); e.MoveNext();",
        'Console.Write(new ASCIIEncoding().GetBytes("a").Length);',
        "Console.Write(FileAttributes.Hidden | FileAttributes.System);",
    ],
)
def test_an_untranslated_overload_or_type_is_led_to_its_twin(text):
    assert codes(text) == []


def test_a_missing_member_is_an_error_only_in_a_whole_program():
    text = "class A { static void Start() => new A().Size = 1; }"
    assert codes(text) == ["US103"]
    assert codes(text.replace("Start", "Main")) == ["CS1061"]


def test_overloads_that_differ_in_their_result_give_no_type_to_an_unknown_argument():
    program, _ = bind_text("var result = new[] { 1 }.Sum(n => Price(n));")
    assert repr(value_of(program).type) == "?"


def test_a_member_name_suggests_the_type_of_an_unknown_value():
    program, diagnostics = bind_text("var result = name.Trim();")
    assert repr(value_of(program).type) == "string"
    assert {found.code for found in diagnostics} == {"US103", "US104"}


@pytest.mark.parametrize("call", ["Mathf.Max(1, 2)", "users.Where(u => u.On).CountAsync()"])
def test_no_type_is_guessed_where_the_library_does_not_fit(call):
    assert codes(f"var result = {call};") == ["US103"]


def test_usings_may_be_missing():
    program = bind_valid("var result = new StringBuilder(); Tool t; namespace N { class Tool { } }")
    assert repr(value_of(program).type) == "StringBuilder"


def loose_members(program):
    (loose,) = program.loose.values()
    return loose.members


def test_functions_alone_have_no_entry_point():
    program = bind_valid("int count; void Bump() => count++;")
    assert program.entry_point is None
    assert [member.name for member in loose_members(program)] == ["count", "Bump"]


def test_only_the_locals_that_members_use_become_fields():
    program = bind_valid("Show(); int a = 1; int b = 2; public void Show() => Console.Write(a);")
    assert [member.name for member in loose_members(program)] == ["a", "Show", "Main"]


def test_a_constructor_names_the_class_of_a_snippet():
    program = bind_valid("int size; public Box(int size) => this.size = size;")
    assert [definition.name for definition in program.types] == ["Box"]


def test_statements_that_yield_become_an_iterator():
    (method,) = loose_members(bind_valid("for (int i = 0; i < 3; i++) yield return i;"))
    assert method.is_iterator


def test_a_fault_costs_one_member(monkeypatch):
    monkeypatch.setitem(expression_rule, syntax.TypeOf, lambda ctx, node: 1 / 0)
    program, diagnostics = bind_text("class A { object F() => typeof(A); int G() => 1; }")
    bodies = {member.name: type(root.statements[0]) for member, root in program.code}
    assert bodies == {"F": bound.BadStmt, "G": bound.Return}
    assert [found.code for found in diagnostics] == ["US900"]


def test_lambdas_with_too_many_readings_are_refused():
    call = "1"
    for depth in range(12):
        call = f"F(x{depth} => {call})"
    overloads = "".join(f"int F(Func<{type_}, int> f) => 0;" for type_ in ("int", "char", "bool"))
    assert codes(f"class A {{ {overloads} int G() => {call}; }}") == ["US201"]
