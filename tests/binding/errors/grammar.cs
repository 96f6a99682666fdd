class Grammar
{
    static void Main()
    {
        void hollow; // CS1547
        const int unset; // CS0145
        foreach (item in items) { } // CS0230
    }
}
