// A line of one thread is never split by another.
var threads = new List<Thread>();
for (int i = 0; i < 3; i++)
    threads.Add(new Thread(() => Console.WriteLine("the same line")));
threads.ForEach(thread => thread.Start());
threads.ForEach(thread => thread.Join());
