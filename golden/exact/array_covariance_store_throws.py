from collections.abc import Callable

from unsharp_support import error_class, fitting, type_name, widened


class Animal:
    sound = "..."


class Cat(Animal):
    sound = "meow"


class Kitten(Cat):
    sound = "mew"


class Dog(Animal):
    sound = "woof"


def admit(pens: list[Animal], pen: int, animal: Animal | None) -> None:
    pens[pen] = fitting(pens, animal)


def attempt(label: str, work: Callable[[], None]) -> None:
    try:
        work()
        print(f"{label}: stored")
    except Exception as error:
        print(f"{label}: {type_name(error_class(error))}")


def main() -> None:
    mixed: list[Animal] = [None] * 2
    cats = [Cat(), Cat(), Cat()]

    attempt("dog with anyone", lambda: admit(mixed, 0, Dog()))
    attempt("kitten with cats", lambda: admit(widened(cats, Cat), 0, Kitten()))
    attempt("dog with cats", lambda: admit(widened(cats, Cat), 1, Dog()))
    attempt("nobody with cats", lambda: admit(widened(cats, Cat), 2, None))
    for cat in cats:
        print(cat.sound if cat is not None else "empty")

    cells = widened(["id", "name"], str)
    cells[0] = fitting(cells, "key")
    print(cells[0])
    cells[1] = fitting(cells, 7)
    print(cells[1])


if __name__ == "__main__":
    main()
