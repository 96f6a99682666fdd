using System;

class Body
{
    public double X, Y, Vx, Vy, Mass;

    public Body(double x, double y, double mass)
    {
        X = x;
        Y = y;
        Mass = mass;
    }
}

class Program
{
    static void Advance(Body[] bodies, double step)
    {
        for (int i = 0; i < bodies.Length; i++)
        {
            Body a = bodies[i];
            for (int j = i + 1; j < bodies.Length; j++)
            {
                Body b = bodies[j];
                double dx = a.X - b.X, dy = a.Y - b.Y;
                double square = dx * dx + dy * dy + 0.01;
                double pull = step / (square * Math.Sqrt(square));
                a.Vx -= dx * b.Mass * pull;
                a.Vy -= dy * b.Mass * pull;
                b.Vx += dx * a.Mass * pull;
                b.Vy += dy * a.Mass * pull;
            }
        }
        foreach (Body body in bodies)
        {
            body.X += step * body.Vx;
            body.Y += step * body.Vy;
        }
    }

    static void Main()
    {
        var bodies = new Body[5];
        for (int i = 0; i < 5; i++)
            bodies[i] = new Body(i, i * i, 1 + i);
        for (int turn = 0; turn < 30_000; turn++)
            Advance(bodies, 0.001);
        Console.WriteLine($"{bodies[0].X:F6}");
    }
}
