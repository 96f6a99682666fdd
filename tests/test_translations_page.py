"""docs/translations.md shows the goldens as they are."""

from scripts.update_translations import EXAMPLE, GOLDENS, PAGE, with_examples


def test_the_examples_are_current() -> None:
    page = PAGE.read_text("utf-8")
    assert page == with_examples(page), "run: python scripts/update_translations.py"


def test_each_golden_of_the_page_is_on_it() -> None:
    shown = EXAMPLE.findall(PAGE.read_text("utf-8"))
    assert sorted(shown) == sorted(path.stem for path in GOLDENS.glob("*.cs"))
