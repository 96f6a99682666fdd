class Grammar
{
    static void Main()
    {
        void hollow; // CS1547
    }
}
