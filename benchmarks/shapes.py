"""Programs that grow in one way each. Ten times the input should cost about ten times as much."""

import gc
import resource
import sys
import time
from collections.abc import Callable, Iterator
from multiprocessing import get_context
from typing import NamedTuple

import unsharp


def repeated(template: str, count: int, separator: str = "\n") -> str:
    """`#` becomes each number, and `@` the one before it."""
    parts = (template.replace("#", str(n)).replace("@", str(n - 1)) for n in range(1, count + 1))
    return separator.join(parts)


def program(statements: str, members: str = "", types: str = "") -> str:
    main = f"static void Main(string[] args) {{\nint n = args.Length;\n{statements}\n}}"
    return f"{types}\nclass Program {{\n{members}\n{main}\n}}\n"


def statements(template: str, before: str = "", after: str = "") -> Callable[[int], str]:
    return lambda count: program(f"{before}\n{repeated(template, count)}\n{after}")


def table_of_bytes(count: int) -> str:
    items = ", ".join(f"0x{n * 37 % 256:02X}" for n in range(count))
    return program("Console.WriteLine(Table[n]);", f"static readonly byte[] Table = {{ {items} }};")


def inheritance(count: int) -> str:
    root = "class C0 { public virtual int F() => 0; }\n"
    heir = "class C# : C@ { int f#; public override int F() => base.F() ^ f#; }"
    return program(f"Console.WriteLine(new C{count}().F());", types=root + repeated(heir, count))


def implementations(count: int) -> str:
    classes = repeated("class C# : I { public int F(int x) => x ^ #; }", count)
    uses = repeated("i = new C#(); n = i.F(n);", count)
    return program(f"I i;\n{uses}", types=f"interface I {{ int F(int x); }}\n{classes}")


def call_chain(count: int) -> str:
    methods = repeated("static int F#(int x) => F@(x) ^ 1;", count)
    return program(f"Console.WriteLine(F{count}(n));", f"static int F0(int x) => x;\n{methods}")


def fields(count: int) -> str:
    members = repeated("static int f# = f@ ^ #;", count)
    return program(f"Console.WriteLine(f{count});", f"static int f0 = 1;\n{members}")


def properties(count: int) -> str:
    members = repeated("public int P# { get; set; }", count)
    uses = repeated("c.P# = n; Console.WriteLine(c.P#);", count)
    return program(f"var c = new C();\n{uses}", types=f"class C {{ {members} }}")


def enum_members(count: int) -> str:
    uses = repeated("Console.WriteLine(E.M#);", count)
    return program(uses, types=f"enum E {{ {repeated('M#', count, ', ')} }}")


# Each with the count that takes about a tenth of a second.
SHAPES: dict[str, tuple[Callable[[int], str], int]] = {
    "`for` loops in one method": (
        statements("for (int i = 0; i < n; i++) Console.WriteLine(i ^ #);"),
        100,
    ),
    "`foreach` loops": (statements("foreach (var a in args) Console.WriteLine(a + #);"), 100),
    "loops that share a counter": (
        statements("for (i = 0; i < n; i++) Console.WriteLine(#);", "int i;"),
        60,
    ),
    "local variables": (statements("int v# = v@ ^ #;", "int v0 = n;"), 300),
    "assignments to one variable": (statements("if (n > #) n = n / 2 + #;"), 150),
    "lambdas": (statements("Func<int, int> f# = x => x ^ n; n = f#(#);"), 80),
    "local functions": (statements("int F#(int x) => x ^ n; Console.WriteLine(F#(#));"), 80),
    "`try` statements": (
        statements("try { n = int.Parse(args[#]); } catch (FormatException) { n = #; }"),
        80,
    ),
    "`switch` sections": (statements("case #: n ^= #; break;", "switch (n) {", "}"), 200),
    "`else if` branches": (statements("else if (n == #) n ^= #;", "if (n == 0) n = 1;"), 200),
    "labels": (statements("if (n == #) goto L#; n ^= #; L#: Console.Write(n);"), 60),
    "additions to a list": (statements("list.Add(n ^ #);", "var list = new List<int>();"), 300),
    "calls in a LINQ chain": (
        statements(
            ".Where(x => x != #).Select(x => x ^ #)",
            "Console.WriteLine(Enumerable.Range(0, n)",
            ".Count());",
        ),
        40,
    ),
    "comment lines": (statements("// Line # of a very long remark.", after="n++;"), 5_000),
    "commented items": (statements("#, // Item #", "int[] items = {", "};"), 300),
    "bytes in a table": (table_of_bytes, 4_000),
    "strings in a table": (
        statements('["key #"] = "value #",', "var d = new Dictionary<string, string> {", "};"),
        300,
    ),
    "levels of inheritance": (inheritance, 40),
    "implementations of an interface": (implementations, 50),
    "methods that call each other": (call_chain, 120),
    "static fields": (fields, 150),
    "properties": (properties, 100),
    "enum members": (enum_members, 200),
}


class Growth(NamedTuple):
    seconds: float
    megabytes: float  # What it adds to the peak of the process. Under 1 is too little to measure.


def _convert(source: str, warming: str) -> Growth:
    gc.disable()  # As the command line does.
    unsharp.convert(warming)  # A forked process pays for the first use of each page.
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    start = time.process_time()
    unsharp.convert(source)
    seconds = time.process_time() - start
    more = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    return Growth(seconds, max(more / 1024, 1))


def growth(make: Callable[[int], str], count: int) -> Growth:
    """In a copy of this process, which has loaded the compiler already."""
    with get_context("fork").Pool(1) as pool:
        return pool.apply(_convert, [make(count), make(20)])


def rows(names: list[str], runs: int) -> Iterator[tuple[str, Growth, Growth]]:
    """Each shape at its count, and at ten times that. Only the small run is repeated."""
    for name in names:
        make, count = SHAPES[name]
        unsharp.convert(make(20))
        small = min(growth(make, count) for _ in range(runs))
        yield f"{count * 10:,} {name}", small, growth(make, count * 10)


if __name__ == "__main__":
    chosen = [name for name in SHAPES if any(word in name for word in sys.argv[1:] or [""])]
    for name, small, large in rows(chosen, runs=1):
        times = f"{large.seconds:6.2f} s {large.seconds / small.seconds:5.1f} times"
        print(f"{name:42}{times} {small.megabytes:6.1f} {large.megabytes:6.1f} MB", flush=True)
