// What kind of type a Type is, what it is made of, and the types of the assembly.
using System.Collections;
using System.Reflection;

foreach (Type type in typeof(IPlugin).Assembly.GetTypes().Where(t => t.Namespace == "Tools").OrderBy(t => t.Name))
{
    Console.Write($"{type} {type.IsClass} {type.IsInterface} {type.IsAbstract} {type.IsSealed} {type.IsPublic} {type.IsNotPublic} {type.IsNested} {type.IsVisible}");
    Console.WriteLine($" [{type.BaseType}] [{type.DeclaringType}] {type.GetInterfaces().Length} {type.GetInterface("IPlugin") != null} {type.GetNestedTypes().Length} {type.GetNestedTypes(BindingFlags.NonPublic).Length}");
    if (typeof(IPlugin).IsAssignableFrom(type) && !type.IsAbstract)
        Console.WriteLine(((IPlugin)Activator.CreateInstance(type)).Run());
}
Assembly own = Assembly.GetEntryAssembly();
Console.WriteLine($"{own.GetExportedTypes().Length} {own.GetType("Tools.Saw")} {own.CreateInstance("Tools.Saw")} {Type.GetType("Tools." + "Drill") == null} {Assembly.GetAssembly(typeof(Tools.Saw)).FullName == own.ToString()}");
AssemblyName name = own.GetName();
Console.WriteLine($"{name.FullName.StartsWith(name.Name)} {name.ToString() == name.FullName} {own.GetManifestResourceNames().Length} {own.GetManifestResourceStream("none") == null}");
Console.WriteLine($"{typeof(string).IsClass} {typeof(IList).IsInterface} {typeof(Tools.Saw).GetTypeInfo().IsSealed}");

foreach (Type type in new[] { typeof(long), typeof(int?), typeof(string[]), typeof(List<Tools.Saw>), typeof(Dictionary<string, List<int>>), typeof(List<>) })
{
    Console.Write($"{type.IsPrimitive} {type.IsGenericType} {type.IsGenericTypeDefinition} {Type.GetTypeCode(type)} [{type.GetElementType()}] [{Nullable.GetUnderlyingType(type)}]");
    Console.WriteLine(type.IsGenericType ? $" {type.GetGenericTypeDefinition() == typeof(List<>)} {type.GetGenericArguments()[^1].Name}" : "");
}
Type listed = typeof(List<long>);
var sizes = (IList)Activator.CreateInstance(listed);
sizes.Add(4L);
Console.WriteLine($"{sizes[0]} {listed.GenericTypeArguments[0]} {typeof(int).MakeArrayType() == typeof(int[])}");

public interface IPlugin { string Run(); }

namespace Tools
{
    public abstract class Tool : IPlugin
    {
        public abstract string Run();
        public enum Grip { Left, Right }
        struct Screw { }
    }

    sealed class Saw : Tool { public override string Run() => "sawing"; }

    static class Box { public static int Size => 2; }
}
