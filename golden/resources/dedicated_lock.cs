var account = new Account();
account.Deposit(5);
lock (account) Console.WriteLine(account.Balance);

class Account
{
    private static readonly object Ledger = new object();
    private readonly object gate = new();

    public int Balance { get; private set; }

    public void Deposit(int amount)
    {
        lock (Ledger)
        lock (gate)
            Balance += amount;
    }
}
