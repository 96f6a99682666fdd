using System;

enum Season { Spring = 1, Summer, Autumn, Winter }

enum Coin { Penny = 1, Tuppence = 2, Nickel = 5 }

class Program
{
    static void Main()
    {
        for (var season = Season.Spring; season <= Season.Winter; season++)
            Console.Write($"{season} ");
        Season now = Season.Autumn;
        for (var season = Season.Summer; season < now; season++)
            Console.WriteLine(season);

        // Some steps fall between the names.
        for (var coin = Coin.Penny; coin <= Coin.Nickel; coin++)
            Console.Write($"{coin} ");
        Console.WriteLine();
    }
}
