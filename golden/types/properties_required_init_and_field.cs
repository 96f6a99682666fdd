class Profile
{
    static int issued;

    public int Id { get; } = ++issued;
    public required string Name { get; init => field = value.Trim(); }
    public int Age { get; set { Console.Write($"{field}->{value} "); field = Math.Max(0, value); } } = -5;
    public List<string> Roles => field ??= new() { "guest" };
    public List<string> Scratch => new() { "temp" };
    public virtual string Title { get; set; } = "base";

    public Profile() => Console.WriteLine($"made {Id} {Title} {Age}");
}

class Admin : Profile
{
    public override string Title { get; set; } = "admin";
    public string Both => base.Title + "/" + Title;
}

class Program
{
    static void Main()
    {
        var user = new Profile { Name = "  Noor ", Age = 30 };
        Console.WriteLine($"[{user.Name}] {user.Age -= 40} {user.Age++} {user.Age}");
        user.Roles.Add("editor");
        user.Scratch.Add("lost");
        Console.WriteLine(user.Roles.Count + " " + user.Scratch.Count);

        Admin admin = new() { Name = "Root", Title = "chief" };
        ((Profile)admin).Title += "!";
        Console.WriteLine(admin.Both + " " + admin.Roles.Count);
    }
}
