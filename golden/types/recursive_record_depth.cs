// The members that a record is given recurse too.
Cons first = null, second = null;
for (int i = 0; i < 1500; i++)
{
    first = new Cons(i, first);
    second = new Cons(i, second);
}
Console.WriteLine(first == second);
Console.WriteLine(first.GetHashCode() == second.GetHashCode());

record Cons(int Head, Cons Tail);
