using System;

class Session
{
    static string user = "ada";

    static void LogOut() => user = null;

    static void Main()
    {
        if (user != null)
        {
            LogOut();
            Console.WriteLine($"[{user}]");
        }

        string token = "x1";
        Action revoke = () => token = null;
        if (token != null)
        {
            revoke();
            Console.WriteLine($"[{token}]");
        }
    }
}
