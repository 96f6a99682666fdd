using System.Text;

File.WriteAllText("a.txt", "one");
Directory.CreateDirectory("box");
var noon = new DateTime(2020, 5, 6, 12, 0, 0);
void Show(params object?[] values) => Console.WriteLine(string.Join(" ", values));
bool IsNoon(params DateTime[] moments) => moments.All(moment => moment == noon);

File.SetCreationTime("a.txt", noon);
File.SetCreationTimeUtc("a.txt", noon);
File.SetLastWriteTime("a.txt", noon);
File.SetLastAccessTime("a.txt", noon);
Show(IsNoon(File.GetLastWriteTime("a.txt"), File.GetLastAccessTime("a.txt")));
File.SetLastWriteTimeUtc("a.txt", noon);
File.SetLastAccessTimeUtc("a.txt", noon);
Show(IsNoon(File.GetLastWriteTimeUtc("a.txt"), File.GetLastAccessTimeUtc("a.txt")));
Show(File.GetCreationTime("a.txt").Year > 2000, File.GetCreationTimeUtc("missing").Year);
Directory.SetCreationTime("box", noon);
Directory.SetCreationTimeUtc("box", noon);
Directory.SetLastWriteTime("box", noon);
Directory.SetLastAccessTime("box", noon);
Show(IsNoon(Directory.GetLastWriteTime("box"), Directory.GetLastAccessTime("box")));
Directory.SetLastWriteTimeUtc("box", noon);
Directory.SetLastAccessTimeUtc("box", noon);
Show(IsNoon(Directory.GetLastWriteTimeUtc("box"), Directory.GetLastAccessTimeUtc("box")));
Show(Directory.GetCreationTime("box").Year > 2000, Directory.GetCreationTimeUtc("box").Year > 2000);
var info = new FileInfo("a.txt") { LastWriteTime = noon, LastAccessTime = noon };
Show(IsNoon(info.LastWriteTime, info.LastAccessTime), info.CreationTime.Year > 2000);
Show(info.LastWriteTimeUtc.Year, info.LastAccessTimeUtc.Year, info.CreationTimeUtc.Year > 2000);

File.SetAttributes("a.txt", File.GetAttributes("a.txt") | FileAttributes.ReadOnly);
Show(new FileInfo("a.txt").IsReadOnly, new DirectoryInfo("box").Attributes);
info.IsReadOnly = false;
if (!OperatingSystem.IsWindows())
{
    File.SetUnixFileMode("a.txt", UnixFileMode.UserRead | UnixFileMode.UserWrite);
    File.CreateSymbolicLink("box/link", "../a.txt");
    Directory.CreateSymbolicLink("box/up", "..");
    if ((int)File.GetUnixFileMode("a.txt") != 384 || new FileInfo("box/link").LinkTarget != "../a.txt")
        Show("wrong");
    File.Delete("box/link");
    File.Delete("box/up");
}

await File.WriteAllTextAsync("box/b.txt", "two\n", Encoding.ASCII);
await File.AppendAllTextAsync("box/b.txt", "three\n", Encoding.ASCII);
await File.AppendAllLinesAsync("box/b.txt", ["four"], Encoding.ASCII);
await File.AppendAllBytesAsync("box/b.txt", new byte[] { 53 });
await File.WriteAllLinesAsync("c.txt", await File.ReadAllLinesAsync("box/b.txt", Encoding.ASCII), Encoding.ASCII);
File.Replace("c.txt", "a.txt", "box/old.txt");
Show((await File.ReadAllTextAsync("a.txt", Encoding.ASCII)).ReplaceLineEndings("|"), File.Exists("c.txt"));

foreach (FileMode mode in new[] { FileMode.Append, FileMode.OpenOrCreate, FileMode.Create })
{
    using var stream = new FileStream("d.bin", mode, FileAccess.Write, FileShare.Delete, 64);
    await stream.WriteAsync(new byte[] { 65, 66 }.AsMemory());
    Show(Path.GetFileName(stream.Name), stream.Position);
}
var data = new FileInfo("d.bin");
using (var stream = data.OpenWrite()) stream.WriteByte(67);
using (var stream = data.Open(FileMode.Append)) stream.WriteByte(68);
byte[] buffer = new byte[2];
using (var stream = data.Open(FileMode.Open, FileAccess.Read))
    Show(await stream.ReadAsync(buffer.AsMemory()), buffer[0]);
