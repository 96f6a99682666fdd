static void Validate(int n)
{
    if (n == 0) goto End;
    Console.Write("a");
    if (n == 1) goto End;
    Console.Write("b");
    if (n == 2) goto End;
    Console.Write("c");
    if (n == 3) goto End;
    Console.Write("d");
    if (n == 4) goto End;
    Console.Write("e");
    if (n == 5) goto End;
    Console.Write("f");
    if (n == 6) goto End;
    Console.Write("g");
End:
    for (int i = 0; i < 2; i++) Console.Write(".");
}
for (int n = 0; n < 8; n++) Validate(n);
Console.WriteLine();
