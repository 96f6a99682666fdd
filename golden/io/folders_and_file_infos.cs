using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

DirectoryInfo root = Directory.CreateDirectory("shelf");
DirectoryInfo inner = root.CreateSubdirectory(Path.Combine("books", "old"));
var notes = new FileInfo(Path.Combine("shelf", "notes.txt"));
using (StreamWriter writer = notes.CreateText()) writer.WriteLine("first");
using (StreamWriter writer = notes.AppendText()) writer.WriteLine("second");
FileInfo copy = notes.CopyTo(Path.Combine(inner.FullName, "copy.txt"));
notes.CopyTo(copy.FullName, true);
new FileInfo(Path.Combine("shelf", "empty.bin")).Create().Close();
using (StreamReader reader = copy.OpenText()) Console.WriteLine(reader.ReadLine());
using (FileStream stream = copy.OpenRead()) Console.WriteLine(stream.Length);
Console.WriteLine($"{copy.Directory.Name} {inner.Parent.Name} {Directory.GetParent(notes.FullName).Name} {Directory.GetParent("shelf/books/").Name}");

notes.Refresh();
Console.WriteLine(notes.LastWriteTime == File.GetLastWriteTime(notes.FullName));
Console.WriteLine(notes.LastWriteTimeUtc == File.GetLastWriteTimeUtc(notes.FullName));
Console.WriteLine(DateTime.UtcNow - notes.LastWriteTimeUtc < TimeSpan.FromMinutes(5));

const SearchOption Deep = SearchOption.AllDirectories;
Names(root.GetFiles("*.txt"), root.GetFiles("*.txt", Deep), root.GetDirectories("b*"), root.GetDirectories("*", Deep));
Names(root.EnumerateFiles(), root.EnumerateFiles("*.bin"), root.EnumerateFiles("c*", Deep));
Names(root.EnumerateDirectories(), root.EnumerateDirectories("o*"), root.EnumerateDirectories("o*", Deep));
Paths(Directory.EnumerateDirectories("shelf"), Directory.EnumerateDirectories("shelf", "x"), Directory.EnumerateDirectories("shelf", "*", Deep));
Paths(Directory.GetFileSystemEntries("shelf"), Directory.GetFileSystemEntries("shelf", "b*"), Directory.GetFileSystemEntries("shelf", "*o*", Deep));
Paths(Directory.EnumerateFileSystemEntries("shelf/books"), Directory.EnumerateFileSystemEntries("shelf", "n*"), Directory.EnumerateFileSystemEntries("shelf", "c*", Deep));

int depth = 0;
for (DirectoryInfo folder = inner; folder != null; folder = folder.Parent) depth++;
Console.WriteLine(depth == inner.FullName.Count(c => c == '/') + 1);
root.Delete(true);
DirectoryInfo scratch = Directory.CreateTempSubdirectory("shelf");
scratch.Delete();
Console.WriteLine($"{Directory.Exists("shelf")} {Directory.Exists(scratch.FullName)}");

Console.WriteLine($"{Path.AltDirectorySeparatorChar} {Path.PathSeparator} {Path.GetInvalidFileNameChars().Contains('/')}");
Console.WriteLine($"{Path.GetPathRoot("/a/b")} {Path.GetFullPath("../c", "/a/b")} {Path.IsPathFullyQualified("a")}");
Console.WriteLine($"{Path.EndsInDirectorySeparator("a/")} {Path.TrimEndingDirectorySeparator("a/")} {Path.TrimEndingDirectorySeparator("/")}");

static void Names(params IEnumerable<FileSystemInfo>[] lists) => Paths(lists.Select(list => list.Select(entry => entry.Name)).ToArray());

static void Paths(params IEnumerable<string>[] lists) =>
    Console.WriteLine(string.Join(" | ", lists.Select(list => string.Join(" ", list.Order()))));
