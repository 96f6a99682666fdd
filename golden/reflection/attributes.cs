// The attributes of types, members, parameters and the assembly.
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Reflection;
using System.Runtime.Serialization;

[assembly: AssemblyTitle("Shop"), AssemblyDescription("Sells"), AssemblyCompany("Acme"), AssemblyProduct("Till")]
[assembly: AssemblyCopyright("none"), AssemblyInformationalVersion("2.1-beta"), AssemblyVersion("2.1"), Tag("whole")]

foreach (Size size in Enum.GetValues<Size>()) Console.WriteLine(Label(size));
Console.WriteLine($"{typeof(Size).IsDefined(typeof(FlagsAttribute), false)} {typeof(Size).GetField("Large").GetCustomAttribute<EnumMemberAttribute>().Value}");

Type order = typeof(RushOrder), tag = typeof(TagAttribute);
Console.WriteLine(string.Join(" ", order.GetCustomAttributes<TagAttribute>().Select(t => t.Text + t.Weight)));
Console.WriteLine($"{order.GetCustomAttributes<TagAttribute>(false).Count()} {order.GetCustomAttribute<TableAttribute>(true).Name} {order.GetCustomAttributes(tag, true).Length} {order.GetCustomAttributes(false).OfType<TagAttribute>().Count()}");

PropertyInfo code = typeof(Order).GetProperty("Code"), count = typeof(Order).GetProperty("Count");
Console.WriteLine($"{code.IsDefined(typeof(KeyAttribute))} {code.IsDefined(typeof(RequiredAttribute), true)} {Attribute.IsDefined(code, typeof(IgnoreDataMemberAttribute))} {Attribute.IsDefined(code, tag, true)}");
var length = code.GetCustomAttribute<StringLengthAttribute>();
var display = (DisplayAttribute)Attribute.GetCustomAttribute(code, typeof(DisplayAttribute));
Console.WriteLine($"{length.MinimumLength} {length.MaximumLength} {code.GetCustomAttribute<MaxLengthAttribute>().Length} {display.Name} {display.Description} {code.GetCustomAttribute<ColumnAttribute>().Name}");
foreach (Attribute found in count.GetCustomAttributes())
{
    Console.WriteLine(found switch
    {
        RangeAttribute range => $"{range.Minimum} to {range.Maximum}",
        DefaultValueAttribute start => $"from {start.Value}",
        DisplayNameAttribute name => name.DisplayName,
        CategoryAttribute category => category.Category,
        DataMemberAttribute member => member.Name,
        ObsoleteAttribute old => $"{old.Message} {old.IsError}",
        _ => "other",
    });
}
Console.WriteLine($"{Attribute.GetCustomAttribute(code, tag, true)} {Attribute.GetCustomAttributes(count).Length} {Attribute.GetCustomAttributes(count, true).Length} {Attribute.GetCustomAttributes(order, tag).Length} {Attribute.GetCustomAttributes(order, tag, false).Length}");
Console.WriteLine($"{code.GetCustomAttribute(tag)} {code.GetCustomAttribute(tag, true)} {order.GetCustomAttributes(tag).Count()} {CustomAttributeExtensions.GetCustomAttributes(count, true).Count()}");
Console.WriteLine($"{CustomAttributeExtensions.GetCustomAttributes(order, tag, false).Count()} {CustomAttributeExtensions.IsDefined(order, tag, false)}");

ParameterInfo days = typeof(Order).GetMethod("Delay").GetParameters()[0];
Console.WriteLine($"{days.GetCustomAttribute<TagAttribute>().Text} {days.GetCustomAttributes<TagAttribute>().Count()} {days.GetCustomAttributes(false).Length} {days.GetCustomAttributes(tag, false).Length} {days.IsDefined(tag, false)}");
Console.WriteLine($"{days.GetCustomAttribute(tag)} {days.GetCustomAttributes().Count()} {days.GetCustomAttributes(tag).Count()} {days.IsDefined(tag)}");
Console.WriteLine($"{Attribute.GetCustomAttribute(days, tag)} {Attribute.GetCustomAttributes(days).Length} {Attribute.GetCustomAttributes(days, tag).Length} {Attribute.IsDefined(days, tag)}");

Assembly own = Assembly.GetExecutingAssembly();
Console.WriteLine($"{own.GetName().Version} {own.GetCustomAttribute<AssemblyTitleAttribute>().Title} {own.GetCustomAttribute<AssemblyDescriptionAttribute>().Description} {own.GetCustomAttribute<AssemblyCompanyAttribute>().Company}");
Console.WriteLine($"{own.GetCustomAttribute<AssemblyProductAttribute>().Product} {own.GetCustomAttribute<AssemblyCopyrightAttribute>().Copyright} {own.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion}");
Console.WriteLine($"{own.GetCustomAttributes<TagAttribute>().Count()} {own.GetCustomAttributes(false).Any()} {own.GetCustomAttributes(tag, false).Length} {own.IsDefined(tag, false)} {own.GetCustomAttribute(tag)} {own.GetCustomAttributes().Any()}");
Console.WriteLine($"{own.GetCustomAttributes(tag).Count()} {own.IsDefined(tag)} {Attribute.GetCustomAttribute(own, tag)} {Attribute.GetCustomAttributes(own).Any()} {Attribute.GetCustomAttributes(own, tag).Length} {Attribute.IsDefined(own, tag)}");

static string Label(Enum value) =>
    value.GetType().GetField(value.ToString()).GetCustomAttribute<DescriptionAttribute>()?.Description ?? value.ToString();

[Flags]
enum Size { [Description("For one")] Small = 1, [EnumMember(Value = "xl")] Large = 2 }

[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
class TagAttribute(string text) : Attribute
{
    public string Text => text;
    public int Weight { get; set; }
}

[Tag("order", Weight = 2), Table("orders")]
class Order
{
    [Key, Required, StringLength(8, MinimumLength = 2), MaxLength(9), Column("code"), Display(Name = "Number", Description = "On the bill")]
    public string Code { get; set; }

    [Range(1, 10), DefaultValue(1), DisplayName("How many"), Category("Amounts"), DataMember(Name = "n"), Obsolete("Use lines")]
    public int Count { get; set; }

    public void Delay([Tag("days")] int days) { }
}

[Tag("rush")]
class RushOrder : Order { }
