using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

class Cfg
{
    public static int V;
    static Cfg()
    {
        Console.WriteLine("cctor");
        throw new InvalidOperationException("boom");
    }
}

class P
{
    static void Main()
    {
        for (int i = 0; i < 2; i++)
            try
            {
                Console.WriteLine(Cfg.V);
            }
            catch (Exception e)
            {
                Console.WriteLine(e.GetType().Name + " " + e.InnerException?.Message);
            }
    }
}
