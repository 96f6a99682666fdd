class Customer
{
    public string Name;
    public List<int> Orders;
    public int[] Scores;
    public Func<int> Discount;
    public Customer Referrer;
    public string Kind() => "customer";
}

class Program
{
    static readonly Customer blank = new Customer();

    static int Loud() { Console.Write("evaluated "); return 1; }

    static object Ask(int question)
    {
        switch (question)
        {
            case 0: return blank.Name.Length;
            case 1: foreach (int order in blank.Orders) return order; return 0;
            case 2: return blank.Scores[0] = Loud();
            case 3: return blank.Discount();
            case 4: return blank.Referrer.Kind();
            case 5: return blank.Orders.Sum();
            case 6: return blank.Referrer.ToString();
            case 7: blank.Orders.Add(Loud()); return "added";
            case 8: return blank.Name.Equals("x");
            default: return "<" + blank.Name + blank.Referrer + ">";
        }
    }

    static void Main()
    {
        for (int question = 0; question < 10; question++)
        {
            try { Console.WriteLine(Ask(question)); }
            catch (Exception e) { Console.WriteLine(question + " " + e.GetType().Name); }
        }
    }
}
