using System;

class Runner
{
    public Runner(Job job) => job();

    static void Main() => new Runner(() => Console.WriteLine("ran"));
}

delegate void Job();
