using System;
using System.Linq;

enum Suit { Clubs, Hearts }

enum Rank { Two = 2, Three }

class Cards
{
    static void Main()
    {
        foreach (Suit suit in Enum.GetValues(typeof(Suit)))
            foreach (Rank rank in Enum.GetValues(typeof(Rank)))
                Console.WriteLine(rank + " of " + suit);

        foreach (int points in Enum.GetValues(typeof(Rank)))
            Console.WriteLine(points);

        Array ranks = Enum.GetValues(typeof(Rank));
        foreach (int points in ranks)
            Console.WriteLine(points * 10);

        foreach (var rank in Enum.GetValues(typeof(Rank)))
            Console.WriteLine("{0} = {1}", rank, (int)rank);

        int[] numbers = (int[])Enum.GetValues(typeof(Rank));
        Console.WriteLine(numbers[0]);

        Console.WriteLine((int)Enum.Parse(typeof(Rank), "Three"));
        Console.WriteLine(Enum.GetValues(typeof(Rank)).Cast<Rank>().Max());
        Console.WriteLine(Enum.GetValues(typeof(Rank)).Cast<int>().Sum());
    }
}
