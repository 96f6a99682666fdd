// Writes what the reference assemblies in one folder declare into another, in the form that
// transpiler/unsharp/dotnet/__init__.py describes. scripts/generate_declarations.py runs it.
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var references = Directory.GetFiles(args[0], "*.dll").Select(path => MetadataReference.CreateFromFile(path));
var compilation = CSharpCompilation.Create("empty", references: references);
var index = new List<string>();
var extensions = new List<string>();

foreach (INamespaceSymbol space in Within(compilation.GlobalNamespace).OrderBy(s => s.ToString(), StringComparer.Ordinal))
{
    var types = Declared(space).OrderBy(Key, StringComparer.Ordinal).ToList();
    if (types.Count == 0)
        continue;
    var writer = new Writer(space);
    File.WriteAllText(Path.Combine(args[1], $"{space}.txt"), string.Join("\n\n", types.Select(writer.Block)) + "\n");
    index.Add($"{space} {string.Join(" ", types.Select(Key))}\n");
    foreach (INamedTypeSymbol type in types)
    {
        var names = type.GetMembers().Where(m => m is IMethodSymbol { IsExtensionMethod: true } && Writer.IsVisible(m));
        if (names.Any())
            extensions.Add($"{type} {string.Join(" ", names.Select(m => m.Name).Distinct())}\n");
    }
}
File.WriteAllText(Path.Combine(args[1], "types.txt"), string.Concat(index));
File.WriteAllText(Path.Combine(args[1], "extensions.txt"), string.Concat(extensions));

static IEnumerable<INamespaceSymbol> Within(INamespaceSymbol space) =>
    space.GetNamespaceMembers().SelectMany(inner => Within(inner).Prepend(inner));

static IEnumerable<INamedTypeSymbol> Declared(INamespaceOrTypeSymbol outer) =>
    outer.GetTypeMembers().Where(t => Writer.IsVisible(t) && t.CanBeReferencedByName).SelectMany(t => Declared(t).Prepend(t));

static string Key(INamedTypeSymbol type)
{
    var path = Writer.Path(type);
    int arity = path.Sum(part => part.Arity);
    return string.Join(".", path.Select(part => part.Name)) + (arity > 0 ? $"`{arity}" : "");
}

class Writer(INamespaceSymbol space)
{
    const string Handler = "InterpolatedStringHandler";
    static readonly string[] KeptAttributes = ["Flags", Handler, "Obsolete", "NotNullIfNotNull", "DoesNotReturn", "Conditional"];

    public static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    public static List<INamedTypeSymbol> Path(INamedTypeSymbol type) =>
        type.ContainingType is null ? [type] : [.. Path(type.ContainingType), type];

    public string Block(INamedTypeSymbol type)
    {
        var members = type.TypeKind is TypeKind.Delegate ? [] : type.GetMembers().Where(IsListed);
        return string.Join("\n", members.Select(m => Attributes(m) + Member(m)).Prepend(Attributes(type) + Header(type)));
    }

    // C# resolves a call against the member that an override overrides, unless it narrows the result.
    static bool IsListed(ISymbol member) => IsVisible(member) && member switch
    {
        IMethodSymbol { AssociatedSymbol: not null } or INamedTypeSymbol => false,
        IMethodSymbol { IsImplicitlyDeclared: true } => false,
        IMethodSymbol method when method.Name.StartsWith("op_Checked") => false,
        IMethodSymbol { OverriddenMethod: { } first } method => !first.IsGenericMethod && Differ(first.ReturnType, method.ReturnType),
        IPropertySymbol { OverriddenProperty: { } first } property => Differ(first.Type, property.Type),
        _ => !member.IsOverride && member.Name != "value__",
    };

    static bool Differ(ITypeSymbol a, ITypeSymbol b) => !SymbolEqualityComparer.Default.Equals(a, b);

    static IEnumerable<string> AttributeNames(ISymbol symbol) =>
        symbol.GetAttributes().Concat((symbol as IMethodSymbol)?.GetReturnTypeAttributes() ?? [])
            .Select(attribute => attribute.AttributeClass.Name.Replace("Attribute", "")).Distinct();

    static string Attributes(ISymbol symbol) => string.Concat(AttributeNames(symbol).Intersect(KeptAttributes).Select(name => $"[{name}] "));

