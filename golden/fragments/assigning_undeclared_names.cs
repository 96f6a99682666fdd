static void Record(string? word)
{
    if (word?.Length > 3)
        longWords++;
}
