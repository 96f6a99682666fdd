var ticket = new Ticket();
Console.WriteLine($"{ticket} " + ticket + " " + ticket.Printed);
Console.WriteLine(ticket.ToString() + " " + ticket.Printed);

struct Ticket
{
    public int Printed;
    public override string ToString() => $"copy {++Printed}";
}
