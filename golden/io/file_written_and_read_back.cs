using System;
using System.IO;

// The program wrote this file without carriage returns, so Python may translate line ends.
File.WriteAllText("note.txt", "one\ntwo\n");
Console.Write(File.ReadAllText("note.txt"));
