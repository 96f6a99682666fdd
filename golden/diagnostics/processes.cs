using System.ComponentModel;
using System.Diagnostics;

var settings = new ProcessStartInfo("sh") { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true, UseShellExecute = false, CreateNoWindow = true };
settings.ArgumentList.Add("-c");
settings.ArgumentList.Add("sort; echo $WORD >&2; exit 3");
settings.Environment["WORD"] = "done";
var sorter = Process.Start(settings)!;
sorter.StandardInput.WriteLine("b\na");
sorter.StandardInput.Close();
Console.Write(sorter.StandardOutput.ReadToEnd() + sorter.StandardError.ReadLine());
await sorter.WaitForExitAsync();
Console.WriteLine($" {sorter.ExitCode} {sorter.HasExited} {sorter.Id > 0}");
sorter.Close();

Process.Start("printf", "\"[%s]\" one \"two words\" a\\\"b 'c d' \"\" $HOME").WaitForExit();
Process.Start("echo").WaitForExit();

var lines = new List<string>();
var talker = new Process { StartInfo = new ProcessStartInfo { FileName = "echo", Arguments = "x y", WorkingDirectory = ".", RedirectStandardOutput = true, RedirectStandardError = true } };
talker.OutputDataReceived += (sender, e) => lines.Add(e.Data ?? "end");
talker.ErrorDataReceived += (sender, e) => { };
talker.Start();
talker.BeginOutputReadLine();
talker.BeginErrorReadLine();
talker.WaitForExit();
talker.Dispose();
Console.WriteLine(string.Join("|", lines));

var ended = new TaskCompletionSource<bool>();
var quiet = new Process { EnableRaisingEvents = true, StartInfo = { FileName = "true", WindowStyle = ProcessWindowStyle.Hidden, StandardOutputEncoding = null } };
quiet.StartInfo.EnvironmentVariables["Word"] = "x";
quiet.Exited += (sender, e) => ended.SetResult(true);
quiet.Start();
Console.WriteLine($"{await ended.Task} {Process.Start("test", new[] { "a b" }).WaitForExit(TimeSpan.FromMinutes(1))} {Process.GetCurrentProcess().Id == Environment.ProcessId}");

using var sleeper = Process.Start(new ProcessStartInfo("sleep", "60"))!;
Console.WriteLine(sleeper.WaitForExit(1));
sleeper.Kill();
try { Process.Start("./no-such-program"); } catch (Win32Exception error) { Console.WriteLine(error.Message.EndsWith("No such file or directory")); }
