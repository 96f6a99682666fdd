using System.IO.Compression;

static void RoundTrip(Func<Stream, Stream> packing, Func<Stream, Stream> unpacking)
{
    var (text, sink) = (string.Concat(Enumerable.Repeat("abc ", 200)), new MemoryStream());
    using (var writer = new StreamWriter(packing(sink))) writer.Write(text);
    using var reader = new StreamReader(unpacking(new MemoryStream(sink.ToArray())));
    Console.WriteLine($"{sink.ToArray().Length < 60} {reader.ReadToEnd() == text}");
}
RoundTrip(sink => new GZipStream(sink, CompressionMode.Compress), source => new GZipStream(source, CompressionMode.Decompress, true));
RoundTrip(sink => new GZipStream(sink, CompressionLevel.Optimal), source => new GZipStream(source, CompressionMode.Decompress));
RoundTrip(sink => new GZipStream(sink, CompressionLevel.SmallestSize, true), source => new GZipStream(source, CompressionMode.Decompress));
RoundTrip(sink => new DeflateStream(sink, CompressionMode.Compress), source => new DeflateStream(source, CompressionMode.Decompress, true));
RoundTrip(sink => new DeflateStream(sink, CompressionLevel.Optimal), source => new DeflateStream(source, CompressionMode.Decompress));
RoundTrip(sink => new DeflateStream(sink, CompressionLevel.SmallestSize, true), source => new DeflateStream(source, CompressionMode.Decompress));
RoundTrip(sink => new ZLibStream(sink, CompressionMode.Compress), source => new ZLibStream(source, CompressionMode.Decompress, true));
RoundTrip(sink => new ZLibStream(sink, CompressionLevel.Optimal), source => new ZLibStream(source, CompressionMode.Decompress));
RoundTrip(sink => new ZLibStream(sink, CompressionLevel.SmallestSize, true), source => new ZLibStream(source, CompressionMode.Decompress));
try { new GZipStream(new MemoryStream(new byte[20]), CompressionMode.Decompress).ReadByte(); }
catch (InvalidDataException error) { Console.WriteLine(error.Message); }

static void List(ZipArchive archive)
{
    foreach (var entry in archive.Entries.OrderBy(each => each.FullName, StringComparer.Ordinal))
        Console.WriteLine($"{entry.ToString()} {entry.Name} {entry.Length} {entry.Crc32:X} {new StreamReader(entry.Open()).ReadToEnd()}");
    archive.Dispose();
}
var bytes = new MemoryStream();
using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, true))
{
    using (var writer = new StreamWriter(archive.CreateEntry("a.txt").Open())) writer.Write("first");
    using (var writer = new StreamWriter(archive.CreateEntry("in/b.txt", CompressionLevel.NoCompression).Open())) writer.Write("second");
    var odd = archive.CreateEntry("../out.txt", CompressionLevel.Fastest);
    odd.LastWriteTime = new DateTimeOffset(2020, 1, 2, 3, 4, 6, TimeSpan.Zero);
    Console.WriteLine(odd.LastWriteTime.Day);
}
File.WriteAllBytes("unsafe.zip", bytes.ToArray());
try { ZipFile.ExtractToDirectory("unsafe.zip", "unsafe"); } catch (IOException error) { Console.WriteLine(error.Message); }
using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update)) archive.GetEntry("../out.txt")!.Delete();
List(new ZipArchive(new MemoryStream(bytes.ToArray())));
using (var archive = new ZipArchive(new MemoryStream(bytes.ToArray()), ZipArchiveMode.Read))
{
    archive.ExtractToDirectory("top");
    archive.GetEntry("a.txt")!.ExtractToFile("c.txt");
    archive.GetEntry("in/b.txt")!.ExtractToFile("c.txt", true);
    Console.WriteLine($"{archive.GetEntry("none") is null} {archive.GetEntry("in/b.txt")!.CompressedLength}");
}
ZipFile.CreateFromDirectory("top", "one.zip");
ZipFile.CreateFromDirectory("top", "two.zip", CompressionLevel.Optimal, true);
using (var archive = ZipFile.Open("two.zip", ZipArchiveMode.Update)) archive.CreateEntryFromFile("c.txt", "more/c.txt");
ZipFile.ExtractToDirectory("one.zip", "top", true);
List(ZipFile.OpenRead("two.zip"));
