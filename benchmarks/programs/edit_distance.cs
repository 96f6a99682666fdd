using System;

class Program
{
    static int Distance(string a, string b)
    {
        var table = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++) table[i, 0] = i;
        for (int j = 0; j <= b.Length; j++) table[0, j] = j;
        for (int i = 1; i <= a.Length; i++)
        {
            for (int j = 1; j <= b.Length; j++)
            {
                int cost = a[i - 1] == b[j - 1] ? 0 : 1;
                table[i, j] = Math.Min(Math.Min(table[i - 1, j] + 1, table[i, j - 1] + 1), table[i - 1, j - 1] + cost);
            }
        }
        return table[a.Length, b.Length];
    }

    static void Main()
    {
        string a = "", b = "";
        for (int i = 0; i < 100; i++)
        {
            a += "kitten ";
            b += "sitting ";
        }
        Console.WriteLine(Distance(a, b));
    }
}
