static void Attempt(Action action)
{
    try { action(); }
    catch (FileNotFoundException) { Console.WriteLine("no file"); }
    catch (DirectoryNotFoundException) { Console.WriteLine("no folder"); }
    catch (SystemException e) { Console.WriteLine("system: " + e.Message); }
    catch (Exception e) { Console.WriteLine("other: " + e.Message); }
}
string unset = null;
Attempt(() => File.ReadAllText("missing.txt"));
Attempt(() => File.ReadAllText("missing/file.txt"));
Attempt(() => throw new DirectoryNotFoundException());
Attempt(() => throw new FormatException(unset));
Attempt(() => throw new ApplicationException("mine"));
Console.WriteLine(new QuietException());

class QuietException : Exception
{
    public override string ToString() => "quiet";
}
