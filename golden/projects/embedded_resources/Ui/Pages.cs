using System.IO;
using System.Reflection;

namespace Tour.Ui;

static class Pages
{
    public static string Read(string name)
    {
        var assembly = Assembly.GetExecutingAssembly();
        using var stream = assembly.GetManifestResourceStream($"Tour.Texts.{name}.txt");
        return stream == null ? "missing" : new StreamReader(stream).ReadLine();
    }
}
