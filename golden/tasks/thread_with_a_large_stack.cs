static int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1);

var worker = new Thread(() => Console.WriteLine(Depth(200_000)), 256 * 1024 * 1024);
worker.Start();
worker.Join();
