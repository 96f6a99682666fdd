using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

string[] words = { "fig", "apple", "kiwi", "plum" };
var lengths = words.Where(word => word != "kiwi").Select(word => word.Length).ToList();
Show(lengths);
Show(words.Select(word => word.Length * 2).Where(twice => twice > 6).Select(twice => twice * twice));
Show(words.Where((word, index) => index % 2 == 1).Select((word, index) => $"{index}:{word}"));
Show(words.SelectMany(word => word.Where(letter => letter > 'k')));
Show(words.SelectMany((word, index) => Enumerable.Repeat(word[0], index)));
Show(words.Take(2).SelectMany(word => word, (word, letter) => $"{word[0]}{letter}"));
Show(words.SelectMany((word, index) => word.Take(index), (word, letter) => word.Length + "" + letter));
Show(words.Index().Select(pair => pair.Item[pair.Index]));

object[] things = { 1, "two", 3, null };
Show(things.OfType<int>().Select(n => n * 2));
Show(things.Take(1).Cast<int>());
Show(words.AsEnumerable().Reverse());
Show(words.Reverse());
Show(Enumerable.Range(3, 4).Concat(lengths).Append(0).Prepend(-1).ToArray());
Show(Enumerable.Empty<int>().DefaultIfEmpty());
Show(lengths.Where(n => n > 9).DefaultIfEmpty(-1));
Show(words.Zip(lengths));
Show(words.Zip(lengths, "xyz"));
Show(lengths.Zip(lengths.Skip(1), (left, right) => right - left));
Console.WriteLine(words.Shuffle().Count());
