using System;
using System.Collections.Generic;
using System.Linq;

static void Attempt(Action action)
{
    try
    {
        action();
        Console.WriteLine("fine");
    }
    catch (Exception e) when (e is not ArgumentException || e.GetType() != typeof(ArgumentException))
    {
        Console.WriteLine(e.GetType().Name);
    }
    catch (ArgumentException)
    {
        Console.WriteLine("bad argument");
    }
}

static void Describe(Action action)
{
    try
    {
        action();
    }
    catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
    catch (IndexOutOfRangeException e) { Console.WriteLine(e.Message); }
    catch (OverflowException e) { Console.WriteLine(e.Message); }
    catch (ArgumentException e) { Console.WriteLine(e.Message); }
}

int minusOne = -1, zero = 0;
int[] array = { 1, 2, 3 };
var list = new List<int>(array);
Describe(() => array[minusOne] = 5);
Describe(() => Console.WriteLine(array[^zero]));
Describe(() => Console.WriteLine(list[minusOne]));
Describe(() => list.Insert(4, 0));
Describe(() => list.RemoveAt(minusOne));
Describe(() => Console.WriteLine(new int[minusOne].Length));
Describe(() => new Queue<int>().Dequeue());
Describe(() => new Stack<int>().Peek());
Describe(() => new LinkedList<int>().RemoveFirst());
Describe(() => new Dictionary<int, int> { { 1, 1 }, { 1, 2 } }.Clear());
Describe(() => array.ToDictionary(n => n % 2));
Describe(() => array.Select(n => int.MaxValue).Sum());
Describe(() => array.Last(n => n > 3));
Attempt(() => Console.WriteLine(array[2..1].Length));
Attempt(() => Console.WriteLine(array[..4].Length));
Attempt(() => list.GetRange(2, 2));
Attempt(() => list.RemoveRange(minusOne, 1));
Attempt(() => list.CopyTo(array, 1));
Attempt(() => Enumerable.Range(0, minusOne).ToList());
Attempt(() => array.Where(n => n > 1).ElementAt(2));
Attempt(() => list.Insert(3, 4));
