// Numbers at their edges: what is written, read, converted and refused.
using System;
using System.Globalization;
using System.Linq;
using System.Numerics;

Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (1234.5678).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (-0.004).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (1e21).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (0.125).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (2.5f).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (1234.5m).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (-0.005m).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (0m).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (-42).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (long.MinValue).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => ((byte)7).ToString(f))))}");
Show(() => $"{(string.Join("|", new[]{"C","E2","e","F0","G3","G10","N","P1","0.00","#,##0.#","0.0e+0","#.##;(#);zero","00000","0,.0K","#%","\\#0'x'"}.Select(f => (0.00001234).ToString(f))))}");
Show(() => $"{(1.0m/3*3)}");
Show(() => $"{(100m/0.5m)}");
Show(() => $"{(1.10m*2.0m)}");
Show(() => $"{(Math.Round(2.50m,1))}");
Show(() => $"{(Math.Round(2.5m,3))}");
Show(() => $"{(Math.Floor(-0.5m))}");
Show(() => $"{(Math.Truncate(1e20m))}");
Show(() => $"{(decimal.Parse("1e5",NumberStyles.Float))}");
Show(() => $"{(decimal.Parse("0.10"))}");
Show(() => $"{((decimal)0.1f)}");
Show(() => $"{((decimal)1e-10)}");
Show(() => $"{(1e10m)}");
Show(() => $"{(decimal.Negate(0m))}");
Show(() => $"{(Math.Abs(-1.50m))}");
Show(() => $"{(Math.Max(1.0m,1.00m))}");
Show(() => $"{(1.5m%0.4m)}");
Show(() => $"{(new[]{1.10m,2.2m}.Average())}");
Show(() => $"{(Math.Ceiling(-0.5m))}");
Show(() => $"{(decimal.MaxValue+1m*int.Parse("1"))}");
Show(() => $"{(1e15)}");
Show(() => $"{(1e16)}");
Show(() => $"{(123456789012345678.0)}");
Show(() => $"{(1e-5)}");
Show(() => $"{(1e7f)}");
Show(() => $"{(16777216f)}");
Show(() => $"{(1.17549435E-38f)}");
Show(() => $"{((double)0.1f)}");
Show(() => $"{(0.1+0.2)}");
Show(() => $"{(double.Epsilon)}");
Show(() => $"{(1.5.ToString("D"))}");
Show(() => $"{(5.ToString("R"))}");
Show(() => $"{(5.ToString("X100").Length)}");
Show(() => $"{(255.ToString("b12"))}");
Show(() => $"{((-1L).ToString("x"))}");
Show(() => $"{(BigInteger.Pow(10,30).ToString("N0"))}");
Show(() => $"{(BigInteger.Pow(10,30).ToString("E3"))}");
Show(() => $"{(new BigInteger(255).ToString("X"))}");
Show(() => $"{(int.Parse("1_000"))}");
Show(() => $"{(int.Parse("٣"))}");
Show(() => $"{(int.Parse("+ 1"))}");
Show(() => $"{(int.Parse("-0"))}");
Show(() => $"{(uint.Parse("-0"))}");
Show(() => $"{(uint.Parse("-1"))}");
Show(() => $"{(int.Parse("1.0",NumberStyles.Any))}");
Show(() => $"{(int.Parse("(1,2)",NumberStyles.Any))}");
Show(() => $"{(double.Parse("1e400"))}");
Show(() => $"{(double.Parse("infinity"))}");
Show(() => $"{(double.Parse("nan"))}");
Show(() => $"{(double.Parse("1,,2.5"))}");
Show(() => $"{(double.Parse("."))}");
Show(() => $"{(double.Parse("1d"))}");
Show(() => $"{(float.Parse("1.00000005960464477540"))}");
Show(() => $"{(bool.Parse("1"))}");
Show(() => $"{(Convert.ToInt32("0x1F",16))}");
Show(() => $"{(Convert.ToInt32("-1",10))}");
Show(() => $"{(Convert.ToByte("256"))}");
Show(() => $"{(Convert.ToByte(255.5))}");
Show(() => $"{(Convert.ToInt32(-2.5))}");
Show(() => $"{(Convert.ToInt64(1e30))}");
Show(() => $"{(Convert.ToChar(70000))}");
Show(() => $"{(Convert.ToInt32((object)'7'))}");
Show(() => $"{(Convert.ToInt32((object)Color.Green))}");
Show(() => $"{(Convert.ToString((short)-1,2))}");
Show(() => $"{(Convert.ToString(-5,8))}");
Show(() => $"{(Convert.ToDecimal(1e-30))}");
Show(() => $"{(Convert.ToBoolean("yes"))}");
Show(() => $"{(Convert.ToDouble((object)null))}");
Show(() => $"{(Convert.ToString((object)null).Length)}");
Show(() => $"{(Convert.ChangeType("5",typeof(long)).GetType().Name)}");
Show(() => $"{(Convert.ChangeType(2.5,typeof(Color)))}");
Show(() => $"{(Convert.FromBase64String("YQ").Length)}");
Show(() => $"{(Color.Green.ToString("X"))}");
Show(() => $"{(((Bits)3).ToString("x"))}");
Show(() => $"{(string.Format("{0:X} {1:D} {2,-6:G}|", Color.Red, Bits.B, (Color)9))}");
Show(() => $"{(string.Format("{0,3}{{{1}}}", 'a', null))}");
Show(() => $"{(string.Format("{0:}}}", 1))}");
Show(() => $"{(string.Format("{0 ,2}{0:0 0}", 12))}");
Show(() => $"{(string.Format("{1}", 1))}");
Show(() => $"{(string.Format("{0}", new int[]{1}))}");
Show(() => $"{(string.Format("{0}{1}", new[]{"a","b"}))}");
Show(() => $"{(Math.Round(0.285,2))}");
Show(() => $"{(Math.Round(-0.4))}");
Show(() => $"{(Math.Round(1e17,2,MidpointRounding.AwayFromZero))}");
Show(() => $"{(Math.Sign(-0.0))}");
Show(() => $"{(Math.Pow(-8,1.0/3))}");
Show(() => $"{(Math.Log(8,2))}");
Show(() => $"{(Math.Log(5,1))}");
Show(() => $"{(Math.Log(5,0))}");
Show(() => $"{(Math.Cbrt(27))}");
Show(() => $"{(Math.IEEERemainder(5,2))}");
Show(() => $"{(Math.Clamp(double.NaN,0,1))}");
Show(() => $"{(Math.Max(0.0,-0.0))}");
Show(() => $"{(BigInteger.ModPow(2,-1,5))}");
Show(() => $"{(BigInteger.Parse("1.5"))}");
Show(() => $"{(new BigInteger(1)/0)}");
Show(() => $"{((int)BigInteger.Pow(2,40))}");
Show(() => $"{(BigInteger.Log10(BigInteger.Pow(10,400)))}");

Show(() => $"{Convert.IsDBNull(Convert.DBNull)} {Convert.IsDBNull(null)} {Convert.GetTypeCode(DBNull.Value)} {2 / new Complex(0.5, -2)}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}

enum Color : byte { Red = 1, Green = 2 }

[Flags]
enum Bits : long { A = 1, B = 2 }