var last = data.Open(FileMode.Open, FileAccess.Read, FileShare.Read);
await last.ReadExactlyAsync(buffer.AsMemory());
Show(new BufferedStream(last).UnderlyingStream.Position);
await last.DisposeAsync();

Show(TextReader.Synchronized(TextReader.Null).Read(), ValueTuple.Create(1).ToTuple().Item1);
char[] chars = new char[3];
using (var reader = new StreamReader("d.bin", true))
{
    Show(await reader.ReadAsync(chars, 0, 2), reader.BaseStream.Length);
    reader.BaseStream.Position = 1;
    reader.DiscardBufferedData();
    Show(await reader.ReadBlockAsync(chars, 0, 2), new string(chars, 0, 2));
}
var writer = new StreamWriter("e.txt");
await writer.WriteAsync('a');
await writer.WriteLineAsync('b');
await writer.WriteAsync(chars, 0, 1);
await writer.WriteLineAsync(chars, 1, 1);
Show(writer.BaseStream.CanWrite);
await writer.DisposeAsync();
await new BinaryWriter(new MemoryStream()).DisposeAsync();
using (var reader = new StreamReader("e.txt", Encoding.UTF8, true)) Show(reader.ReadLine());
new FileInfo("e.txt").MoveTo("box/b.txt", true);

var box = new DirectoryInfo("box");
Show(box.GetFileSystemInfos().Length, box.GetFileSystemInfos("b*").Length);
Show(box.GetFileSystemInfos("*", SearchOption.AllDirectories).Length);
Show(box.EnumerateFileSystemInfos("o*").Count(), box.EnumerateFileSystemInfos("*", SearchOption.AllDirectories).Count());
foreach (FileSystemInfo entry in box.EnumerateFileSystemInfos())
    if (entry.Exists) entry.Delete();
Show(box.GetFiles().Length, box.Root.FullName == Directory.GetDirectoryRoot("box"));

Environment.CurrentDirectory = "box";
Environment.SetEnvironmentVariable("PET", "cat");
Show(Environment.ExpandEnvironmentVariables("%PET% %NO_PET%"), Environment.GetEnvironmentVariables()["PET"]);
Show(Environment.UserInteractive, Environment.HasShutdownStarted, Environment.Is64BitOperatingSystem);
Show(Environment.CommandLine != "", Environment.ProcessPath != null, Environment.UserDomainName != "");
Show(Environment.SystemDirectory == "" ^ OperatingSystem.IsWindows());

Console.ForegroundColor = ConsoleColor.Red;
Show(Console.ForegroundColor);
Console.ResetColor();
if (!Console.IsOutputRedirected)
{
    Console.CursorLeft = Console.WindowLeft + Console.GetCursorPosition().Left;
    Console.CursorTop = Console.WindowTop;
    Show(Console.BufferWidth, Console.BufferHeight, Console.LargestWindowWidth, Console.LargestWindowHeight);
    Show(Console.KeyAvailable);
}

foreach (Encoding encoding in new[] { Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode })
{
    File.WriteAllText("marked.txt", "é", encoding);
    Show(Convert.ToHexString(File.ReadAllBytes("marked.txt")), File.ReadAllText("marked.txt", encoding));
}
await foreach (string line in File.ReadLinesAsync("marked.txt")) Show(line);
await foreach (string line in File.ReadLinesAsync("marked.txt", Encoding.Unicode)) Show(line);
File.WriteAllBytes("f.txt", "abcdefg"u8);
using (var stream = File.Open("f.txt", FileMode.Open))
{
    stream.Flush(true);
    await stream.ReadExactlyAsync(buffer, 0, 2);
    Show(stream.ReadAtLeast(buffer, 1), buffer[0]);
    var reader = new StreamReader(stream, true);
    Show(await reader.ReadAsync(chars.AsMemory(0, 1)), await reader.ReadBlockAsync(chars.AsMemory()));
    Show(reader.CurrentEncoding.WebName, new StringWriter().Encoding.WebName);
}
