void Share(int[] amounts, int people)
{
    var shares = amounts.Select(amount => amount / people);
    if (people == 0)
    {
        Console.WriteLine("nobody");
        return;
    }

    Console.WriteLine(string.Join(" ", shares));
}

Share([10, 20], 2);
Share([10, 20], 0);
