"""The page in Firefox, which is stricter about the clipboard. Playwright cannot drive Debian's."""

import shutil

import pytest

from tests.shell.servers import PATIENCE_S

webdriver = pytest.importorskip("selenium.webdriver", reason="Selenium is not installed")
waiting = pytest.importorskip("selenium.webdriver.support.wait")
CONTROL = webdriver.Keys.CONTROL


@pytest.fixture
def firefox(port):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not (program and shutil.which("geckodriver")):
        pytest.skip("`firefox` or `geckodriver` is not on PATH")
    options = webdriver.FirefoxOptions()
    options.add_argument("-headless")
    options.binary_location = program
    service = webdriver.FirefoxService(shutil.which("geckodriver"))
    with webdriver.Firefox(options, service) as browser:
        browser.get(f"http://127.0.0.1:{port}/")
        yield browser


def showing(browser, selector, text):
    """The element, once it shows the text."""
    return waiting.WebDriverWait(browser, PATIENCE_S).until(
        lambda _: next(
            (e for e in browser.find_elements("css selector", selector) if text in e.text), None
        )
    )


def test_a_reload_keeps_the_text_and_copy_fills_the_clipboard(firefox):
    editor = showing(firefox, ".csharp .cm-content", "orders")
    editor.send_keys(CONTROL, "a")
    editor.send_keys("int itemCount = 2;")
    firefox.refresh()
    showing(firefox, ".python .cm-content", "item_count = 2")
    showing(firefox, ".python button", "Copy").click()
    showing(firefox, ".q-notification", "Copied")
    showing(firefox, ".csharp .cm-content", "itemCount").send_keys(CONTROL, "v")
    assert "itemCount" in showing(firefox, ".csharp .cm-content", "item_count = 2").text
