// Methods and constructors are found and called.
using System.Reflection;

Type type = Type.GetType("Shop.Till");
object till = Activator.CreateInstance(type, "north");
foreach (MethodInfo method in type.GetMethods())
{
    Console.Write($"{method} {method.ReturnType.Name} {method.IsStatic} {method.IsVirtual} {method.IsAbstract} {method.IsFinal} {method.IsSpecialName}");
    Console.WriteLine($" {method.IsPublic} {method.IsPrivate} {method.IsFamily} {method.IsAssembly} {method.IsFamilyOrAssembly} {method.IsFamilyAndAssembly}");
}
MethodInfo add = type.GetMethod("Add", new[] { typeof(int), typeof(int) });
foreach (ParameterInfo each in add.GetParameters())
    Console.WriteLine($"{each.Position} {each.Name} {each.ParameterType} {each.IsOut} {each.IsOptional} {(each.HasDefaultValue ? each.DefaultValue : "none")}");
Console.WriteLine(add.Invoke(till, new object[] { 4, 3 }));
const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;
type.GetMethod("Empty", Hidden).Invoke(till, null);
Console.WriteLine($"{type.GetMethod("ToString").Invoke(till, null)} {type.GetMethods(Hidden).Length} {type.GetMethod("Empty", Hidden, Type.EmptyTypes) != null}");

ConstructorInfo make = type.GetConstructor(Type.EmptyTypes);
Console.WriteLine($"{make.Invoke(null)} {make != null} {type.GetConstructor(Hidden, Type.EmptyTypes) == null} {type.GetConstructors().Length} {type.GetConstructors(Hidden).Length}");
Console.WriteLine($"{Activator.CreateInstance(typeof(Shop.Till))} {Activator.CreateInstance(type)} {Activator.CreateInstance(typeof(int))}");
foreach (MemberInfo member in type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
    Console.WriteLine($"{member.MemberType} {member.Name} {member is PropertyInfo} {member.ToString()}");
MemberInfo first = type.GetMember("Add")[0];
MethodBase general = add;
Console.WriteLine($"{type.GetMembers().Length} {type.GetMember("Empty", Hidden).Length} {first == null} {first != null} {general == null} {general != null} {add == null}");
Console.WriteLine(string.Join(" ", new[] { MemberTypes.Constructor, MemberTypes.Event, MemberTypes.Field, MemberTypes.Method, MemberTypes.Property, MemberTypes.TypeInfo, MemberTypes.NestedType }));
Console.WriteLine((int)(BindingFlags.Default | BindingFlags.InvokeMethod | BindingFlags.CreateInstance | BindingFlags.GetField | BindingFlags.SetField | BindingFlags.GetProperty | BindingFlags.SetProperty));
Console.WriteLine(System.Runtime.Serialization.FormatterServices.GetUninitializedObject(type));

Attempt(() => add.Invoke(till, new object[] { -1, 1 }));
Attempt(() => add.Invoke(till, new object[] { 1 }));
Attempt(() => add.Invoke(null, new object[] { 1, 1 }));
Attempt(() => type.GetMethod("Add"));
Attempt(() => Activator.CreateInstance(type, 1.5));

static void Attempt(Func<object> work)
{
    try
    {
        work();
    }
    catch (TargetInvocationException error)
    {
        Console.WriteLine($"inside: {error.InnerException.Message}");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{error.GetType().Name}: {error.Message}");
    }
}

namespace Shop
{
    class Till(string place)
    {
        public Till() : this("main") { }
        public int Total { get; private set; } = 1;
        public int Add(int price, int count = 1) => price < 0 ? throw new ArgumentException("negative") : Total += price * count;
        public void Add(string price) => Add(int.Parse(price));
        void Empty() => Console.WriteLine($"{MethodBase.GetCurrentMethod().Name} {Total = 0}");
        public override string ToString() => $"till with {Total}";
    }
}
