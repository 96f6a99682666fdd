using System;
using System.Diagnostics;
using System.IO;
using System.Runtime.InteropServices;

Console.WriteLine($"{Environment.ProcessId > 0} {Environment.Is64BitProcess}");
Console.WriteLine(RuntimeInformation.IsOSPlatform(OSPlatform.Linux) == OperatingSystem.IsLinux());
if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows) && RuntimeInformation.IsOSPlatform(OSPlatform.OSX))
    Debug.Fail("two systems at once");
Console.WriteLine($"{Directory.Exists(AppContext.BaseDirectory)} {AppDomain.CurrentDomain.BaseDirectory.EndsWith('/')}");

string[] folders =
{
    Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
    Environment.GetFolderPath(Environment.SpecialFolder.Desktop),
    Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments),
    Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData),
    Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData),
};
Console.WriteLine(Array.TrueForAll(folders, folder => folder == "" || Directory.Exists(folder)));
