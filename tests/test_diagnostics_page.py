from scripts.update_diagnostics_page import PAGE, page


def test_the_page_lists_every_code():
    assert PAGE.read_text("utf-8") == page(), "run scripts/update_diagnostics_page.py"
