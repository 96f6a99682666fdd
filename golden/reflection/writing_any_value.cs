// A writer that picks its way by the type of each value.
using System.Collections;

var names = new Dictionary<Type, string> { [typeof(DateTime)] = "date", [typeof(Guid)] = "id" };
Write(new Dictionary<string, object> { ["at"] = new DateTime(2024, 1, 2), ["id"] = Guid.Empty, ["sizes"] = new[] { 1L } });

void Write(object value)
{
    Type type = value.GetType();
    if (type == typeof(DateTime) || type == typeof(Guid))
        Console.WriteLine($"{names[type]} {type.IsValueType}");
    else if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Dictionary<,>))
        foreach (object key in ((IDictionary)value).Keys)
            Write(((IDictionary)value)[key]);
    else if (value is IEnumerable items)
        foreach (object item in items)
            Write(item);
    else
        Console.WriteLine(type.Name);
}
