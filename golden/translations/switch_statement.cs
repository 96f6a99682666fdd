static int Price(string size)
{
    int cents = 0;
    switch (size)
    {
        case "small":
        case "s":
            cents += 25;
            break;
        default:
            throw new ArgumentException("Unknown size");
        case "large":
            cents += 50;
            goto case "small";
    }
    return cents;
}
Console.WriteLine(Price("large"));
