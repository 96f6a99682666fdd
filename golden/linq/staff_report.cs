using System;
using System.Collections.Generic;
using System.Linq;

class Employee
{
    public string Name { get; set; }
    public string Dept { get; set; }
    public decimal Salary { get; set; }
    public int Age { get; set; }
    public List<string> Skills { get; set; } = new();
}

class Program
{
    static IEnumerable<Employee> Filter(IEnumerable<Employee> all, string dept = null, int? minAge = null)
    {
        var q = all;
        if (dept != null)
            q = q.Where(e => e.Dept == dept);
        if (minAge.HasValue)
            q = q.Where(e => e.Age >= minAge.Value);
        return q.OrderBy(e => e.Name);
    }

    static void Main()
    {
        var staff = new List<Employee>
        {
            new Employee
            {
                Name = "Zoe",
                Dept = "Eng",
                Salary = 120000m,
                Age = 34,
                Skills =
                {
                    "C#",
                    "SQL"
                }
            },
            new Employee
            {
                Name = "adam",
                Dept = "Ops",
                Salary = 65000.50m,
                Age = 41,
                Skills =
                {
                    "Bash"
                }
            },
            new Employee
            {
                Name = "Bea",
                Dept = "Eng",
                Salary = 98000m,
                Age = 28,
                Skills =
                {
                    "C#",
                    "Go"
                }
            },
            new Employee
            {
                Name = "Cal",
                Dept = "HR",
                Salary = 55000m,
                Age = 50
            }
        };
        var report = staff.GroupBy(e => e.Dept).Select(g => new { Dept = g.Key, Count = g.Count(), Avg = g.Average(e => e.Salary), Top = g.OrderByDescending(e => e.Salary).First().Name }).OrderByDescending(r => r.Count).ThenBy(r => r.Dept);
        foreach (var r in report)
            Console.WriteLine($"{r.Dept}: {r.Count} {r.Avg:F2} {r.Top}");
        foreach (var e in Filter(staff, "Eng", 30))
            Console.WriteLine(e.Name);
        var skills = staff.SelectMany(e => e.Skills).Distinct().OrderBy(s => s).ToList();
        Console.WriteLine(string.Join(", ", skills));
        var bySkill = staff.SelectMany(e => e.Skills, (e, s) => new { e.Name, Skill = s }).GroupBy(x => x.Skill).ToDictionary(g => g.Key, g => g.Select(x => x.Name).ToList());
        foreach (var kv in bySkill.OrderByDescending(kv => kv.Value.Count).ThenBy(kv => kv.Key))
            Console.WriteLine($"{kv.Key}: {string.Join("/", kv.Value)}");
        Console.WriteLine(staff.Any(e => !e.Skills.Any()));
        Console.WriteLine(staff.Average(e => e.Age));
        var oldest = staff.MaxBy(e => e.Age);
        Console.WriteLine(oldest.Name);
        Console.WriteLine(staff.MinBy(e => e.Salary).Name);
        var page = staff.OrderBy(e => e.Age).Skip(1).Take(2).Select(e => e.Name);
        Console.WriteLine(string.Join(" ", page));
        var who = staff.FirstOrDefault(e => e.Age > 60);
        Console.WriteLine(who?.Name ?? "none");
        Console.WriteLine(staff.Single(e => e.Dept == "HR").Name);
        Console.WriteLine(staff.Count(e => e.Salary > 60000));
        var seniors = staff.Where(e => e.Age > 30);
        foreach (var s in seniors)
            s.Salary *= 1.1m;
        Console.WriteLine(seniors.Sum(s => s.Salary));
        staff.Sort((a, b) => a.Age.CompareTo(b.Age));
        staff.ForEach(e => Console.WriteLine(e.Name));
        staff.RemoveAll(e => e.Age < 30);
        string text = "the quick brown fox jumps over the lazy dog the end";
        var freq = text.Split(' ').GroupBy(w => w).ToDictionary(g => g.Key, g => g.Count());
        var top = freq.OrderByDescending(p => p.Value).Take(2);
        foreach (var(w, c)in top)
            Console.WriteLine($"{w} {c}");
        Console.WriteLine(new string (text.Where(char.IsLetter).Distinct().OrderBy(c => c).ToArray()));
        Console.WriteLine(new string (text.Reverse().ToArray()));
        Console.WriteLine(string.Join(" ", text.Split(' ').Reverse()));
        Console.WriteLine(text.Count(c => "aeiou".Contains(c)));
        Console.WriteLine("level".SequenceEqual("level".Reverse()));
        int[] digits = 12345.ToString().Select(c => c - '0').ToArray();
        Console.WriteLine(digits.Aggregate(1, (a, b) => a * b) + " " + digits.Max());
        Console.WriteLine(Enumerable.Range(2, 30).Where(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(d => n % d != 0)).Last());
        var m = Enumerable.Range(0, 3).Select(i => Enumerable.Range(0, 3).Select(j => i * j).ToArray()).ToArray();
        Console.WriteLine(string.Join(";", m.Select(row => string.Join(",", row))));
    }
}
