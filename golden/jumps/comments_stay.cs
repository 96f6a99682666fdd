static void Run(int n)
{
    // Before the switch.
    switch (n) // On the header.
    {
        // Above a case.
        case 1: // After a label.
            Console.WriteLine("one");
            // Above a break.
            break; // After a break.

        case 2:
            // Only a jump.
            goto case 3; // After a jump.
        case 3: // The target.
            Console.WriteLine("three");
            break;
        default:
            // Nothing to do.
            break;
    }

    // Above a label.
Again: // After a label that is jumped to.
    n++;
    if (n < 3) goto Again; // Once more.
    if (n == 3) goto Done; // Skip the report.

    try
    {
        // Nothing can fail.
        Console.WriteLine(n);
    }
    // Above a handler.
    catch (FormatException) // After a handler.
    {
        // Ignored.
    }
    finally
    {
        // Nothing to release.
    }

    do // After do.
    {
        n--;
        // At the end of a turn.
    } while (n > 2); // After the test.
Done:
    for (int i = 0; i < 2; i++) // After a header.
    {
        if (i == 0)
        {
            // An empty branch.
        }
        // Above else.
        else if (i == 1) // After else if.
            Console.WriteLine("done");
    }
    return;
    // Never reached.
    Console.WriteLine("unreachable");
}
for (int n = 1; n <= 3; n++) Run(n);
