using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

var caseless = StringComparer.OrdinalIgnoreCase;
Pet[] pets = { new("Rex", "ann", 3), new("Tom", "Bob", 5), new("Kit", "ann", 1), new("Sly", null, 2), new("Max", "bob", 4) };
string[] owners = { "ann", "bob", "cy", null };

foreach (var group in pets.GroupBy(pet => pet.Age % 2))
    Console.WriteLine($"{group.Key}: {group.Count()} from {group.First().Name}");
Show(pets.GroupBy(pet => pet.Owner, caseless).Select(group => group.Key + group.Count()));
Show(pets.GroupBy(pet => pet.Owner, pet => pet.Age).Select(ages => ages.Sum()));
Show(pets.GroupBy(pet => pet.Owner, pet => pet.Age, caseless).Select(ages => ages.Max()));
Show(pets.GroupBy(pet => pet.Owner, (owner, owned) => owner + owned.Count()));
Show(pets.GroupBy(pet => pet.Owner, (owner, owned) => owner + owned.Count(), caseless));
Show(pets.GroupBy(pet => pet.Age > 2, pet => pet.Name, (isOld, names) => isOld + string.Concat(names)));
Show(pets.CountBy(pet => pet.Age % 2));
Show(owners.SkipLast(1).Append("ANN").CountBy(owner => owner, caseless));
Show(pets.AggregateBy(pet => pet.Age % 2, 100, (total, pet) => total + pet.Age));

var byOwner = pets.ToLookup(pet => pet.Owner);
Console.WriteLine($"{byOwner.Count} {byOwner["ann"].Count()} {byOwner["cy"].Count()} {byOwner.Contains("cy")}");
Console.WriteLine(pets.ToLookup(pet => pet.Owner, caseless).Count);
Show(pets.ToLookup(pet => pet.Owner, pet => pet.Name)["bob"]);
Show(pets.ToLookup(pet => pet.Owner, pet => pet.Name, caseless)["bob"]);

// A null key matches nothing.
Show(owners.Join(pets, owner => owner, pet => pet.Owner, (owner, pet) => owner + pet.Name));
Show(owners.Join(pets, owner => owner, pet => pet.Owner, (owner, pet) => owner + pet.Name, caseless));
Show(owners.GroupJoin(pets, owner => owner, pet => pet.Owner, (owner, owned) => owner + owned.Count()));
Show(owners.GroupJoin(pets, owner => owner, pet => pet.Owner, (owner, owned) => owner + owned.Count(), caseless));
Show(owners.LeftJoin(pets, owner => owner, pet => pet.Owner, (owner, pet) => owner + pet?.Name));
Show(owners.LeftJoin(pets, owner => owner, pet => pet.Owner, (owner, pet) => owner + pet?.Name, caseless));

record Pet(string Name, string Owner, int Age);
