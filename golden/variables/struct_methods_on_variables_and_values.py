from copy import copy
from dataclasses import dataclass


@dataclass
class Clicker:
    clicks: int = 0

    def click(self) -> None:
        self.clicks += 1


class Panel:
    def __init__(self) -> None:
        self.field = Clicker()
        self.frozen = Clicker()
        self.property = Clicker()


def main() -> None:
    # A variable is changed in place; a value is a temporary copy.
    panel = Panel()
    panel.field.click()
    copy(panel.frozen).click()
    copy(panel.property).click()
    print(f"{panel.field.clicks} {panel.frozen.clicks} {panel.property.clicks}")

    local = Clicker()
    array = [copy(local)]
    items = [copy(local)]
    local.click()
    local.click()
    array[0].click()
    copy(items[0]).click()
    print(f"{local.clicks} {array[0].clicks} {items[0].clicks}")

    for clicker in array:
        item = copy(clicker)
        item.click()
    print(array[0].clicks)

    def via_lambda() -> None:
        local.click()

    via_method = copy(local).click
    via_lambda()
    via_method()
    print(local.clicks)


if __name__ == "__main__":
    main()
