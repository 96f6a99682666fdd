var work = new List<int> { 12 };
for (int i = 0; i < work.Count; i++)
{
    if (work[i] % 2 != 0) continue;
    work.Add(work[i] / 2);
}
int n = 1;
do
{
    n *= work.Count;
} while (n < 100);
Console.WriteLine(n);
