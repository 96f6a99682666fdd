var account = new Account("Ada");
account.Deposit(100);
try
{
    account.Withdraw(250);
}
catch (InvalidOperationException problem)
{
    Console.WriteLine(problem.Message);
}
Console.WriteLine(account);

class Account(string owner)
{
    public int Balance { get; private set; }

    public void Deposit(int amount) => Balance += amount;

    public void Withdraw(int amount)
    {
        if (amount > Balance)
            throw new InvalidOperationException("Not enough money");
        Balance -= amount;
    }

    public override string ToString() => $"{owner} has {Balance}";
}
