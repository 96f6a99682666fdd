using System;
using System.Linq;

var guests = new[] { new Guest { Name = "Bo" }, new Guest(), new Guest { Name = "Ada" } };
Console.WriteLine(guests.Min(guest => guest.Name));

class Guest
{
    public string Name { get; set; }
}
