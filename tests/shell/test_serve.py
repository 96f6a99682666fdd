"""`unsharp serve`, in a real Chromium where there is one."""

import http.client
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import unsharp as library

EXAMPLES = sorted((Path(library.__file__).parent / "web" / "examples").glob("*.cs"))
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==",
}
SOCKET_PATH = "/_nicegui_ws/socket.io/?EIO=4&transport=websocket"
PATIENCE_MS = 60_000


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    pytest.importorskip("nicegui", reason="the web extra is not installed")
    command = [sys.executable, "-m", "unsharp", "serve", "--port", "0", "--no-browser"]
    # NiceGUI behaves differently when it sees that pytest is running.
    environment = {name: value for name, value in os.environ.items() if "PYTEST" not in name}
    folder = tmp_path_factory.mktemp("server")
    with subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("`chromium` is not on PATH")
    with playwright.sync_playwright() as driver:
        playwright.expect.set_options(timeout=PATIENCE_MS)
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def expect(browser):
    return pytest.importorskip("playwright.sync_api").expect


@pytest.fixture
def page(browser, port, expect):
    """Afterwards, the page must have had no error, and have asked no other server for anything."""
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    context.set_default_timeout(PATIENCE_MS)
    page = context.new_page()
    errors, requests = [], []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(f"http://127.0.0.1:{port}/")
    expect(page.locator(".python .cm-content")).to_contain_text("class Order")
    yield page
    context.close()
    assert errors == []
    assert [url for url in requests if f"127.0.0.1:{port}" not in url] == []


def type_csharp(page, text):
    page.locator(".csharp .cm-content").click()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.insert_text(text)


def status(port, method, path, headers):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE_MS / 1000)
    try:
        connection.request(method, path, headers=headers)
        return connection.getresponse().status
    finally:
        connection.close()


def test_without_the_extra_it_says_how_to_install_it(unsharp, monkeypatch):
    monkeypatch.setitem(sys.modules, "nicegui", None)
    ran = unsharp("serve")
    assert ran.code == 2 and 'pip install ".[web]"' in ran.err


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_converts_without_a_warning(example):
    assert "print(" in library.convert(example.read_text("utf-8"), strict=True, standalone=True)


def test_only_its_own_page_is_answered(port):
    foreign = {"Origin": "http://other.invalid"}
    assert status(port, "GET", "/", {}) == 200
    assert status(port, "GET", "/", {"Host": f"other.invalid:{port}"}) == 403
    assert status(port, "GET", "/", foreign) == 403
    assert status(port, "GET", SOCKET_PATH, UPGRADE) == 101
    assert status(port, "GET", SOCKET_PATH, UPGRADE | foreign) == 403
    assert status(port, "POST", "/", {"Content-Length": "2000000"}) == 413


def test_a_port_in_use_gets_one_line(unsharp, port):
    ran = unsharp("serve", "--port", str(port))
    assert ran.code == 2 and f"cannot listen on port {port}" in ran.err


def test_it_converts_as_you_type_and_follows_the_options(page, expect):
    python = page.locator(".python .cm-content")
    type_csharp(page, "int itemCount = 2;\nConsole.WriteLine(itemCount);")
    expect(python).to_contain_text("print(item_count)")
    page.get_by_role("checkbox", name="Keep names").press("Space")
    expect(python).to_contain_text("print(itemCount)")


def test_typing_is_not_disturbed_by_the_answers(page, expect):
    text = "total = first + second * third - 1; // and a long remark, typed at some speed"
    type_csharp(page, " ")
    page.keyboard.type(text, delay=4)
    expect(page.locator(".python .cm-content")).to_contain_text("some speed")
    expect(page.locator(".csharp .cm-content")).to_have_text(text)


def test_an_error_is_marked_and_listed_as_text(page, expect):
    type_csharp(page, 'var s = "😀";\nF(1 "<b>");')
    expect(page.locator(".csharp .cm-line .error")).to_have_text('"<b>"')
    expect(page.get_by_role("status").first).to_contain_text("""found '"<b>"'""")
    expect(page.get_by_role("button", name="Copy")).to_be_disabled()


def test_matching_lines_are_highlighted_both_ways(page, expect):
    type_csharp(page, 'Console.WriteLine("one");\nConsole.WriteLine("two");')
    expect(page.locator(".python .cm-content")).to_contain_text("two")
    page.keyboard.press("ArrowUp")
    expect(page.locator(".python .matching")).to_have_text('print("one")')
    page.locator(".python .cm-line", has_text="two").click()
    expect(page.locator(".csharp .matching")).to_have_text('Console.WriteLine("two");')
    page.keyboard.type("x")
    expect(page.locator(".python .matching")).to_have_text('print("two")')


def test_open_copy_and_download(page, expect, write):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open").click()
    chooser.value.set_files(write("Hello.cs", 'Console.WriteLine("é");\r\n'.encode("utf-16")))
    expect(page.locator(".python .cm-content")).to_have_text('print("é")')
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_text("Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == 'print("é")\n'
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == "hello.py"
    assert download.value.path().read_text("utf-8") == 'print("é")\n'


def test_examples_and_dark_mode_at_a_narrow_width(page, expect):
    page.set_viewport_size({"width": 380, "height": 700})
    page.get_by_role("button", name="Examples").press("Enter")
    page.get_by_text("Ref and out").click()
    expect(page.locator(".python .cm-content")).to_contain_text("try_halve")
    page.get_by_role("button", name="Light or dark").click()
    expect(page.locator("body")).to_have_class(re.compile("body--dark"))
    assert page.evaluate("document.documentElement.scrollWidth") == 380
