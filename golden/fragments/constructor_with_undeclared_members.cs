public Person(string name, int age) : base(name)
{
    Age = age;
    _greeting = $"Hello, {name}";
}
