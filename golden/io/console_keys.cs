using System;
using System.Linq;

ConsoleKey[] known =
{
    ConsoleKey.None, ConsoleKey.Backspace, ConsoleKey.Tab, ConsoleKey.Enter,
    ConsoleKey.Escape, ConsoleKey.Spacebar, ConsoleKey.Delete, ConsoleKey.LeftArrow,
    ConsoleKey.UpArrow, ConsoleKey.RightArrow, ConsoleKey.DownArrow,
    ConsoleKey.D0, ConsoleKey.D1, ConsoleKey.D2, ConsoleKey.D3, ConsoleKey.D4,
    ConsoleKey.D5, ConsoleKey.D6, ConsoleKey.D7, ConsoleKey.D8, ConsoleKey.D9,
    ConsoleKey.A, ConsoleKey.B, ConsoleKey.C, ConsoleKey.D, ConsoleKey.E, ConsoleKey.F, ConsoleKey.G,
    ConsoleKey.H, ConsoleKey.I, ConsoleKey.J, ConsoleKey.K, ConsoleKey.L, ConsoleKey.M, ConsoleKey.N,
    ConsoleKey.O, ConsoleKey.P, ConsoleKey.Q, ConsoleKey.R, ConsoleKey.S, ConsoleKey.T, ConsoleKey.U,
    ConsoleKey.V, ConsoleKey.W, ConsoleKey.X, ConsoleKey.Y, ConsoleKey.Z,
};
Console.WriteLine(string.Join(" ", known.Select(key => $"{key}={(int)key}")));

// .NET reads keys only from a terminal.
while (!Console.IsInputRedirected)
{
    ConsoleKeyInfo pressed = Console.ReadKey(true);
    if (pressed.Key == ConsoleKey.Escape) break;
    Console.WriteLine(pressed.Key switch
    {
        ConsoleKey.UpArrow or ConsoleKey.W => "north",
        >= ConsoleKey.D0 and <= ConsoleKey.D9 => $"slot {pressed.Key - ConsoleKey.D0}",
        _ => $"{pressed.Key} {(int)pressed.KeyChar}",
    });
}
