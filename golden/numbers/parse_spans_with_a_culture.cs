using System.Globalization;

var culture = CultureInfo.InvariantCulture;
ReadOnlySpan<char> line = "12;3.5;x";
Console.WriteLine($"{int.Parse(line[..2], culture)} {long.Parse(line[..2], culture)}");
Console.WriteLine($"{double.Parse(line[3..6], culture)} {decimal.Parse(line[3..6], culture)}");
Console.WriteLine($"{int.TryParse(line[..2], NumberStyles.HexNumber, culture, out int hex)} {hex}");
Console.WriteLine($"{long.TryParse(line[^1..], NumberStyles.Integer, culture, out long none)} {none}");
Console.WriteLine($"{double.TryParse(line[3..6], NumberStyles.Float, culture, out double real)} {real}");
Console.WriteLine($"{decimal.TryParse(line[3..6], NumberStyles.Number, culture, out decimal money)} {money}");
Console.WriteLine(Convert.ToDecimal(1e-10));
