int[] row = { 1, 2 };
int total = 5;

int Peek(ref int cell)
{
    row[0]++;
    return cell;
}

int Relay(ref int cell) => Peek(ref cell);

void Keep(ref int cell) => (cell, row[1]) = (cell, total--);

Console.WriteLine(Relay(ref row[0]));
Keep(ref total);
Console.WriteLine($"{total} {row[1]}");
