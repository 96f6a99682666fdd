using System;

// Colours reach only a terminal.
ConsoleColor[] colors =
{
    ConsoleColor.Black, ConsoleColor.DarkBlue, ConsoleColor.DarkGreen, ConsoleColor.DarkCyan,
    ConsoleColor.DarkRed, ConsoleColor.DarkMagenta, ConsoleColor.DarkYellow, ConsoleColor.Gray,
    ConsoleColor.DarkGray, ConsoleColor.Blue, ConsoleColor.Green, ConsoleColor.Cyan,
    ConsoleColor.Red, ConsoleColor.Magenta, ConsoleColor.Yellow, ConsoleColor.White,
};
if (!Console.IsOutputRedirected)
{
    Console.Clear();
    Console.Title = "Colours";
    Console.CursorVisible = false;
    Console.SetCursorPosition(Console.WindowWidth / 2, Console.WindowHeight / 2);
}
Console.BackgroundColor = ConsoleColor.Black;
foreach (ConsoleColor color in colors)
{
    Console.ForegroundColor = color;
    Console.Write($"{color} ");
}
Console.Beep();
Console.ResetColor();
Console.WriteLine();

if (!Console.IsInputRedirected)
{
    Console.ReadKey();
    Console.WriteLine(Console.ReadKey(true).KeyChar);
}
