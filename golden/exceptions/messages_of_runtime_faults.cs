static void Attempt(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
int zero = 0;
string nothing = null;
int[] three = new int[3];
var ages = new Dictionary<string, int>();
Attempt(() => Console.WriteLine(1 / zero));
Attempt(() => Console.WriteLine(1 % zero));
Attempt(() => Console.WriteLine(1m / zero));
Attempt(() => Console.WriteLine(nothing.Length));
Attempt(() => Console.WriteLine(nothing.ToUpper()));
Attempt(() => Console.WriteLine(three[3]));
Attempt(() => three[zero - 1] = 1);
Attempt(() => Console.WriteLine(ages["Ada"]));
Attempt(() => throw null);
