int turns = 0;
for (byte b = 250; b <= 255; b++)
{
    Console.Write(b + " ");
    if (++turns == 8) break;
}
Console.WriteLine();

int[] values = { 1, 2, 3 };
for (int i = 0; i < 3; i++)
    Console.WriteLine(values.Count(v => v > i));

var later = new List<Func<int>>();
for (int i = 0; i < 3; i++)
    later.Add(() => i);
Console.WriteLine(later[0]());

IEnumerable<int> lazy = values;
for (int i = 0; i < 2; i++)
    lazy = values.Where(v => v > i);
Console.WriteLine(lazy.Count());
