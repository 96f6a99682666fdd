// An expression tree tells which member its lambda names.
using System.Linq.Expressions;
using System.Reflection;

var bowl = new Bowl { Depth = 4 };
Console.WriteLine(PathOf(b => b.Depth));
Console.WriteLine(PathOf(b => b.Lid.Color));
Console.WriteLine(PathOf(b => b.Volume()));
Assign(bowl, b => b.Depth, 9);

static string PathOf(Expression<Func<Bowl, object>> pick) => Spell(pick.Body);

static string Spell(Expression node) => node switch
{
    UnaryExpression boxing => Spell(boxing.Operand),
    MemberExpression use => $"{Spell(use.Expression)}.{use.Member.Name}",
    MethodCallExpression call => $"{call.Method.Name}() gives {call.Type.Name}",
    ParameterExpression start => start.Name,
    _ => "?",
};

static void Assign<T>(Bowl bowl, Expression<Func<Bowl, T>> pick, T value)
{
    ((PropertyInfo)((MemberExpression)pick.Body).Member).SetValue(bowl, value);
    Console.WriteLine(pick.Compile()(bowl));
}

class Lid { public string Color = "red"; }

class Bowl
{
    public int Depth { get; set; }
    public Lid Lid { get; } = new();
    public int Volume() => Depth * 3;
}
