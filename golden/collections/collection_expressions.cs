using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

int[] low = [1, 2];
List<int> all = [0, .. low, .. low.Select(n => n * 10)];
double[] halves = [.. all, 0.5];
HashSet<int> unique = [.. all, .. low];
IEnumerable<char> letters = [.. "ab", 'c'];
Dictionary<string, int> none = [];
int[][] rows = [[1], [], low];
Console.WriteLine($"{string.Join(" ", all)} {halves[1] / 2} {unique.Count} {string.Concat(letters)} {none.Count} {rows[2][1]}");

Tally tally = [7, .. low];
Console.WriteLine(string.Join(" ", tally));

class Tally : IEnumerable<int>
{
    private readonly List<int> _totals = [0];
    public void Add(int amount) => _totals.Add(_totals[^1] + amount);
    public IEnumerator<int> GetEnumerator() => _totals.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
