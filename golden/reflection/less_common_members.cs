// Late binding by flags, and types that are put together at run time.
using System.Collections;
using System.Reflection;

Type type = Type.GetType("Meter", true);
const BindingFlags Own = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;
object meter = Activator.CreateInstance(type, true);
type.InvokeMember("level", Own | BindingFlags.SetField, null, meter, new object[] { 3 });
type.InvokeMember("Unit", BindingFlags.SetProperty, null, meter, new object[] { "bar" });
Console.WriteLine(type.InvokeMember("Raised", BindingFlags.InvokeMethod, null, meter, new object[] { 2 }));
Console.WriteLine($"{type.InvokeMember("level", Own | BindingFlags.GetField, null, meter, null)} {type.InvokeMember("Unit", BindingFlags.GetProperty, null, meter, null)}");
MethodInfo raised = type.GetMethod("Raised", Own, null, new[] { typeof(int) }, null);
Console.WriteLine($"{raised.ReflectedType} {type.GetConstructor(Own, null, Type.EmptyTypes, null).IsPrivate}");
TypeInfo info = type.GetTypeInfo();
Console.WriteLine($"{info.DeclaredProperties.Count()} {info.DeclaredFields.Count()} {info.DeclaredMethods.Count()}");
Console.WriteLine($"{type.GetRuntimeProperties().Count()} {type.GetRuntimeFields().Count()} {type.GetRuntimeMethods().Count()}");
Console.WriteLine(Path.IsPathRooted(type.Assembly.Location));
MemberInfo member = raised;
MethodBase code = raised;
FieldInfo level = type.GetField("level", Own);
PropertyInfo unit = type.GetProperty("Unit");
ConstructorInfo make = type.GetConstructors(Own)[0];
Console.WriteLine($"{member == code} {member != level} {code == raised} {code != make} {raised == type.GetMethod("Raised")} {raised != unit.GetMethod}");
Console.WriteLine($"{level == type.GetField("level", Own)} {level != type.GetFields(Own)[0]} {unit != type.GetProperties()[0]} {make == type.GetConstructors(Own)[0]} {make != type.GetConstructors(Own)[0]}");

Type open = typeof(List<>), closed = open.MakeGenericType(Type.GetType("System.DateTime"));
var dates = (IList)Activator.CreateInstance(closed);
dates.Add(new DateTime(2024, 1, 2));
Console.WriteLine($"{closed == typeof(List<DateTime>)} {dates.Count} {open.ContainsGenericParameters} {closed.ContainsGenericParameters} {open.GetGenericArguments()[0].IsGenericParameter}");
Console.WriteLine($"{typeof(int[,]).GetArrayRank()} {typeof(int[]).HasElementType} {typeof(Nullable<>).FullName}");

class Meter
{
    int level;
    Meter() { }
    public string Unit { get; set; }
    public string Raised(int by) => $"{level + by} {Unit}";
}
