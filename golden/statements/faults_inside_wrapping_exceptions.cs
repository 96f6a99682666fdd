try
{
    Console.WriteLine(Settings.Limit);
}
catch (TypeInitializationException error)
{
    Console.WriteLine(error.InnerException.GetType().Name);
}

int[] items = [1];
int index = -1;
var task = Task.Run(() => items[index]);
try
{
    Console.WriteLine(task.Result);
}
catch (AggregateException error)
{
    Console.WriteLine(error.InnerException.GetType().Name);
}

static class Settings
{
    public static int Limit = int.Parse("x");
    static Settings() { }
}
