using System;
using System.Collections.Generic;
using System.Linq;

class Employee
{
    public required string Name { get; init; }
    public string Team { get; set; } = "none";
    public decimal Salary { get; set; }
    public List<string> Skills { get; set; } = new();
}

// It has a constructor of its own, so its initializers are assignments.
class Office
{
    public Office(string city) => City = city.ToUpper();

    public string City { get; }
    public int Desks { get; set; }
    public List<Employee> Staff { get; } = new();
}

class Program
{
    static void Main()
    {
        var office = new Office("Oslo")
        {
            Desks = 3,
            Staff =
            {
                new Employee { Name = "Ida", Team = "web", Salary = 50.5m },
                new Employee { Name = "Jon", Skills = { "C#" } },
                new Employee { Salary = 40, Team = "web", Name = "Kim" },
            },
        };
        Console.WriteLine($"{office.City} {office.Desks}");

        var rows = office.Staff.Select(e => new { e.Name, SkillCount = e.Skills.Count });
        foreach (var row in rows)
            Console.WriteLine($"{row.Name} {row.SkillCount}");

        foreach (var group in office.Staff.GroupBy(e => new { e.Team, IsPaid = e.Salary > 0 }))
            Console.WriteLine($"{group.Key} {group.Count()}");
    }
}
