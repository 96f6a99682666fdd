// For each type that standard input names, prints the shapes of the members that C# code can use.
using System.Reflection;

const BindingFlags Visible = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance
    | BindingFlags.Static | BindingFlags.FlattenHierarchy;

string folder = Path.GetDirectoryName(typeof(object).Assembly.Location);
var types = Directory.GetFiles(folder, "System.*.dll")
    .Append(Path.Combine(folder, "Microsoft.CSharp.dll"))
    .Where(path => !path.Contains(".Native"))
    .SelectMany(path => Assembly.Load(AssemblyName.GetAssemblyName(path)).GetExportedTypes())
    .ToLookup(type => $"{WithoutArity(type.FullName.Replace('+', '.'))} {type.GetGenericArguments().Length}");

while (Console.ReadLine() is string key)
{
    foreach (Type type in types[key])
    {
        Console.WriteLine(key);
        foreach (MemberInfo member in type.GetInterfaces().Prepend(type).SelectMany(t => t.GetMembers(Visible)))
            Console.WriteLine($"{key} {Shape(member)}");
        foreach (MemberInfo member in type.GetMembers().Where(MayGiveNull))
            Console.WriteLine($"{key} {Shape(member)}?");
    }
}

static bool MayGiveNull(MemberInfo member) =>
    (member as MethodInfo ?? (member as PropertyInfo)?.GetMethod) is { } method
    && method.ReturnType is { IsValueType: false, IsGenericParameter: false, IsByRef: false }
    && !method.ReturnParameter.IsDefined(typeof(System.Diagnostics.CodeAnalysis.NotNullIfNotNullAttribute))
    && new NullabilityInfoContext().Create(method.ReturnParameter).ReadState is NullabilityState.Nullable;

static string WithoutArity(string name) => System.Text.RegularExpressions.Regex.Replace(name, @"`\d+", "");

static string Shape(MemberInfo member) => member switch
{
    ConstructorInfo made => $".ctor({List(made.GetParameters())}) Void",
    MethodInfo method => $"{Static(method)}{method.Name}({List(method.GetParameters())}) {Name(method.ReturnType)}",
    PropertyInfo indexer when indexer.GetIndexParameters() is [_, ..] indices =>
        $"this[]({List(indices)}) {Name(indexer.PropertyType)}",
    PropertyInfo property => $"{Static(property.GetAccessors(true)[0])}{property.Name} {Name(property.PropertyType)}",
    FieldInfo field => $"{(field.IsStatic ? "static " : "")}{field.Name} {Name(field.FieldType)}",
    EventInfo signal => $"{Static(signal.AddMethod)}{signal.Name} {Name(signal.EventHandlerType)}",
    _ => member.Name,
};

static string Static(MethodInfo method) => method.IsStatic ? "static " : "";

static string List(ParameterInfo[] parameters) => string.Join(",", parameters.Select(p => Name(p.ParameterType)));

static string Name(Type type) =>
    type.IsByRef ? Name(type.GetElementType())
    : type.IsArray ? $"{Name(type.GetElementType())}[]"
    : type.IsGenericParameter ? "T"
    : WithoutArity(type.Name);
