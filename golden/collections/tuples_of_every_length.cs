using System;

var of1 = Tuple.Create(1);
Console.WriteLine(of1.Item1 + " " + of1.Equals(new Tuple<int>(1)));
var value1 = ValueTuple.Create(1);
Console.WriteLine(value1.Equals(new ValueTuple<int>(1)) + " " + value1.CompareTo(default));

var of2 = Tuple.Create(1, 2);
Console.WriteLine(of2.Item1 + of2.Item2 + " " + of2.Equals(new Tuple<int, int>(1, 2)));
var value2 = ValueTuple.Create(1, 2);
Console.WriteLine(value2.Equals(new ValueTuple<int, int>(1, 2)) + " " + value2.CompareTo(default));
var (a2, b2) = of2.ToValueTuple().ToTuple();
Console.WriteLine(a2 * b2);

var of3 = Tuple.Create(1, 2, 3);
Console.WriteLine(of3.Item1 + of3.Item2 + of3.Item3 + " " + of3.Equals(new Tuple<int, int, int>(1, 2, 3)));
var value3 = ValueTuple.Create(1, 2, 3);
Console.WriteLine(value3.Equals(new ValueTuple<int, int, int>(1, 2, 3)) + " " + value3.CompareTo(default));
var (a3, b3, c3) = of3.ToValueTuple().ToTuple();
Console.WriteLine(a3 * b3 * c3);

var of4 = Tuple.Create(1, 2, 3, 4);
Console.WriteLine(of4.Item1 + of4.Item2 + of4.Item3 + of4.Item4 + " " + of4.Equals(new Tuple<int, int, int, int>(1, 2, 3, 4)));
var value4 = ValueTuple.Create(1, 2, 3, 4);
Console.WriteLine(value4.Equals(new ValueTuple<int, int, int, int>(1, 2, 3, 4)) + " " + value4.CompareTo(default));
var (a4, b4, c4, d4) = of4.ToValueTuple().ToTuple();
Console.WriteLine(a4 * b4 * c4 * d4);

var of5 = Tuple.Create(1, 2, 3, 4, 5);
Console.WriteLine(of5.Item1 + of5.Item2 + of5.Item3 + of5.Item4 + of5.Item5 + " " + of5.Equals(new Tuple<int, int, int, int, int>(1, 2, 3, 4, 5)));
var value5 = ValueTuple.Create(1, 2, 3, 4, 5);
Console.WriteLine(value5.Equals(new ValueTuple<int, int, int, int, int>(1, 2, 3, 4, 5)) + " " + value5.CompareTo(default));

var of6 = Tuple.Create(1, 2, 3, 4, 5, 6);
Console.WriteLine(of6.Item1 + of6.Item2 + of6.Item3 + of6.Item4 + of6.Item5 + of6.Item6 + " " + of6.Equals(new Tuple<int, int, int, int, int, int>(1, 2, 3, 4, 5, 6)));
var value6 = ValueTuple.Create(1, 2, 3, 4, 5, 6);
Console.WriteLine(value6.Equals(new ValueTuple<int, int, int, int, int, int>(1, 2, 3, 4, 5, 6)) + " " + value6.CompareTo(default));

var of7 = Tuple.Create(1, 2, 3, 4, 5, 6, 7);
Console.WriteLine(of7.Item1 + of7.Item2 + of7.Item3 + of7.Item4 + of7.Item5 + of7.Item6 + of7.Item7 + " " + of7.Equals(new Tuple<int, int, int, int, int, int, int>(1, 2, 3, 4, 5, 6, 7)));
var value7 = ValueTuple.Create(1, 2, 3, 4, 5, 6, 7);
Console.WriteLine(value7.Equals(new ValueTuple<int, int, int, int, int, int, int>(1, 2, 3, 4, 5, 6, 7)) + " " + value7.CompareTo(default));
