using System;
using System.Collections;

class Inventory
{
    static void Main()
    {
        SortedList stock = new SortedList();
        stock.Add("pear", 2);
        stock.Add("Apple", 1.5);
        stock["fig"] = true;
        stock["Zest"] = 'z';
        foreach (DictionaryEntry entry in stock)
            Console.WriteLine("{0}: {1}", entry.Key, entry.Value);
        foreach (string name in stock.Keys)
            Console.Write(name + " ");
        foreach (object amount in stock.Values)
            Console.Write(amount + " ");
        Console.WriteLine(stock.GetKey(1) + " " + stock.GetByIndex(0) + " " + stock.IndexOfKey("pear"));
        Console.WriteLine(stock.Contains("fig") + " " + stock.ContainsKey("kiwi") + " " + stock.ContainsValue(2));
        Console.WriteLine(stock["kiwi"] == null);
        stock.Remove("fig");
        stock.RemoveAt(0);
        Console.WriteLine(stock.Count + " " + stock.GetKey(0));
        stock.Clear();
        Console.WriteLine(stock.Count);

        ArrayList sizes = new ArrayList { 1, 9, 9 };
        sizes.InsertRange(1, new int[] { 3, 5, 7 });
        ArrayList before = (ArrayList)sizes.Clone();
        sizes.RemoveRange(0, 2);
        sizes.TrimToSize();
        Console.WriteLine(before.Count + " " + sizes.BinarySearch(7) + " " + sizes.LastIndexOf(9));

        Queue waiting = new Queue(sizes);
        Stack pile = new Stack(sizes);
        Console.WriteLine(((Queue)waiting.Clone()).Dequeue() + " " + ((Stack)pile.Clone()).Pop());
        Console.WriteLine(waiting.Count + " " + pile.Count);
    }
}
