static void Attempt(Action action)
{
    try { action(); }
    catch (ArgumentNullException e) { Console.WriteLine("null " + e.ParamName); }
    catch (ArgumentException e) { Console.WriteLine("argument " + e.Message); }
    catch (InvalidOperationException) { Console.WriteLine("invalid operation"); }
    catch (IOException) { Console.WriteLine("io"); }
    catch (Exception e) { Console.WriteLine("other " + e.Message); }
}
Attempt(() => throw new ArgumentNullException("key"));
Attempt(() => throw new ArgumentOutOfRangeException("size", 7, "Too big."));
Attempt(() => int.Parse("x"));
Attempt(() => throw new NotImplementedException());
Attempt(() => throw new NotSupportedException());
Attempt(() => throw new ObjectDisposedException("file"));
Attempt(() => throw new TimeoutException());
Attempt(() => throw new FileNotFoundException("gone", "a.txt"));
Attempt(() => throw new KeyNotFoundException("no such key"));
