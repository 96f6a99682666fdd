// Assignability, of types that are written out and of those that arrive at run time.
Console.WriteLine($"{typeof(int[]).IsAssignableFrom(typeof(int[,]))} {typeof(object[]).IsAssignableFrom(typeof(string[]))} {typeof(int?).IsAssignableFrom(typeof(int))}");
Console.WriteLine($"{typeof(Saw).IsSubclassOf(typeof(ITool))} {typeof(Saw).IsSubclassOf(typeof(object))} {typeof(Saw).IsAssignableTo(typeof(ITool))}");
Type[] all = { typeof(int[]), typeof(int[,]), typeof(string[]), typeof(object[]), typeof(List<int>), typeof(IList<int>), typeof(ITool), typeof(Saw) };
Console.WriteLine($"{all[0].IsAssignableFrom(all[1])} {all[3].IsAssignableFrom(all[2])} {all[3].IsAssignableFrom(all[0])} {all[4].IsAssignableFrom(all[0])}");
Console.WriteLine($"{all[5].IsAssignableFrom(all[4])} {all[7].IsSubclassOf(all[6])} {all[7].IsAssignableTo(all[6])}");

interface ITool { }
class Saw : ITool { }
