for (int value = 0; value < 3; value++)
{
    switch (value)
    {
        case 0:
            Console.Write("zero ");
            goto finish;
        case 1:
            Console.Write("one ");
            break;
        default:
            Console.Write("many ");
        finish:
            Console.Write("finished ");
            break;
    }
}
Console.WriteLine();