    string Header(INamedTypeSymbol type)
    {
        string name = $"{space}.{string.Join(".", Path(type).Select(part => part.Name + TypeParameters(part.TypeParameters)))}";
        string constraints = Constraints(type.TypeParameters);
        if (type.DelegateInvokeMethod is { } invoke)
            return $"delegate {Type(invoke.ReturnType)} {name}({Parameters(invoke.Parameters)}){constraints}";
        if (type.EnumUnderlyingType is { } underlying)
            return $"enum {name} : {Type(underlying)}";
        string keywords = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true } => (type.IsReadOnly ? "readonly " : "") + (type.IsRefLikeType ? "ref " : "") + "struct",
            { IsStatic: true } => "static class",
            _ => (type.IsAbstract ? "abstract " : type.IsSealed ? "sealed " : "") + "class",
        };
        var bases = type.Interfaces.Where(IsVisible).ToList();
        if (type is { IsValueType: false, BaseType: { SpecialType: not SpecialType.System_Object } parent })
            bases.Insert(0, parent);
        var inherited = bases.SelectMany(each => each.AllInterfaces).ToHashSet(SymbolEqualityComparer.Default);
        string listed = string.Join(", ", bases.Where(each => !inherited.Contains(each)).Select(Type));
        return $"{keywords} {name}{(listed == "" ? "" : " : ")}{listed}{constraints}";
    }

    string Member(ISymbol member)
    {
        string access = member.DeclaredAccessibility is Accessibility.Public ? "" : "protected ";
        string dispatch = member.IsAbstract ? "abstract " : member.IsVirtual || member.IsOverride ? "virtual " : "";
        string head = access + (member.IsStatic ? "static " : "") + dispatch;
        return member switch
        {
            IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } field => $"{field.Name} = {Value(field.ConstantValue)}",
            IFieldSymbol { IsConst: true } field => $"{access}const {Type(field.Type)} {field.Name} = {Value(field.ConstantValue)}",
            IFieldSymbol field => $"{head}{(field.IsReadOnly ? "readonly " : "")}{Type(field.Type)} {field.Name}",
            IEventSymbol signal => $"{head}event {Type(signal.Type)} {signal.Name}",
            IPropertySymbol property => head + Property(property),
            _ => head + Method((IMethodSymbol)member),
        };
    }

    string Property(IPropertySymbol property)
    {
        string name = property.IsIndexer ? $"this[{Parameters(property.Parameters)}]" : property.Name;
        string getter = property.GetMethod is { } get && IsVisible(get) ? "get; " : "";
        string setter = property.SetMethod is { } set && IsVisible(set) ? (set.IsInitOnly ? "init; " : "set; ") : "";
        return $"{Result(property.RefKind, property.Type)} {name} {{ {getter}{setter}}}";
    }

    string Method(IMethodSymbol method)
    {
        string result = Result(method.RefKind, method.ReturnType);
        string head = method.MethodKind switch
        {
            MethodKind.Constructor => method.ContainingType.Name,
            MethodKind.Conversion => $"{method.Name[3..].ToLowerInvariant()} operator {result}",
            MethodKind.UserDefinedOperator => $"{result} operator {SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name))}",
            _ => $"{result} {method.Name}{TypeParameters(method.TypeParameters)}",
        };
        return $"{head}({(method.IsExtensionMethod ? "this " : "")}{Parameters(method.Parameters)}){Constraints(method.TypeParameters)}";
    }

    string Result(RefKind kind, ITypeSymbol type) => (kind is RefKind.None ? "" : kind is RefKind.Ref ? "ref " : "ref readonly ") + Type(type);

    string Parameters(IEnumerable<IParameterSymbol> parameters) => string.Join(", ", parameters.Select(Parameter));

    string Parameter(IParameterSymbol parameter)
    {
        // A call passes an interpolated string to its handler without `ref`.
        string modifier = (AttributeNames(parameter.Type).Contains(Handler) ? RefKind.None : parameter.RefKind) switch
        {
            RefKind.None => parameter.IsParams ? "params " : "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            _ => "in ",
        };
        object value = parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;
        string written = value is null && !parameter.Type.IsReferenceType ? "default" : Value(value);
        string escape = SyntaxFacts.GetKeywordKind(parameter.Name) is SyntaxKind.None ? "" : "@";
        return $"{modifier}{Type(parameter.Type)} {escape}{parameter.Name}{(parameter.IsOptional ? $" = {written}" : "")}";
    }

    static string Value(object value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        char unit => $"{(int)unit}",
        string text => $"\"{string.Concat(text.Select(c => c is < ' ' or > '~' or '"' or '\\' ? $"\\u{(int)c:x4}" : $"{c}"))}\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    static string TypeParameters(IEnumerable<ITypeParameterSymbol> parameters) => Angled(parameters.Select(
        each => (each.Variance is VarianceKind.None ? "" : each.Variance is VarianceKind.In ? "in " : "out ") + each.Name));

    static string Angled(IEnumerable<string> items) => items.Any() ? $"<{string.Join(", ", items)}>" : "";

    string Constraints(IEnumerable<ITypeParameterSymbol> parameters) => string.Concat(
        from each in parameters
        let kind = each.HasValueTypeConstraint ? "struct" : each.HasReferenceTypeConstraint ? "class" : null
        let made = each.HasConstructorConstraint ? "new()" : null
        let limits = each.ConstraintTypes.Select(type => Type(type).TrimEnd('?')).Prepend(kind).Append(made).OfType<string>()
        where limits.Any()
        select $" where {each.Name} : {string.Join(", ", limits)}");

    string Type(ITypeSymbol type) => type switch
    {
        IPointerTypeSymbol or IFunctionPointerTypeSymbol => "void*",
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => $"{Type(nullable.TypeArguments[0])}?",
        IArrayTypeSymbol array => $"{Type(array.ElementType)}[{new string(',', array.Rank - 1)}]{Annotation(type)}",
        INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple =>
            $"({string.Join(", ", tuple.TupleElements.Select(e => Type(e.Type) + (e.IsExplicitlyNamedTupleElement ? $" {e.Name}" : "")))})",
        INamedTypeSymbol named => Named(named) + Annotation(type),
        _ => type.Name + Annotation(type),
    };

    static string Annotation(ITypeSymbol type) => type.NullableAnnotation is NullableAnnotation.Annotated ? "?" : "";

    string Named(INamedTypeSymbol type)
    {
        if (type.SpecialType is SpecialType.System_Object or (>= SpecialType.System_Void and <= SpecialType.System_String))
            return type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString();
        var path = Path(type);
        string home = type.ContainingNamespace.ToString();
        bool isNear = home == space.ToString() || (home == "System" && space.GetTypeMembers(path[0].Name).IsEmpty);
        return (isNear ? "" : $"{home}.") + string.Join(".", path.Select(part => part.Name + Angled(part.TypeArguments.Select(Type))));
    }
}
