// A typed list keeps its item type behind IList.
using System.Collections;

IList sizes = new List<long> { 4 };
Console.WriteLine(sizes[0].GetType().Name);
foreach (object size in new object[] { 5L, "six" })
{
    try
    {
        sizes.Add(size);
        sizes.Insert(0, size);
    }
    catch (ArgumentException error)
    {
        Console.WriteLine(error.Message);
    }
}
Console.WriteLine(sizes.Count);
