from dataclasses import dataclass

from unsharp_support import binary_search, checked_slice, list_index


@dataclass(eq=False, kw_only=True)
class Parcel:
    code: str
    grams: int

    def __str__(self) -> str:
        return f"{self.code}:{self.grams}"


@dataclass(frozen=True)
class Label:
    code: str


def main() -> None:
    parcels = [
        Parcel(code="K2", grams=750),
        Parcel(code="A9", grams=120),
        Parcel(code="M4", grams=2300),
        Parcel(code="C1", grams=480),
    ]

    print(next((p for p in parcels if p.grams < 500), None) or "")
    print(next((p for p in reversed(parcels) if p.grams < 500), None) or "")
    print(next((p for p in parcels if p.grams > 9000), None) is None)
    print(
        f"{next((i for i, p in enumerate(parcels) if p.code == 'M4'), -1)} "
        f"{next((i for i, p in enumerate(parcels) if p.code == 'Z0'), -1)}"
    )
    print(
        f"{any(p.grams > 2000 for p in parcels)} {all(p.grams > 200 for p in parcels)}"
    )
    print(" ".join(str(p) for p in parcels if p.grams > 500))

    print(
        f"{Parcel(code='K2', grams=750) in parcels} "
        f"{parcels.index(parcels[2]) if parcels[2] in parcels else -1}"
    )
    labels = [Label(p.code) for p in parcels]
    label = Label("Z0")
    print(f"{Label('K2') in labels} {labels.index(label) if label in labels else -1}")

    parcels.sort(key=lambda b: b.grams, reverse=True)
    for p in parcels:
        print(f"{p} ", end="")
    print()

    sizes = [30, 10, 20, 10]
    print(
        f"{next((i for i in reversed(range(len(sizes))) if sizes[i] == 10), -1)} "
        f"{next((i for i in range(len(sizes))[checked_slice(sizes, 2)] if sizes[i] == 10), -1)} "
        f"{next((n for n in sizes if n > 99), 0)}"
    )
    sizes.sort()
    sizes.insert(list_index(sizes, ~binary_search(sizes, 25), inserting=True), 25)
    print(" ".join(map(str, sizes)))
    print(sizes is list(sizes))


if __name__ == "__main__":
    main()
