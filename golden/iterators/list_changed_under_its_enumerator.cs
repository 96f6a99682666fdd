var items = new List<int> { 1, 2 };
List<int>.Enumerator cursor = items.GetEnumerator();
cursor.MoveNext();
items.Add(3);
try
{
    cursor.MoveNext();
}
catch (InvalidOperationException)
{
    Console.WriteLine("modified");
}
