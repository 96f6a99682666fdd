import math

from unsharp_support import (
    FLOAT32_MAX,
    float32,
    format_double,
    format_number,
    format_single,
    round_double,
)


def main() -> None:
    tenth = float32(0.1)
    print(format_single(tenth))
    print(format_double(tenth))
    print(format_single(float32(tenth + float32(0.2))))
    print(format_single(float32(1.0 / 3)))
    print(format_single(5.0))

    total = 0.0
    for _ in range(10):
        total = float32(total + tenth)
    print(
        f"{format_single(total)} {total == 1.0} {total:.3f} "
        f"{format_number(total, 'G9', bits=32)}"
    )

    sizes = [
        1234567.0,
        1e7,
        16777216.0,
        float32(123456790.0),
        1e9,
        float32(1e15),
        float32(0.0001),
        float32(0.00001),
    ]
    print(" ".join(map(format_single, sizes)))
    print(f"{format_single(FLOAT32_MAX)} {format_single(float32(1e-45))}")

    radius = 2.5
    print(format_single(float32(math.pi)))
    print(format_single(float32(float32(float32(math.pi) * radius) * radius)))
    print(f"{format_single(float32(math.sqrt(2.0)))} {format_double(math.sqrt(2.0))}")
    print(
        f"{format_single(float32(radius**3))} {format_single(abs(-float32(1.1)))} "
        f"{format_single(max(float32(1.1), tenth))}"
    )
    value = float32(3.14159)
    print(
        f"{format_single(round(radius, 0))} "
        f"{format_single(float32(round_double(float32(value * 10**2), 0) / 10**2 if abs(value) < 100000000.0 else value))} "
        f"{format_single(float(math.floor(-radius)))}"
    )
    print(f"{float32(math.sin(float32(float32(math.pi) / 6))):.4f}")


if __name__ == "__main__":
    main()
