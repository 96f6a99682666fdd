// A set of characters or bytes to search for.
using System;
using System.Buffers;

var vowels = SearchValues.Create("aeiou");
ReadOnlySpan<char> word = "strongest";
Console.WriteLine($"{word.IndexOfAny(vowels)} {word.LastIndexOfAny(vowels)} {word.ContainsAny(vowels)} {vowels.Contains('y')}");
Console.WriteLine($"{word.IndexOfAnyExcept(vowels)} {word.LastIndexOfAnyExcept(vowels)} {"eau".AsSpan().ContainsAnyExcept(vowels)}");
ReadOnlySpan<byte> data = new byte[] { 1, 2, 3 };
Console.WriteLine(data.IndexOfAny(SearchValues.Create(new byte[] { 9, 3 })));
