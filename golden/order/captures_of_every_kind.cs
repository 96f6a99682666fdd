using System;
using System.Linq;
using System.Collections.Generic;

var acts = new List<Action>();
int total = 0;
foreach (var s in new[]
{
    "1",
    "x",
    "3"
}

)
{
    if (int.TryParse(s, out var n))
        acts.Add(() => Console.Write(n + " "));
}

object[] os =
{
    1,
    "a",
    2
};
foreach (var o in os)
{
    if (o is int k && k > 0)
        acts.Add(() =>
        {
            total += k;
            k++;
        });
    switch (o)
    {
        case string t:
            acts.Add(() => Console.Write(t));
            break;
    }
}

int w = 0;
while (w < 2)
{
    int copy = w++;
    void Show() => Console.Write(copy);
    Show();
    acts.Add(Show);
}

for (int i = 0; i < 2; i++)
    for (int j = 0; j < 2; j++)
    {
        var key = (i, j);
        acts.Add(() => Console.Write(key.i * 2 + key.j));
    }

foreach (var(a, b)in new Dictionary<int, string>
{
    {
        1,
        "p"
    },
    {
        2,
        "q"
    }
}

)
    acts.Add(() => Console.Write(a + b));
foreach (var kv in new Dictionary<int, string>
{
    {
        1,
        "p"
    },
    {
        2,
        "q"
    }
}

)
    acts.Add(() => Console.Write(kv.Key + kv.Value));
foreach (var n in new[]
{
    1,
    2
}

)
{
    int Fib(int x) => x < 2 ? n : Fib(x - 1) + Fib(x - 2);
    acts.Add(() => Console.Write(Fib(3)));
}

foreach (var n in new[]
{
    1,
    2
}

)
{
    Func<int, int> f = null;
    f = x => x == 0 ? n : f(x - 1);
    acts.Add(() => Console.Write(f(2)));
}

foreach (var n in new[]
{
    5,
    6
}

)
{
    IEnumerable<int> G()
    {
        yield return n;
    }

    var g = G();
    acts.Add(() => Console.Write(g.First()));
}

acts.AddRange(Enumerable.Range(0, 2).Select(x => (Action)(() => Console.Write(x))));
acts.AddRange((
    from x in new[] { 7, 8 }let y = x + 1
    select (Action)(() => Console.Write(x * y))).ToList());
int q = 0;
again:
{
    int z = q;
    acts.Add(() => Console.Write(z));
}

if (++q < 2)
    goto again;
foreach (var n in new[]
{
    3,
    4
}

)
{
    void A() => B();
    void B() => Console.Write(n);
    acts.Add(A);
}

foreach (var n in new[]
{
    3,
    4
}

)
{
    int m;
    void Put() => Console.Write(m);
    m = n * 2;
    acts.Add(Put);
}

foreach (var act in acts)
{
    act();
    Console.Write("|");
}

Console.WriteLine(total);
