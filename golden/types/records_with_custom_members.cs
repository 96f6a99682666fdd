using System.Text;

record Email(string Address)
{
    public string Address { get; init; } = Address.Trim();
    public string Domain => Address[(Address.IndexOf('@') + 1)..];
    public virtual bool Equals(Email other) => other is not null && Address.ToLower() == other.Address.ToLower();
    public override int GetHashCode() => Address.ToLower().GetHashCode();
}

record Login(string User, string Secret)
{
    public Login(string user) : this(user, "none") { }
    protected virtual bool PrintMembers(StringBuilder builder)
    {
        builder.Append($"User = {User}, Secret = {new string('*', Secret.Length)}");
        return true;
    }
}

record Draft(string Title)
{
    public int Revision { get; private init; }
    protected Draft(Draft original) { Title = original.Title; Revision = original.Revision + 1; }
}

class Program
{
    static void Main()
    {
        Email a = new(" Al@Home.org "), b = new("al@home.org");
        Console.WriteLine($"{a} {a == b} {a != b} {new HashSet<Email> { a, b }.Count}");
        Console.WriteLine(new Login("al") + " " + (new Login("al") with { Secret = "pw" }));
        var draft = new Draft("plan");
        Console.WriteLine((draft with { }) with { Title = "final" });
        Console.WriteLine(draft == draft with { });
    }
}
