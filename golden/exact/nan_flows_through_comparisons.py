from unsharp_support import (
    compare,
    default_key,
    equals,
    float_sum,
    format_double,
    ieee_max,
    ieee_min,
    ieee_sqrt,
)


def larger_root(a: float, b: float, c: float) -> float:
    return (-b + ieee_sqrt(b * b - 4 * a * c)) / (2 * a)


def classify(x: float) -> str:
    if x < 1:
        return "below"
    if x >= 1:
        return "at or above"
    return "neither"


def main() -> None:
    roots = [
        larger_root(1.0, -5.0, 6.0),
        larger_root(1.0, 1.0, 1.0),
        larger_root(1.0, 3.0, 2.0),
    ]
    for root in roots:
        print(
            f"{format_double(root)}: {classify(root)}, outside {not root <= 5}, "
            f"above {root > 5}"
        )
        print(
            f"  max {format_double(ieee_max(1.0, root))}, "
            f"min {format_double(ieee_min(1.0, root))}, order {compare(root, 1.0)}"
        )

    odd = roots[1]
    same = larger_root(2.0, 1.0, 2.0)
    print(f"{odd == same} {odd != same} {equals(odd, same)}")
    print(next((i for i, item in enumerate(roots) if equals(item, same)), -1))
    print(
        f"{format_double(max(roots, key=default_key))} "
        f"{format_double(min(roots, key=default_key))} "
        f"{format_double(float_sum(roots))}"
    )

    roots.sort(key=default_key)
    print(", ".join(map(format_double, roots)))


if __name__ == "__main__":
    main()
