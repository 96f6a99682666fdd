using System;

class Program
{
    static string Describe(object value) => value switch
    {
        int number => $"int {number}",
        long number => $"long {number}",
        byte => "byte",
        bool flag => $"bool {flag}",
        char letter => $"char {letter}",
        string text => $"string {text}",
        float single => $"float {single}",
        double real => $"double {real}",
        _ => "other",
    };

    static string Through<T>(T value) => value is long ? "long" : Describe(value);

    static bool Is<T>(object value) => value is T;

    static void Main()
    {
        object[] values = { 1, 1L, (byte)1, true, 'a', "a", 0.1f, 0.1, 1m, (short)1 };
        foreach (object value in values)
            Console.WriteLine($"{Describe(value)}, {value as string}, {value as int?}");
        Console.WriteLine(Describe((int)(long)values[1]));
        Console.WriteLine($"{Through(1)} {Through(1L)} {Through('a')} {Through("a")}");
        Console.WriteLine($"{Is<int>(1)} {Is<int>(1L)} {Is<int>(true)} {Is<long>(1L)} {Is<string>('a')}");
    }
}
