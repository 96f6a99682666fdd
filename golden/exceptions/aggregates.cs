var first = new FormatException("first");
var inner = new AggregateException(first, new Exception("second"));
var outer = new AggregateException("Batch failed.", inner);
Console.WriteLine(outer.Message);
Console.WriteLine(outer.Flatten().InnerExceptions.Count);
var list = new List<Exception> { first };
Console.WriteLine(new AggregateException(list).InnerException.Message);
Console.WriteLine(new AggregateException("Listed.", list).Message);
Console.WriteLine(new Exception("outer", first).ToString());
