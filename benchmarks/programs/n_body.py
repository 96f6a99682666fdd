import math


class Body:
    def __init__(self, x: float, y: float, mass: float) -> None:
        self.x = x
        self.y = y
        self.vx = self.vy = 0.0
        self.mass = mass


def advance(bodies: list[Body], step: float) -> None:
    for i, a in enumerate(bodies):
        for j in range(i + 1, len(bodies)):
            b = bodies[j]
            dx, dy = a.x - b.x, a.y - b.y
            square = dx * dx + dy * dy + 0.01
            pull = step / (square * math.sqrt(square))
            a.vx -= dx * b.mass * pull
            a.vy -= dy * b.mass * pull
            b.vx += dx * a.mass * pull
            b.vy += dy * a.mass * pull
    for body in bodies:
        body.x += step * body.vx
        body.y += step * body.vy


def main() -> None:
    bodies = [Body(float(i), float(i * i), 1.0 + i) for i in range(5)]
    for _ in range(30_000):
        advance(bodies, 0.001)
    print(f"{bodies[0].x:.6f}")


main()
