using System;
using System.IO;

foreach (string p in new[] { "/var/log/app.tar.gz", "docs/", ".gitignore", "a/b.", "name", "/", "a//b/../c.txt" })
    Console.WriteLine($"{p} [{Path.GetDirectoryName(p) ?? "null"}] [{Path.GetFileName(p)}] [{Path.GetFileNameWithoutExtension(p)}] [{Path.GetExtension(p)}] [{Path.ChangeExtension(p, "bak")}] [{Path.Combine("x", p)}]");
Console.WriteLine(Path.Combine("a", "") + " " + Path.Combine("", "b") + " " + Path.GetRelativePath("/a/b", "/a/c/d") + " " + Path.GetFullPath("/a/b/"));
Console.WriteLine(Directory.Exists("") + " " + File.Exists("") + " " + File.Exists(null));
