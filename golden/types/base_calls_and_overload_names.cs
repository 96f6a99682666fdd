using System;
using System.Collections.Generic;
using System.Linq;

namespace Patterns
{
    interface IObserver
    {
        void Update(string m);
    }

    interface ISubject
    {
        void Attach(IObserver o);
    }

    abstract class Handler
    {
        protected Handler next;
        public Handler SetNext(Handler h)
        {
            next = h;
            return h;
        }

        public virtual string Handle(int n) => next?.Handle(n) ?? "none";
    }

    class Even : Handler
    {
        public override string Handle(int n)
        {
            Func<string> f = () => base.Handle(n);
            string L() => base.Handle(n);
            return n % 2 == 0 ? "even" : f() + L() + string.Concat(new[] { 1 }.Select(i => base.Handle(n + i)));
        }
    }

    class Tree
    {
        public virtual IEnumerable<int> Items()
        {
            yield return 1;
        }

        public virtual async System.Threading.Tasks.Task<int> Get()
        {
            await System.Threading.Tasks.Task.Yield();
            return 1;
        }
    }

    class Tree2 : Tree
    {
        public override IEnumerable<int> Items()
        {
            foreach (var i in base.Items())
                yield return i + 1;
        }

        public override async System.Threading.Tasks.Task<int> Get() => await base.Get() + 1;
    }

    class Pizza
    {
        Pizza(Builder b)
        {
            Size = b.size;
        }

        public int Size { get; }

        public class Builder
        {
            internal int size = Default;
            const int Default = 8;
            public Builder WithSize(int size)
            {
                this.size = size;
                return this;
            }

            public Pizza Build() => new Pizza(this);
        }
    }

    class Temp
    {
        double c;
        public double C
        {
            get
            {
                return c;
            }

            set
            {
                c = value;
            }
        }

        public double F { get => c * 9 / 5 + 32; set => c = (value - 32) * 5 / 9; }

        static int n;
        public static int N
        {
            get
            {
                return n;
            }

            set
            {
                n = value;
            }
        }

        public Temp(double c)
        {
            C = c;
            N++;
        }

        public Temp() : this(0)
        {
        }
    }

    class Person
    {
        string name;
        int age;
        public Person()
        {
            name = "?";
            age = 1;
        }

        public Person(string name)
        {
            this.name = name;
        }

        public Person(string name, int age)
        {
            this.name = name;
            this.age = age;
        }

        public Person(Person p)
        {
            name = p.name;
            age = p.age + 1;
        }

        public override string ToString()
        {
            return name + age;
        }

        public override bool Equals(object o)
        {
            if (o == null || GetType() != o.GetType())
                return false;
            return ((Person)o).name == name;
        }
    }

    class Stud : Person
    {
        public Stud()
        {
        }

        public Stud(string n) : base(n)
        {
        }
    }

    class Calc
    {
        public static int Max(int a, int b) => a > b ? a : b;
        public static int Max(int a, int b, int c) => Max(Max(a, b), c);
        public static double Max(double a, double b) => a > b ? a : b;
        public static string Show(object o) => "o";
        public static string Show(string s) => "s";
        public static string Show<T>(List<T> l) => "l";
        public static string Show(params int[] l) => "p";
        public static void Swap(ref int a) => a++;
        public static void Swap(int a)
        {
        }
    }

    class Stack2
    {
        public string ToString(string fmt) => fmt;
        public new string ToString() => "hidden";
        public bool Equals(int x) => true;
        public int GetHashCode(int seed) => seed;
        public int CompareTo(int x) => 0;
        public void Dispose() => Console.WriteLine("d");
    }

    class Money : IFormattable
    {
        public string ToString(string f, IFormatProvider p) => "M" + f;
        public override string ToString() => ToString("G", null);
    }

    class Program
    {
        static void Main()
        {
            var h = new Even();
            h.SetNext(new Even());
            Console.WriteLine(h.Handle(1));
            Console.WriteLine(new Tree2().Items().Sum() + new Tree2().Get().Result);
            Console.WriteLine(new Pizza.Builder().WithSize(3).Build().Size + new Pizza.Builder().Build().Size);
            var t = new Temp
            {
                F = 212
            };
            t.C += 1;
            Temp.N += 5;
            Console.WriteLine(t.C + " " + Temp.N);
            Console.WriteLine($"{new Person()} {new Person("a")} {new Person(new Person("b", 2))} {new Stud()} {new Stud("s")} {new Person("s").Equals(new Stud("s"))} {new HashSet<Person> { new("x") }.Count}");
            int v = 1;
            Calc.Swap(ref v);
            Calc.Swap(v);
            Console.WriteLine($"{Calc.Max(1, 2, 3)} {Calc.Max(1.5, 2)} {Calc.Show(1, 2)}{Calc.Show("")}{Calc.Show(new List<int>())}{Calc.Show(1.0)}{Calc.Show()} {v}");
            Func<int, int, int> mx = Calc.Max;
            Console.WriteLine(mx(4, 5));
            var s = new Stack2();
            Console.WriteLine($"{s.ToString("f")} {s.ToString()} {s} {((object)s).ToString()} {s.Equals(1)} {s.Equals(s)} {s.GetHashCode(2)}");
            s.Dispose();
            Console.WriteLine($"{new Money():X} {new Money()} " + new Money() + string.Format("{0:Y}", new Money()));
            Console.WriteLine(new object ());
            Console.WriteLine(new List<Pizza.Builder>());
            Console.WriteLine(new Program());
            var d = new Dictionary<string, object>
            {
                ["a"] = new Tree()
            };
            foreach (var kv in d)
                Console.WriteLine(kv);
            Console.WriteLine((1, new Tree2()));
            var sb = new System.Text.StringBuilder();
            sb.Append(new Temp());
            Console.WriteLine(sb);
        }
    }
}
