from scripts.update_library_page import PAGE, page


def test_the_page_lists_what_the_tables_hold():
    assert PAGE.read_text("utf-8") == page(), "run scripts/update_library_page.py"
