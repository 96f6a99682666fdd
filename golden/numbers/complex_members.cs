using System;
using System.Numerics;

static void Show(Complex z) => Console.WriteLine($"{z.Real:F4} {z.Imaginary:F4}");

var point = new Complex(3, 4);
Console.WriteLine($"{point} {point.ToString()} {point.Magnitude} {point.Phase:F4} {Complex.Abs(point)}");
Console.WriteLine($"{point == Complex.One} {point != Complex.Zero}");
Show(point + 1);
Show(point - Complex.ImaginaryOne);
Show(-point * Complex.Conjugate(point) / point);
Show(Complex.Add(point, Complex.Subtract(point, 1)));
Show(Complex.Divide(Complex.Multiply(point, 2), 4));
Show(Complex.Pow(point, 2));
Show(Complex.FromPolarCoordinates(2, 1));
Show(Complex.Sqrt(point));
Show(Complex.Exp(point));
Show(Complex.Log(point));
Show(Complex.Sin(point));
Show(Complex.Cos(point));
