static void Connect(int failures)
{
    int attempt = 0;
Retry:
    attempt++;
    if (attempt <= failures)
    {
        Console.WriteLine($"Attempt {attempt} failed");
        goto Retry;
    }
    Console.WriteLine("Connected");
}
Connect(2);
