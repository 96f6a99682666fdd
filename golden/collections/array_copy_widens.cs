using System;

var numbers = new double[3];
Array.Copy("abc".ToCharArray(), 1, numbers, 0, 2);
Array.Copy(new[] { 7 }, numbers, 1);
Console.WriteLine(string.Join(" ", numbers) + " " + numbers[0] / 2);
