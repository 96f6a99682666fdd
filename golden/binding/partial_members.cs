var model = new Model();
model.Save();
model.Title = "draft";
Console.WriteLine(model.Title + " " + model.Greet());

partial class Model
{
    partial void Before();
    partial void After();
    public partial string Greet(string name = "world");
    public partial string Title { get; set; }

    public void Save()
    {
        Before();
        Console.WriteLine("saved");
        After();
    }
}

partial class Model
{
    partial void Before() => Console.WriteLine("before");
    public partial string Greet(string name) => "hello " + name;
    public partial string Title { get => field; set => field = value.ToUpper(); }
}
