int[] values = { 1, 2, 3 };
for (int i = 0; i != values.Length; i++)
    Console.WriteLine(i);
int limit = values[0];
for (int i = 2; i != limit; i++)
{
    Console.WriteLine(i);
    if (i == 4) break;
}
