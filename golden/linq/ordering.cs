using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

string[] words = { "pear", "Fig", "kiwi", "apple", "fig" };
Show(words.Order());
Show(words.Order(StringComparer.Ordinal));
Show(words.Select(word => word.Length).Distinct().OrderDescending());
Show(words.OrderDescending(StringComparer.Ordinal));
Show(words.OrderBy(word => word.Length).ThenBy(word => word[0]));
Show(words.OrderByDescending(word => word.Length).ThenBy(word => word));
Show(words.OrderBy(word => word.Length).ThenByDescending(word => word));
Show(words.OrderBy(word => word[^1]).ThenByDescending(word => word[0]));
Show(words.OrderBy(word => word, StringComparer.OrdinalIgnoreCase).ThenBy(word => word, StringComparer.Ordinal));
Show(words.OrderByDescending(word => word, StringComparer.OrdinalIgnoreCase).ThenByDescending(word => word, StringComparer.Ordinal));
Show(new[] { Size.Large, Size.Small, Size.Medium }.Order());
Console.WriteLine($"{words.OrderBy(word => word.Length).First()} {words.OrderByDescending(word => word[^1]).FirstOrDefault()}");

enum Size { Small, Medium, Large }
