new Report();

class Clock
{
    static Clock() => Console.WriteLine("clock ready");

    public static int Year() => 2024;
}

class Report
{
    static Report() => Console.WriteLine("reports ready");

    public Report() : this(Clock.Year()) { }

    private Report(int year) => Console.WriteLine(year);
}
