using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Resources;
using Tour.Ui;

Console.WriteLine($"{Pages.Read("Outro")} {Pages.Read("Middle")}");
using var intro = typeof(Pages).Assembly.GetManifestResourceStream("Tour.Texts.Intro.txt");
Console.WriteLine(new StreamReader(intro).ReadLine());
Console.WriteLine(Assembly.GetEntryAssembly().GetName().Name);
Console.WriteLine(Assembly.GetAssembly(typeof(Pages)).GetName().Version);
Console.WriteLine(string.Join(" ", typeof(Pages).Assembly.GetManifestResourceNames().Order()));

var labels = new ResourceManager("Tour.Texts.Labels", typeof(Pages).Assembly);
Console.WriteLine(labels.GetString("Exit"));
Console.WriteLine(labels.GetString("Entrance", CultureInfo.InvariantCulture) ?? "none");
