from collections.abc import Callable


def main() -> None:
    buttons: list[Callable[[str], None]] = []
    theme = "light"
    for menu in ["File", "Edit", "Tools", "Help"]:
        if menu == "Edit":
            continue
        for key in "xy":
            buttons.append(
                lambda how, menu=menu, key=key: print(f"{how} {menu}/{key} {theme}")
            )
        if menu == "Tools":
            break

    theme = "dark"
    for press in buttons:
        press("click")

    adders: list[Callable[[int], Callable[[], int]]] = []
    for step in [1, 10, 100]:
        adders.append(lambda start, step=step: lambda: start + step)
    for adder in adders:
        print(adder(5)())


if __name__ == "__main__":
    main()
