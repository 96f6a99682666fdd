static string Rally(int strokes, bool leftServes)
{
    string log = "";
    if (!leftServes) goto Right;
Left:
    log += "<";
    if (--strokes == 0) return log;
Right:
    log += ">";
    if (--strokes > 0) goto Left;
    return log;
}
Console.WriteLine(Rally(3, false));
