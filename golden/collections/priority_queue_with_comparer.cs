using System;
using System.Collections.Generic;

var greatestFirst = Comparer<int>.Create((a, b) => b.CompareTo(a));
var high = new PriorityQueue<string, int>(greatestFirst);
var roomy = new PriorityQueue<string, int>(16, greatestFirst);
var low = new PriorityQueue<string, int>();
foreach (var queue in new[] { high, roomy, low })
{
    queue.Enqueue("two", 2);
    queue.Enqueue("nine", 9);
    queue.Enqueue("four", 4);
    Console.WriteLine(queue.Dequeue() + " " + queue.Dequeue());
}
