class Money
{
    public int Cents;
    public override bool Equals(object obj)
    {
        Money other = obj as Money;
        return other != null && other.Cents == Cents;
    }
    public override int GetHashCode() => Cents;

    static string Early(object value)
    {
        var money = value as Money;
        if (money == null) return "no money";
        return $"{money.Cents} cents";
    }

    // The variable is read where it may be null.
    static string Late(object value)
    {
        var money = value as Money;
        if (money != null) Console.WriteLine(money.Cents);
        return money == null ? "null" : "set";
    }

    // The tested variable changes.
    static int Changed(object value)
    {
        var money = value as Money;
        if (money == null) return 0;
        value = "other";
        return money.Cents + value.ToString().Length;
    }

    static void Main()
    {
        foreach (var value in new object[] { new Money { Cents = 5 }, "text" })
            Console.WriteLine($"{new Money { Cents = 5 }.Equals(value)} {Early(value)} {Late(value)} {Changed(value)}");
    }
}
