using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

Team[] teams = { new(1, "Otters"), new(2, "Wrens"), new(3, "Foxes") };
Player[] players = { new("Ann", 2, 7), new("Bob", 1, 3), new("Cy", 2, 4) };

var triples = from a in Enumerable.Range(1, 13)
              from b in Enumerable.Range(a, 13 - a)
              let square = a * a + b * b
              let c = (int)Math.Sqrt(square)
              where c * c == square
              select (a, b, c);
Show(triples);

var roster = from player in players
             join team in teams on player.TeamId equals team.Id
             orderby team.Name, player.Goals descending
             select $"{team.Name}/{player.Name}";
Show(roster);

var sizes = from team in teams
            join player in players on team.Id equals player.TeamId into members
            select new { team.Name, Size = members.Count() };
Show(sizes);

var everyone = from team in teams
               join player in players on team.Id equals player.TeamId into members
               from member in members.DefaultIfEmpty()
               select team.Name + ":" + (member?.Name ?? "nobody");
Show(everyone);

var goals = from player in players
            group player.Goals by player.TeamId into scores
            where scores.Sum() > 3
            select $"{scores.Key}={scores.Sum()}";
Show(goals);

record Team(int Id, string Name);

record Player(string Name, int TeamId, int Goals);
