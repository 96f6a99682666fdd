"""Programs of LINQ queries that are kept, passed and returned while their sources change."""

from __future__ import annotations

from random import Random

_HEADER = """\
using System;
using System.Collections.Generic;
using System.Linq;

static class Program
{
    static bool Noisy(int n) { Console.Write($"({n})"); return n % 4 != 0; }
    static void Show(IEnumerable<int> items) => Console.WriteLine(string.Join(" ", items));
"""
_ITERATOR = (
    "    static IEnumerable<int> Digits() { yield return 3; yield return 1; yield return 3; }\n"
)
_STATE = """\
        var list = new List<int> { 5, 2, 8, 2, 7 };
        var array = new[] { 4, 9, 1, 6 };
        var set = new HashSet<int> { 30, 7, 100, 2 };
        var map = new Dictionary<int, int> { [3] = 9, [1] = 4 };
        var stack = new Stack<int>(new[] { 1, 8, 3 });
        var queue = new Queue<int>(new[] { 6, 0, 5 });
        int limit = 3;
"""
_SOURCES = (
    *("list", "list", "array", "array", "set", "map.Keys", "map.Values", "stack", "queue"),
    *(
        "Enumerable.Range(limit, 4)",
        "Enumerable.Repeat(limit, 2)",
        "map.Select(p => p.Key + p.Value)",
    ),
)
_OPERATORS = (
    *("Where(n => n > limit)", "Where(n => n % 2 == 0)", "Where((n, i) => i != 1)"),
    *("Select(n => n + limit)", "Select(n => n * n % 10)", "Select((n, i) => n - i)"),
    *("Select(n => array[0] + n)", "Where(n => !list.Contains(n))"),
    *("Skip(1)", "Skip(limit - 2)", "Take(3)", "Take(limit - 1)", "TakeLast(2)", "SkipLast(1)"),
    *("TakeWhile(n => n != limit + 5)", "SkipWhile(n => n > limit)", "Distinct()", "Reverse()"),
    *("Order()", "OrderBy(n => n % limit)", "OrderByDescending(n => n % 2).ThenBy(n => n)"),
    *("Concat(SOURCE)", "Except(SOURCE)", "Union(SOURCE)", "Intersect(SOURCE)", "Append(limit)"),
    *("Zip(SOURCE, (a, b) => a - b)", "SelectMany(n => SOURCE.Take(2), (a, b) => a + b)"),
    *("GroupBy(n => n % 3).Select(g => g.Sum())", "GroupBy(n => n % 2).Select(g => g.Count())"),
    *("Join(SOURCE, a => a % 3, b => b % 3, (a, b) => a * 10 + b)", "DefaultIfEmpty(limit)"),
    *("Chunk(2).Select(c => c[0])", "DistinctBy(n => n % limit)", "ToList()", "Prepend(0)"),
)
_CHANGES = (
    *("list.Add(4);", "list[0] = 11;", "list.RemoveAt(0);", "list = new List<int> { 1, 2, 3 };"),
    *("array[0]++;", "array[2] = 12;", "set.Add(5);", "map[1] = 6;", "map[8] = 2;", "limit++;"),
    *("stack.Push(4);", "queue.Enqueue(9);", "Console.WriteLine(limit);"),
)
# .NET answers these without enumerating all that comes before, so a predicate must be quiet.
_SHORT_CUTS = (
    *("Console.WriteLine(QUERY.Any());", "Console.WriteLine(QUERY.LastOrDefault());"),
    *("Console.WriteLine(QUERY.Contains(2));", "Console.WriteLine(QUERY.ElementAtOrDefault(1));"),
    *("Console.WriteLine(QUERY.Count());", "Console.WriteLine(QUERY.FirstOrDefault());"),
)
_USES = (
    *("Show(QUERY);", "Console.WriteLine(QUERY.Sum());", "Show(QUERY.ToArray());"),
    'foreach (int item in QUERY) { Console.Write(item + ","); array[3] += item % 2; }',
    'foreach (int item in QUERY) { Console.Write(item + ","); if (item > 6) break; }',
    "for (int turn = 0; turn < 2; turn++) Console.WriteLine(QUERY.Count(n => n > turn));",
)


def generate(seed: int) -> str:
    random = Random(seed)
    has_iterator = random.random() < 0.4
    sources = (*_SOURCES, "Digits()") if has_iterator else _SOURCES
    methods = [_Scenario(random, sources).method(index) for index in range(6)]
    calls = "".join(f"Run{index}(); " for index in range(len(methods)))
    main = f"    public static void Main() {{ {calls}}}\n}}\n"
    return _HEADER + _ITERATOR * has_iterator + "".join(methods) + main


class _Scenario:
    def __init__(self, random: Random, sources: tuple[str, ...]) -> None:
        self._random = random
        self._sources = sources
        self._is_noisy = random.random() < 0.15

    def method(self, index: int) -> str:
        body = "".join(f"        {line}\n" for line in self._lines())
        return f"    static void Run{index}()\n    {{\n{_STATE}{body}    }}\n"

    def _lines(self) -> list[str]:
        query = self._query(self._random.choice(self._sources))
        query += ".Where(Noisy)" * self._is_noisy
        match self._random.choice(("inline", "local", "local", "again", "returned", "passed")):
            case "inline":
                return [self._use(query)]
            case "local":
                return [f"var kept = {query};", *self._steps("kept")]
            case "again" if not self._is_noisy:
                again = f"kept = {self._query('kept')};"
                return [
                    f"IEnumerable<int> kept = {query};",
                    *self._changes(),
                    again,
                    *self._steps("kept"),
                ]
            case "returned":
                return [
                    f"IEnumerable<int> Make() => {query};",
                    "var kept = Make();",
                    *self._steps("kept"),
                ]
        return [
            f"void Use(IEnumerable<int> given) {{ {' '.join(self._steps('given'))} }}",
            f"Use({query});",
        ]

    def _query(self, source: str) -> str:
        for operator in self._random.choices(_OPERATORS, k=self._random.randint(1, 3)):
            is_in_place = operator == "Reverse()"
            source += ".AsEnumerable()" * is_in_place + "."
            source += operator.replace("SOURCE", self._random.choice(self._sources))
        return source

    def _changes(self) -> list[str]:
        return self._random.sample(_CHANGES, self._random.choice((0, 0, 1, 3)))

    def _steps(self, name: str) -> list[str]:
        turns = range(self._random.randint(1, 2))
        return [line for _ in turns for line in (*self._changes(), self._use(name))]

    def _use(self, query: str) -> str:
        uses = _USES if self._is_noisy else (*_USES, *_SHORT_CUTS)
        return self._random.choice(uses).replace("QUERY", query)
