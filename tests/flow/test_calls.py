import pytest

from tests.binding.programs import bind_valid
from unsharp.binding.library_symbols import library_of
from unsharp.flow.graph import callees
from unsharp.flow.graph.calls import Calls
from unsharp.library import catalog
from unsharp.model import bound
from unsharp.model.contracts import STATED

TYPES = """
class Shown { public override string ToString() => "s"; }
record Outer(Shown Inner);
class Ranked : IComparable<Ranked> { public int CompareTo(Ranked other) => 0; }
class Hashed {
    public override bool Equals(object other) => true;
    public override int GetHashCode() => 0;
}
class Log : IDisposable { public void Dispose() {} }
class Money {
    public static Money operator +(Money a, Money b) => a;
    public static implicit operator int(Money money) => 1;
    public void Deconstruct(out int a, out int b) { a = b = 0; }
    public int Size { get => 1; set {} }
}
class Settings { static Settings() {} public static int Level; }
abstract class Shape { public abstract void Draw(); }
class Square : Shape { public override void Draw() {} }
static class Source {
    public static IEnumerable<int> Items() { yield return 1; }
    public static bool IsOdd(int n) => n % 2 == 1;
    public static string Quote(string text) => text;
}
"""


def run_by_last_statement(statements):
    program = bind_valid(
        "using System; using System.Linq; using System.Collections.Generic;"
        f"class Program {{ static void Main() {{ {statements} }} }} {TYPES}"
    )
    last = program.entry_point.body.statements[-1]
    return {f"{m.owner}.{m.name}" for m in program.fact(Calls).reachable(last)}


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("Shown s = null; Console.WriteLine(s);", {"Shown.ToString"}),
        ('Outer o = null; var text = $"{o}";', {"Shown.ToString"}),
        ('var text = "n" + 1;', set()),
        ("List<Ranked> items = null; items.Sort();", {"Ranked.CompareTo"}),
        ("List<Ranked> items = null; items.Add(null);", set()),
        ("HashSet<Hashed> set = null; set.Add(null);", {"Hashed.Equals", "Hashed.GetHashCode"}),
        ("Dictionary<int, Hashed> map = null; map.Add(1, null);", set()),
        ("Log log = null; using (log) {}", {"Log.Dispose"}),
        ("Money m = null; int n = m + m;", {"Money.op_Addition", "Money.op_Implicit"}),
        ("Money m = null; var (a, b) = m;", {"Money.Deconstruct"}),
        ("Money m = null; m.Size = 1;", {"Money.set"}),
        ("Money m = null; m.Size++;", {"Money.get", "Money.set"}),
        ("Shape shape = null; shape.Draw();", {"Square.Draw"}),
        ("var level = Settings.Level;", {"Settings..cctor"}),
        ("var items = Source.Items(); foreach (var n in items) {}", {"Source.Items"}),
        ("int[] items = {}; foreach (var n in items) {}", set()),
        (
            "var odd = new[] { 1 }.Where(Source.IsOdd); odd.Count();",
            {"Source.IsOdd", "Source.Items"},
        ),
        (
            "Func<string, string> g = Source.Quote; Func<int, bool> f; f = Source.IsOdd; f(1);",
            {"Source.IsOdd"},
        ),
    ],
)
def test_what_a_statement_may_run(statements, expected):
    assert run_by_last_statement(statements) == expected


def test_every_kind_of_node_is_accounted_for():
    abstract = {bound.Bound, bound.Expr, bound.Stmt, bound.Pattern}
    kinds = {k for k in vars(bound).values() if isinstance(k, type) and issubclass(k, bound.Bound)}
    assert kinds - abstract == {*callees.RUN_NOTHING, *callees.MAY_RUN}


def test_who_may_call_a_method():
    program = bind_valid("""
        class Program {
            static void Main() { Named(1); System.Action<int> f = Held; f(2); }
            static void Named(int n) { Named(n); }
            static void Held(int n) {}
            static void Unused(int n) {}
        }""")
    calls = program.fact(Calls)
    named, held, unused = (program.types[0].named(n)[0] for n in ("Named", "Held", "Unused"))
    assert len(calls.plain_sites(named)) == 2
    assert calls.plain_sites(held) is None
    assert not calls.is_called_unseen(held)
    assert calls.is_called_unseen(unused)
    assert calls.live == {program.entry_point, named, held}
    assert calls.recursive == {named}


def test_each_contract_is_for_a_declared_type():
    library = library_of(catalog())
    assert [name for name in [*STATED] if not any(library.find(name, n) for n in range(4))] == []
