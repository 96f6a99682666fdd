// Reversed bounds, a missing folder and a closed writer each throw.
try { new SortedSet<int>{1,2}.GetViewBetween(2,1); } catch (ArgumentException) { Console.WriteLine("2"); }
try { File.Delete("no/such.txt"); } catch (DirectoryNotFoundException) { Console.WriteLine("3"); }
var w = new StringWriter(); w.Close(); try { w.Write("x"); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
