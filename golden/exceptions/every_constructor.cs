using System.Diagnostics;
using System.Runtime.CompilerServices;

static void Show(params Exception[] errors)
{
    foreach (Exception e in errors)
        Console.WriteLine($"{e.GetType().Name}: {e.Message} [{e.InnerException?.Message}]");
}
var cause = new Exception("cause");
Show(
    new SystemException(),
    new SystemException("message"),
    new SystemException("message", cause));
Show(
    new ApplicationException(),
    new ApplicationException("message"),
    new ApplicationException("message", cause));
Show(
    new UnreachableException(),
    new UnreachableException("message"),
    new UnreachableException("message", cause));
Show(
    new ArgumentException(),
    new ArgumentException("message"),
    new ArgumentException("message", cause),
    new ArgumentException("message", "name"),
    new ArgumentException("message", "name", cause));
Show(
    new ArgumentNullException(),
    new ArgumentNullException("name"),
    new ArgumentNullException("name", "message"),
    new ArgumentNullException("message", cause));
Show(
    new ArgumentOutOfRangeException(),
    new ArgumentOutOfRangeException("name"),
    new ArgumentOutOfRangeException("name", "message"),
    new ArgumentOutOfRangeException("name", 7, "message"),
    new ArgumentOutOfRangeException("message", cause));
Show(
    new FormatException(),
    new FormatException("message"),
    new FormatException("message", cause));
Show(
    new InvalidDataException(),
    new InvalidDataException("message"),
    new InvalidDataException("message", cause));
Show(
    new InvalidOperationException(),
    new InvalidOperationException("message"),
    new InvalidOperationException("message", cause));
Show(
    new ObjectDisposedException("object"),
    new ObjectDisposedException("object", "message"),
    new ObjectDisposedException("message", cause));
Show(
    new SwitchExpressionException(),
    new SwitchExpressionException("message"),
    new SwitchExpressionException("message", cause));
Show(
    new NotSupportedException(),
    new NotSupportedException("message"),
    new NotSupportedException("message", cause));
Show(
    new NotImplementedException(),
    new NotImplementedException("message"),
    new NotImplementedException("message", cause));
Show(
    new InvalidCastException(),
    new InvalidCastException("message"),
    new InvalidCastException("message", cause));
Show(
    new ArrayTypeMismatchException(),
    new ArrayTypeMismatchException("message"),
    new ArrayTypeMismatchException("message", cause));
Show(
    new RankException(),
    new RankException("message"),
    new RankException("message", cause));
Show(
    new IndexOutOfRangeException(),
    new IndexOutOfRangeException("message"),
    new IndexOutOfRangeException("message", cause));
Show(
    new KeyNotFoundException(),
    new KeyNotFoundException("message"),
    new KeyNotFoundException("message", cause));
Show(
    new NullReferenceException(),
    new NullReferenceException("message"),
    new NullReferenceException("message", cause));
Show(
    new ArithmeticException(),
    new ArithmeticException("message"),
    new ArithmeticException("message", cause));
Show(
    new OverflowException(),
    new OverflowException("message"),
    new OverflowException("message", cause));
Show(
    new DivideByZeroException(),
    new DivideByZeroException("message"),
    new DivideByZeroException("message", cause));
Show(
    new OutOfMemoryException(),
    new OutOfMemoryException("message"),
    new OutOfMemoryException("message", cause));
Show(
    new StackOverflowException(),
    new StackOverflowException("message"),
    new StackOverflowException("message", cause));
Show(
    new TimeoutException(),
    new TimeoutException("message"),
    new TimeoutException("message", cause));
Show(
    new UnauthorizedAccessException(),
    new UnauthorizedAccessException("message"),
    new UnauthorizedAccessException("message", cause));
Show(
    new OperationCanceledException(),
    new OperationCanceledException("message"),
    new OperationCanceledException("message", cause));
Show(
    new TaskCanceledException(),
    new TaskCanceledException("message"),
    new TaskCanceledException("message", cause));
Show(
    new IOException(),
    new IOException("message"),
    new IOException("message", cause));
Show(
    new FileNotFoundException(),
    new FileNotFoundException("message"),
    new FileNotFoundException("message", cause),
    new FileNotFoundException("message", "file"));
Show(
    new DirectoryNotFoundException(),
    new DirectoryNotFoundException("message"),
    new DirectoryNotFoundException("message", cause));
Show(
    new EndOfStreamException(),
    new EndOfStreamException("message"),
    new EndOfStreamException("message", cause));
Show(
    new Microsoft.CSharp.RuntimeBinder.RuntimeBinderException(),
    new Microsoft.CSharp.RuntimeBinder.RuntimeBinderException("message"),
    new Microsoft.CSharp.RuntimeBinder.RuntimeBinderException("message", cause));
