try
{
    try { throw new QuietException(); }
    catch (QuietException e) { throw new StoreException("cannot save", e); }
}
catch (Exception e)
{
    Console.WriteLine(e.Message);
    Console.WriteLine(e.InnerException.Message);
    Console.WriteLine(e.GetBaseException() is QuietException);
    e.Data["attempt"] = "second";
    Console.WriteLine(e.Data["attempt"]);
    Console.WriteLine(e.StackTrace.Length > 0);
}
try { throw new CodedException(7); }
catch (ArgumentException e) { Console.WriteLine(e.Message); }

class QuietException : Exception { }

class StoreException(string message, Exception inner) : Exception(message, inner);

class CodedException(int code) : ArgumentException("bad code", "code")
{
    public override string Message => $"{base.Message} [{code}]";
}
