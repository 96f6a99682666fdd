using System.Drawing;
using System.Numerics;

static void Show(params object[] values) => Console.WriteLine(string.Join(" ", values));

var (point, size) = (new Point(1, 2), new Size(3, 4));
var (moved, points) = (point, new Point[2]);
moved.X++;
moved.Offset(1, 1);
points[1].Y = 7;
size.Width += size.Height;
Show(point, moved.ToString(), points[1], points[0].IsEmpty, point + size, point - size, Point.Add(Point.Empty, size), (Size)point, point == moved, point != moved, point.Equals(moved));
Show(size + size, size - Size.Empty, size * 2, size.IsEmpty, size == Size.Empty, size != Size.Empty, size.Equals(size), size.ToString());
PointF real = point;
real.X += 0.5f;
Show(real.ToString(), real.Y, Point.Round(real), real == new PointF(1.5f, 2), real != point, real.Equals(real));
var (box, other) = (new Rectangle(point, size), Rectangle.FromLTRB(5, 0, 20, 3));
Show(box.ToString(), box.Left, box.Top, box.Right, box.Bottom, box.Location, box.Size, box.X + box.Y + box.Width + box.Height, box.IsEmpty);
Show(box.Contains(8, 2), box.Contains(moved), box.Contains(new Rectangle(2, 2, 1, 1)), box.IntersectsWith(other), Rectangle.Intersect(box, other), Rectangle.Union(box, other));
box.Inflate(1, 2);
box.Offset(1, 0);
other.Intersect(box);
Show(box, other, box == other, box != Rectangle.Empty, box.Equals(other));
{
    Vector2 a = new(1.5f, -2), b = new Vector2(0.3f) + Vector2.One, c = a;
    c.X += 1; c.Y += 1;
    Show(a - b, a * b, a * 2, 0.5f * a, a / 3, -a, c, Vector2.Zero, Vector2.UnitX, Vector2.UnitY, a.ToString(), a.ToString("F2"));
    Show(a.Length(), a.LengthSquared(), Vector2.Dot(a, b), Vector2.Distance(a, b), Vector2.DistanceSquared(a, b), a == c, a != c, a.Equals(a));
    Show(a / b, Vector2.Negate(a), Vector2.Divide(a, 2), Vector2.Add(a, b), Vector2.Subtract(a, b), Vector2.Multiply(a, 3), Vector2.Normalize(a), Vector2.Lerp(a, b, 0.3f));
    Show(Vector2.Min(a, b), Vector2.Max(a, b), Vector2.Abs(a), Vector2.Clamp(a, Vector2.Zero, b), Vector2.Reflect(a, Vector2.UnitY));
}
{
    Vector3 a = new(1.5f, -2, 0.1f), b = new Vector3(0.3f) + Vector3.One, c = a;
    c.X += 1; c.Y += 1; c.Z += 1;
    Show(a - b, a * b, a * 2, 0.5f * a, a / 3, -a, c, Vector3.Zero, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, a.ToString(), a.ToString("F2"));
    Show(a.Length(), a.LengthSquared(), Vector3.Dot(a, b), Vector3.Distance(a, b), Vector3.DistanceSquared(a, b), a == c, a != c, a.Equals(a));
    Show(a / b, Vector3.Negate(a), Vector3.Divide(a, 2), Vector3.Add(a, b), Vector3.Subtract(a, b), Vector3.Multiply(a, 3), Vector3.Normalize(a), Vector3.Lerp(a, b, 0.3f));
    Show(Vector3.Min(a, b), Vector3.Max(a, b), Vector3.Abs(a), Vector3.Clamp(a, Vector3.Zero, b), Vector3.Reflect(a, Vector3.UnitY), Vector3.Cross(a, b));
}
{
    Vector4 a = new(1.5f, -2, 0.1f, 4), b = new Vector4(0.3f) + Vector4.One, c = a;
    c.X += 1; c.Y += 1; c.Z += 1; c.W += 1;
    Show(a - b, a * b, a * 2, 0.5f * a, a / 3, -a, c, Vector4.Zero, Vector4.UnitX, Vector4.UnitY, Vector4.UnitZ, Vector4.UnitW, a.ToString(), a.ToString("F2"));
    Show(a.Length(), a.LengthSquared(), Vector4.Dot(a, b), Vector4.Distance(a, b), Vector4.DistanceSquared(a, b), a == c, a != c, a.Equals(a));
    Show(a / b, Vector4.Negate(a), Vector4.Divide(a, 2), Vector4.Add(a, b), Vector4.Subtract(a, b), Vector4.Multiply(a, 3), Vector4.Normalize(a), Vector4.Lerp(a, b, 0.3f));
    Show(Vector4.Min(a, b), Vector4.Max(a, b), Vector4.Abs(a), Vector4.Clamp(a, Vector4.Zero, b));
}
moved.Offset(point);
Show(moved, new Point(size), new Size(point), Point.Subtract(point, size), new Vector3(Vector2.One, 2));
var color = Color.FromArgb(255, 128, 0);
Show(color.ToString(), color.Name, color.A, color.R, color.G, color.B, color.GetHue().ToString("F1"), color.GetBrightness(), color.GetSaturation(), Color.FromArgb(color.ToArgb()) == color);
Show(Color.FromArgb(1, 2, 3, 4), Color.FromArgb(255, Color.Red) != Color.Red, Color.Black);
foreach (var each in new[] { Color.White, Color.Gray, Color.Green, Color.Blue, Color.Yellow, Color.Orange, Color.Purple, Color.Cyan, Color.Magenta, Color.Brown, Color.Pink, Color.Lime })
    Console.Write($"{each.Name}={each.ToArgb():X} ");
