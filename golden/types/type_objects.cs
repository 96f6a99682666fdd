using System;
using System.Collections.Generic;

namespace Zoo
{
    enum Diet { Plants, Meat }

    struct Weight { public int Grams; }

    class Animal
    {
        public override string ToString() => "a " + base.ToString();
        public override bool Equals(object other) => base.Equals(other);
        public override int GetHashCode() => base.GetHashCode();
    }

    class Cat : Animal { }

    class Cage<T> : Animal { }

    class Program
    {
        static string Describe<T>() =>
            $"{typeof(T).Name} {typeof(T).IsValueType} {typeof(T).IsEnum} {typeof(T).IsArray} {typeof(T) == typeof(int)}";

        static void Main()
        {
            Animal cat = new Cat();
            Console.WriteLine($"{cat} {cat.GetType().Name} {cat.GetType().FullName} {cat.GetType().Namespace} {cat.GetType()}");
            Console.WriteLine($"{new Cage<int>().GetType().Name} {typeof(Cage<string>)} {typeof(Cat).BaseType.Name}");
            Console.WriteLine($"{cat.GetType() != typeof(Animal)} {cat.GetType().IsSubclassOf(typeof(Animal))} {typeof(Animal).IsInstanceOfType(cat)}");
            Console.WriteLine($"{typeof(Cat).IsAssignableFrom(typeof(Animal))} {typeof(Cat).IsAssignableTo(typeof(Animal))} {typeof(Cat).ToString()}");
            Console.WriteLine($"{cat.Equals(cat)} {Equals(cat, new Cat())} {ReferenceEquals(cat, null)} {cat.GetHashCode() == cat.GetHashCode()}");

            foreach (object value in new object[] { 1, 2L, 1.5, "text", 'c', true, 2.5m, Diet.Meat, new Weight() })
                Console.Write(value.GetType().Name + " ");
            Console.WriteLine();
            Console.WriteLine(Describe<int>());
            Console.WriteLine(Describe<Diet>());
            Console.WriteLine(Describe<Weight>());
            Console.WriteLine(Describe<string[]>());
            Console.WriteLine(Describe<List<int>>());
            Console.WriteLine($"{Activator.CreateInstance<Cat>()} {Activator.CreateInstance(cat.GetType())}");
        }
    }
}
