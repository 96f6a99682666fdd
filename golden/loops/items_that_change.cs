int[] sums = { 1, 2, 3 };
int[] alias = sums;
for (int i = 0; i < sums.Length; i++)
{
    alias[1] = 7 + i;
    Console.WriteLine(sums[i]);
}
for (int i = 0; i < sums.Length; i++)
{
    sums[i] *= 2;
    Console.WriteLine(sums[i]);
}
int[] other = { 9, 9, 9 };
for (int i = 0; i < sums.Length; i++)
{
    Console.WriteLine(sums[i]);
    sums = other;
}
