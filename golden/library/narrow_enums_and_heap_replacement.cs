Console.WriteLine($"{Color.Blue.CompareTo(Color.Red)} {Size.Large.CompareTo(Size.Small)}");

var queue = new PriorityQueue<string, int>();
queue.Enqueue("b", 2);
queue.Enqueue("c", 3);
Console.WriteLine($"{queue.DequeueEnqueue("a", 1)} {queue.Peek()}");

Console.WriteLine(string.Join(",", Enumerable.Sequence(1, 9, 4).Concat(Enumerable.Sequence(5, 1, -2))));

enum Color : byte { Red = 1, Blue = 10 }
enum Size { Small = 1, Large = 10 }
