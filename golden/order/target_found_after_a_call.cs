class Runner { public int Time; }

class Program
{
    static Runner[] team = { new Runner(), new Runner() };

    static int Measure() { Console.Write("go "); return 7; }
    static int Substitute() { team[0] = new Runner(); return 9; }

    static void Main()
    {
        team[1].Time = Measure();

        // Here the call replaces the element, so the place is found first.
        Runner first = team[0];
        team[0].Time = Substitute();
        Console.WriteLine($"{first.Time} {team[0].Time} {team[1].Time}");
    }
}
