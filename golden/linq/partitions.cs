using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine($"[{string.Join(" ", items)}]");

static IEnumerable<int> Naturals()
{
    for (int n = 1; ; n++)
        yield return n;
}

int[] numbers = { 1, 2, 3, 4, 5, 6 };
Show(numbers.Skip(1).Take(3));
Show(Naturals().Skip(2).Take(3));
// A negative count is zero, not a position from the end.
foreach (int count in new[] { -1, 0, 2, 9 })
{
    Show(numbers.Take(count).Concat(numbers.Skip(count)));
    Show(numbers.TakeLast(count).Concat(numbers.SkipLast(count)));
    Show(numbers.Take(..^Math.Abs(count)));
}
Show(numbers.TakeLast(2).SkipLast(1));
Show(Naturals().SkipWhile(n => n < 3).TakeWhile(n => n < 6));
Show(numbers.SkipWhile((n, index) => index < 1).TakeWhile((n, index) => n + index < 7));
Show(Naturals().Chunk(2).Take(3).Select(pair => pair[0] * pair[1]));

// The loop changes the array, so a slice would be out of date.
int place = 1;
foreach (int number in numbers.Skip(1))
    if (++place < numbers.Length)
        numbers[place] += number;
Show(numbers);
