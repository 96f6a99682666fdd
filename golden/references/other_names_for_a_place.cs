int[] row = { 1, 2, 3 };
var cursor = new Cursor();

void Drain(ref int rest)
{
    for (int i = 0; i < row.Length; i++)
    {
        rest -= 10;
        Console.Write(row[i] + " ");
    }
}

void Move(ref int source) => (row[1], row[0]) = (50, source--);

int Restart()
{
    cursor = new Cursor { Line = 1 };
    return 4;
}

Drain(ref row[2]);
Move(ref row[1]);
Console.WriteLine(string.Join(",", row));

cursor.Column = Restart();
cursor.Column += Restart();
Console.WriteLine($"{cursor.Line}:{cursor.Column}");

struct Cursor
{
    public int Line, Column;
}
