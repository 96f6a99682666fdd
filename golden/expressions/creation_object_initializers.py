class Margin:
    def __init__(self) -> None:
        self.top = 1
        self.left = 1


class Page:
    def __init__(self) -> None:
        self._title = "none"
        self.number = 0
        self.margin = Margin()
        self.previous: Page | None = None
        print(f"constructed, title {self._title}")

    @property
    def title(self) -> str:
        return self._title

    @title.setter
    def title(self, value: str) -> None:
        print(f"title = {value}")
        self._title = value


def number(n: int) -> int:
    print(f"number {n}")
    return n


def main() -> None:
    page = Page()
    page.number = number(1)
    page.title = "Intro"
    page.margin.top = 5
    print(f"{page.margin.top} {page.margin.left}")

    # The variable still refers to the old page while the new one is filled in.
    other_page = Page()
    other_page.title = f"{page.title} II"
    other_page.previous = page
    other_page.number = number(page.number + 1)
    page = other_page
    print(f"{page.number} {page.previous.number} {page.margin.top}")

    wanted = page.number > 5
    if wanted:
        extra = Page()
        extra.title = "Appendix"
    else:
        extra = None
    print(extra is None)


if __name__ == "__main__":
    main()
