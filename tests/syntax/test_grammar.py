"""Each ambiguity of C# is read as its specification says."""

import pytest

from tests.syntax.trees import parse_expression, parse_valid, sketch

EXPRESSIONS = {
    "a + b * c - d": "((a + (b * c)) - d)",
    "a ?? b ?? c || d": "(a ?? (b ?? (c || d)))",
    "a & b == c | d ^ e": "((a & (b == c)) | (d ^ e))",
    "a >> 1 >>> 2 > b": "(((a >> 1) >>> 2) > b)",
    "a = b += c": "Assignment(= a Assignment(+= b c))",
    "-a..^b": "Range(Unary(- a) Unary(^ b))",
    "a * b switch { _ => 1 }": "(a * SwitchExpression(b [SwitchArm(DiscardPattern() 1)]))",
    "a with { B = 1 }": "With(a Initializer([MemberInitializer(B 1)]))",
    # Casts
    "(a) - b": "(Parenthesized(a) - b)",
    "(int) - b": "Cast(int Unary(- b))",
    "(a)(b)": "Cast(a Parenthesized(b))",
    "(a)!b": "Cast(a Unary(! b))",
    "(a)!.b": "MemberAccess(Postfix(! Parenthesized(a)) b)",
    "(a)[0]": "ElementAccess(Parenthesized(a) [0])",
    "(List<int>)[0]": "Cast(Name(List [int]) Collection([0]))",
    "(a) is b": "Is(Parenthesized(a) b)",
    # Type arguments
    "F(a < b, c > d)": "Invocation(F [(a < b) (c > d)])",
    "F(a < b, c > (d))": "Invocation(F [Invocation(Name(a [b c]) [d])])",
    "a < b >> c": "(a < (b >> c))",
    "A<B<C>>.D": "MemberAccess(Name(A [Name(B [C])]) D)",
    "typeof(A<,>)": "TypeOf(Name(A [OmittedType() OmittedType()]))",
    # Question marks
    "a?[0]": "ConditionalAccess(a ElementAccess(ConditionalReceiver() [0]))",
    "a?[0]:[1]": "Conditional(a Collection([0]) Collection([1]))",
    "a ? b?[0] : c": (
        "Conditional(a ConditionalAccess(b ElementAccess(ConditionalReceiver() [0])) c)"
    ),
    "a ? [0] : b ? [1] : c": "Conditional(a Collection([0]) Conditional(b Collection([1]) c))",
    "a ?.5 : 1": "Conditional(a .5 1)",
    "a is B ? c : d": "Conditional(Is(a B) c d)",
    "a as int? ?? 0": "(As(a NullableType(int)) ?? 0)",
    "a?.b = 1": "ConditionalAccess(a Assignment(= MemberAccess(ConditionalReceiver() b) 1))",
    # Lambdas
    "a ? () => 1 : b": "Conditional(a Lambda(1) b)",
    "int? () => 1": "Lambda(NullableType(int) 1)",
    "async x => await x": "Lambda([async] [Parameter(x)] Await(x))",
    "(out x, int y = 1) => 0": "Lambda([Parameter([out] x) Parameter(int y 1)] 0)",
    "a switch { B when c => d }": "SwitchExpression(a [SwitchArm(B c d)])",
    # Declarations
    "F(out A<B> c, d * e)": "Invocation(F [Argument(Declaration(Name(A [B]) c) out) (d * e)])",
    "(A<B> c, var d) = e": "Assignment(= Tuple([Declaration(Name(A [B]) c) Declaration(var d)]) e)",
    "(a < b, c > d)": "Tuple([(a < b) (c > d)])",
    # Creations
    "new int[2][,]": "ArrayCreation(ArrayType(int 2) 1 [2])",
    "new int[][,] { }": "ArrayCreation(ArrayType(int 2) 1 Initializer())",
    "new[] { a = 1 }": "ArrayCreation(1 Initializer([Assignment(= a 1)]))",
    "new (a, b)": "ObjectCreation([a b])",
    "new (A, B)[1]": "ArrayCreation(TupleType([TupleElement(A) TupleElement(B)]) 1 [1])",
    "new { a, B = 1 }": "AnonymousObject([a Argument(1 B)])",
    "[..a, b]": "Collection([Spread(a) b])",
    # Patterns
    "a is 1 or 2 and not 3": "Is(a (1 or (2 and NotPattern(3))))",
    "a is B | c": "(Is(a B) | c)",
    "a switch { B | C => 1 }": "SwitchExpression(a [SwitchArm((B | C) 1)])",
    "a is (1 + 2) * 3": "Is(a (Parenthesized((1 + 2)) * 3))",
    "a is (int)B.C": "Is(a Cast(int MemberAccess(B C)))",
    "a is (B or C)": "Is(a (B or C))",
    "a is int.MaxValue": "Is(a MemberAccess(int MaxValue))",
    "a is B<C> d": "Is(a TypePattern(Name(B [C]) d))",
    "a is { B.C: > 1 } d": "Is(a RecursivePattern([Subpattern([B C] RelationalPattern(> 1))] d))",
    "a is [_, .. var b]": "Is(a ListPattern([DiscardPattern() SlicePattern(VarPattern(b))]))",
    "a is var (b, c)": "Is(a VarPattern(TupleDesignation([b c])))",
    "from a in b ... where c ...": (
        "Query([FromClause(a b) WhereClause(OmittedExpression()) WhereClause(c) "
        "SelectClause(OmittedExpression())])"
    ),
    "a ... .B": "MemberAccess(Invocation(OmittedExpression() [a]) B)",
    "new[] { 1 ... 9 }": "ArrayCreation(1 Initializer([1 OmittedExpression() 9]))",
    # Contextual keywords
    "from + select - await * async": "((from + select) - (await * async))",
    "from a in (b) where (a) select a": (
        "Query([FromClause(a Parenthesized(b)) WhereClause(Parenthesized(a)) SelectClause(a)])"
    ),
    "from a in b where a is C select (a)": (
        "Query([FromClause(a b) WhereClause(Is(a C)) SelectClause(Parenthesized(a))])"
    ),
    "from file in a orderby file descending select file": (
        "Query([FromClause(file a) OrderByClause([Ordering(file True)]) SelectClause(file)])"
    ),
}
TOP_LEVEL = {
    "await t;": "ExpressionStatement",
    "a * b;": "LocalDeclaration",
    "a < b > c;": "LocalDeclaration",
    "A? b = c;": "LocalDeclaration",
    "a ? b() : c": "ExpressionStatement",
    "(int, int) F() => (1, 2);": "LocalFunction",
    "(a, b) = (b, a);": "ExpressionStatement",
    "var (a, b) = c;": "ExpressionStatement",
    "using var a = b;": "LocalDeclaration",
    "await using (a) { }": "Using",
    "scoped ref int a = ref b;": "LocalDeclaration",
    "delegate*<int, void> a = &F;": "LocalDeclaration",
    "yield = record + partial;": "ExpressionStatement",
    "new A().B();": "ExpressionStatement",
    "checked { }": "Checked",
    "a: b();": "Labeled",
    "const int A = 1;": "LocalDeclaration",
    "static async Task F() { }": "LocalFunction",
    "static int a;": "Field",
    "public int F() => 1;": "Method",
    "void IDisposable.Dispose() { }": "Method",
    "int IA<B>.F() => 1;": "Method",
    "int A { get; }": "Property",
    "int this[int i] => i;": "Indexer",
    "A(int b) : base(b) { }": "Constructor",
    "~A() { }": "Destructor",
    "static A operator >>>(A a, int b) => a;": "Operator",
    "public void operator +=(int b) { }": "Operator",
    "event Action A { add { } remove { } }": "Event",
    "record A(int B) : C(B);": "TypeDeclaration",
    "file readonly ref partial struct A;": "TypeDeclaration",
    "partial record struct A;": "TypeDeclaration",
    "class A<T> where T : class?, new(), allows ref struct { required int B; partial A(); }": (
        "TypeDeclaration"
    ),
    "static class A { extension<T>(List<T> b) { int C => field; } extension(int) { } }": (
        "TypeDeclaration"
    ),
    "delegate (int, int) A();": "DelegateDeclaration",
    "namespace A.B; class C;": "Namespace",
    "...": "Omitted",
    "foreach (...) { }": "While",
    "class A<...> : B, ... { }": "TypeDeclaration",
}


@pytest.mark.parametrize("source", EXPRESSIONS)
def test_expression(source):
    assert sketch(parse_expression(source)) == EXPRESSIONS[source]


@pytest.mark.parametrize("source", TOP_LEVEL)
def test_kind_of_top_level_item(source):
    [item] = parse_valid(source).members
    assert type(item).__name__ == TOP_LEVEL[source]


def test_else_belongs_to_the_nearest_if():
    [outer] = parse_valid("if (a) if (b) ; else if (c) ; else ;").members
    assert sketch(outer) == "If(a If(b Empty() If(c Empty() Empty())))"


def test_directives():
    unit = parse_valid(
        "extern alias X; global using static A.B; using C = (int, int); [assembly: D]"
    )
    assert [(u.alias, u.is_static, u.is_global) for u in unit.usings] == [
        (None, True, True),
        ("C", False, False),
    ]
    assert sketch(unit.attributes) == "[Attribute(assembly D)]"


def test_bare_expressions_of_a_snippet():
    assert [item.bare for item in parse_valid("a == 1\nb.C()").members] == [True, True]
    assert [item.bare for item in parse_valid("F();\n1 + 2").members] == [False, True]
