static void Resize(string fileName, int size)
{
    if (fileName == null) throw new ArgumentNullException(nameof(fileName));
    if (size > 99) throw new ArgumentOutOfRangeException(nameof(size));
    if (size == 13) throw new ArgumentException("Unlucky size.", nameof(size));
    ArgumentOutOfRangeException.ThrowIfNegative(size);
}
try { Resize("a.png", -1); }
catch (ArgumentException) { Console.WriteLine("refused"); }
