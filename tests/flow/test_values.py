import pytest

from tests.binding.programs import bind_valid, value_of
from unsharp.flow.graph import value_rules
from unsharp.flow.graph.holders import Made, Origin
from unsharp.flow.graph.values import live_flow
from unsharp.model import bound

USINGS = "using System; using System.Linq; using System.Collections.Generic;"


def origins(statements, members=""):
    """The constants and origins that may reach the local `result`."""
    program = bind_valid(f"{USINGS} class P {{ static void Main() {{ {statements} }} {members} }}")
    flow = program.fact(live_flow)
    found, holders = set(), [value_of(program)]
    for holder in holders:
        if isinstance(holder, Origin):
            found.add(holder.name)
        elif isinstance(holder, Made):
            found.add(str(holder.member))
        elif isinstance(holder, bound.Expr) and flow.is_computed(holder):
            found.add(holder.constant)
        else:
            holders += [source for source in flow.sources(holder) if source not in holders]
    return found


@pytest.mark.parametrize(
    ("statements", "members", "expected"),
    [
        ("int[] a = { 1 }, b = { 2 }; var c = a; c[0] = 3; var result = a[0];", "", {1, 3}),
        ("var a = new int[2]; a[0] = 1; var result = a[0];", "", {1, "DEFAULT"}),
        ("var a = new int[2]; for (int i = 0; i < 2; i++) a[i] = 7; var result = a[0];", "", {7}),
        (
            "var a = new int[2]; for (int i = 0; i < 2; i++) a[i] = a[1]; var result = a[0];",
            "",
            {"DEFAULT"},
        ),
        ("var d = new Dictionary<int, int> { [1] = 2 }; var result = d.Keys.First();", "", {1}),
        (
            "var d = new Dictionary<int, int> { [1] = 2 };"
            "foreach (var (k, v) in d) { var result = v; }",
            "",
            {2},
        ),
        ("var result = new[] { 1 }.Select(n => (n, 5)).ToList()[0].Item2;", "", {5}),
        ("var result = new[] { 1 }.FirstOrDefault(n => n > 2);", "", {1, "DEFAULT"}),
        ("int[] a = { 1 }; a.ToList().Add(2); var result = a[0];", "", {1}),
        ("int[] a = { 1 }; a.AsSpan()[0] = 2; var result = a[0];", "", {1, 2}),
        ("int[] a = { 1 }, b = { 2 }; Array.Copy(b, a, 1); var result = a[0];", "", {1, 2}),
        ("int[] a = { 1 }; Array.Resize(ref a, 2); var result = a[0];", "", {1, "DEFAULT"}),
        ("int[] a = { 1 }; object o = a; ((int[])o)[0] = 2; var result = a[0];", "", {1, 2}),
        ("int[] a = { 1 }; dynamic o = a; o[0] = 2; var result = a[0];", "", {1, "UNKNOWN"}),
        ("Func<int, int> f = n => n; f(1); var result = f(2);", "", {1, 2}),
        ("var result = Enumerable.Range(1, 2).First();", "", {"Range"}),
        (
            "var result = Items().Last();",
            "static IEnumerable<int> Items() { yield return 4; }",
            {4},
        ),
        ("var result = Same(1);", "static int Same(int n) => n; void Unused() => Same(2);", {1}),
        ("var result = new P(1).n;", "int n; P(int given) { n = given; }", {1}),
        (
            "var result = new P().n;",
            "int n; P() { Show(); n = 1; } int Show() => n;",
            {1, "DEFAULT"},
        ),
        ("var result = new P { n = 1 }.n;", "int n;", {1}),
        ("new P(); var result = new P { n = 1 }.n;", "int n;", {1, "DEFAULT"}),
        ("n = 1; var result = n;", "static int n;", {1}),
        ("var result = n; n = 1;", "static int n;", {1, "DEFAULT"}),
        (
            "var all = new S[1]; var result = all[0].N; var s = new S(1);",
            "struct S { public int N; public S(int n) { N = n; } }",
            {1, "DEFAULT"},
        ),
    ],
)
def test_what_may_reach_a_value(statements, members, expected):
    assert origins(statements, members) == expected


def test_every_kind_of_node_is_accounted_for():
    abstract = {bound.Bound, bound.Expr, bound.Stmt, bound.Pattern}
    kinds = {k for k in vars(bound).values() if isinstance(k, type) and issubclass(k, bound.Bound)}
    assert kinds - abstract == {*value_rules.RULES, *value_rules.MOVE_NOTHING}
