var sum = from a in Maybe.Some(2)
          from b in Maybe.Some(5)
          let product = a * b
          where product > 3
          select $"{a} * {b} = {product}";
Console.WriteLine(sum);
Console.WriteLine(from a in Maybe.Some(1) where a > 1 select a);

static class Maybe
{
    public static Maybe<T> Some<T>(T value) => new(true, value);
}

record Maybe<T>(bool HasValue, T Value)
{
    public Maybe<TResult> Select<TResult>(Func<T, TResult> change) =>
        HasValue ? new(true, change(Value)) : new(false, default);

    public Maybe<T> Where(Func<T, bool> test) => this with { HasValue = HasValue && test(Value) };

    public Maybe<TResult> SelectMany<TNext, TResult>(Func<T, Maybe<TNext>> next, Func<T, TNext, TResult> join) =>
        HasValue ? next(Value).Select(other => join(Value, other)) : new(false, default);

    public override string ToString() => HasValue ? $"some {Value}" : "none";
}
