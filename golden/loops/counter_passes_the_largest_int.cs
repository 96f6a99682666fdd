int top = int.MaxValue, turns = 0;
for (int i = top - 5; i < top; i += 4)
{
    Console.WriteLine(i);
    if (++turns == 4) break;
}
