using System;
using System.Collections.Generic;
using System.Linq;

public enum Unit { Metre, Foot }

public interface IScale
{
    string Weigh(int grams);
    string Weigh(string item, int count = 1);
}

public class Scale : IScale
{
    public virtual string Weigh(int grams) => "grams";
    public string Weigh(string item, int count = 1) => $"{count} {item}";
    public string Weigh(bool isHeavy) => "flag";
    public string Weigh(double kilos) => "kilos";
    public string Weigh(Unit unit) => "unit";
    public string Weigh(IEnumerable<int> parts) => "parts";
    public string Weigh(object thing) => "thing";

    public static string Round(int value) => "int";
    public static string Round(long value) => "long";

    public static int[] Sorted(params int[] weights)
    {
        Array.Sort(weights);
        return weights;
    }
}

public class FineScale : Scale
{
    public override string Weigh(int grams) => "fine " + base.Weigh(grams);
}

public class Release
{
    private readonly string text;

    public Release(string text) => this.text = text ?? "none";
    public Release(Release other) => text = other.text;
    public Release(int major, int minor, int patch = 0) : this($"{major}.{minor}.{patch}") { }

    public override string ToString() => text;
}

public class Beta : Release
{
    public Beta(int major) : base(major, 0) { }
}

public class Options
{
    public bool IsLoose { get; set; }
    public int Depth { get; set; } = 2;
}

public static class Callers
{
    // Python would pick another overload for the last three.
    public static string[] Weighings(Scale scale) =>
    [
        scale.Weigh(1),
        scale.Weigh("fig", 2),
        scale.Weigh((object)"fig"),
        scale.Weigh((string)null),
        new Release((string)null).ToString(),
    ];
}
