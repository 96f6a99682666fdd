static void Attempt(Exception problem)
{
    try { throw problem; }
    catch (Exception e) when (e is FormatException or OverflowException || e is TimeoutException)
    {
        Console.WriteLine("listed " + e.Message);
    }
    catch (Exception e) when (e is ArgumentException && e.Message == "b")
    {
        Console.WriteLine("tested");
    }
    catch (Exception)
    {
        Console.WriteLine("other");
    }
}
Attempt(new OverflowException("a"));
Attempt(new ArgumentException("b"));
Attempt(new ArgumentException("c"));
