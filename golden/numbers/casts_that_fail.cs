using System;
using System.Collections.Generic;

class Animal { }

class Dog : Animal { }

class Program
{
    static T Cast<T>(object value) => (T)value;

    static void Attempt(Func<bool> cast)
    {
        try
        {
            Console.WriteLine(cast());
        }
        catch (InvalidCastException error)
        {
            Console.WriteLine(error.Message);
        }
    }

    static void Main()
    {
        Attempt(() => Cast<int>(1) == 1);
        Attempt(() => Cast<long>(1) == 1);
        Attempt(() => Cast<Dog>(new Animal()) != null);
        Attempt(() => Cast<Animal>(new Dog()) != null);

        object names = new[] { "a" }, numbers = new List<int>();
        Attempt(() => ((object[])names).Length == 1);
        Attempt(() => ((int[])names).Length == 1);
        Attempt(() => ((List<string>)numbers).Count == 0);

        object first = 1000, second = 1000;
        Console.WriteLine($"{first == second} {first is int} {first.GetType() == typeof(int)}");
    }
}
