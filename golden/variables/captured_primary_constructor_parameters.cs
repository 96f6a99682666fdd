class Account(string owner, int balance)
{
    public int Opening { get; } = balance;
    public Func<int> Peek { get; } = () => balance;
    readonly string owner = owner.ToUpper();

    public void Add(int amount) => balance += amount;
    public void Reset(int balance) => balance = 0;
    public void Double() => Twice(ref balance);
    static void Twice(ref int value) => value *= 2;
    public override string ToString() => $"{owner} {Opening} -> {balance}";
}

class Savings(string owner, int balance) : Account(owner + "'s", balance++)
{
    public int Own => balance;
    public void Bonus() => balance += 100;
}

class Program
{
    static void Main()
    {
        var plain = new Account("ida", 10);
        plain.Add(5);
        plain.Reset(3);
        plain.Double();
        Console.WriteLine($"{plain} {plain.Peek()}");

        var savings = new Savings("bo", 1);
        savings.Bonus();
        savings.Add(7);
        Console.WriteLine($"{savings} {savings.Own} {savings.Peek()}");
    }
}
