static int Next() => ++Ticket.Issued;

var ticket = new Ticket { Number = Next() };
Console.WriteLine($"{ticket.Before} {ticket.Number}");

class Ticket
{
    public static int Issued;
    public int Before { get; set; } = Issued;
    public int Number { get; set; }
}
