// Neither this comment (✓), a parsed argument nor a letter in range can reach beyond ASCII.
int count = args.Length > 0 ? int.Parse(args[0]) : 3;
for (int i = 0; i < 3; i++)
    Console.WriteLine($"{(char)('a' + i)} {count}");
