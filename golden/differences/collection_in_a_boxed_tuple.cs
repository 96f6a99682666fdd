// A tuple prints the type names of the collections in it.
object o = (1, new List<int>{1,2}); Console.WriteLine(o); object p = ("a", new[]{1.5}); Console.WriteLine(p);
