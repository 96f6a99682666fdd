var errors = new AggregateException(new FormatException("bad"), new TimeoutException("slow"));
try
{
    errors.Handle(error => error is FormatException);
}
catch (AggregateException rest)
{
    Console.WriteLine(rest.Message);
}
