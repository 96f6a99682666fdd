"""The page of `unsharp serve`, in a real Chromium where there is one."""

import re
import shutil
from contextlib import ExitStack

import pytest

import unsharp
from tests.shell.servers import PATIENCE_S, serving

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = playwright.expect

CLAUSES = """\
var names = new List<string>
{
    "the first name, which is long enough to need a line",
    "the second name, which is just as long as that one",
};
var n = new Cart(args.Length).Size;
switch (n)
{
    case 1: Console.Write("one"); break;
    case 2:
        Console.Write("two"); break;
    default: Console.Write(names[0]); break;
}
try { if (n > 1) Console.Write("many");
  else
    Console.Write("few"); }
catch (IOException)
{ Console.Write("failed"); }
finally
{ Console.Write("done"); }
do
    Console.Write(n--);
while (n > 0);
class Cart {
    public int Size { get; }
    public Cart(int size) { Size = size; Console.Write(size); }
}"""
COUNTERPARTS = {
    "the second name": "the second name",
    "case 2": "case 2",
    "else": "else:",
    "catch": "except",
    "finally": "finally:",
    "while (n > 0)": "if n <= 0",
}


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("`chromium` is not on PATH")
    with playwright.sync_playwright() as driver:
        expect.set_options(timeout=PATIENCE_S * 1000)
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser):
    """Afterwards, no page may have had an error, or have asked another server for anything."""
    permissions = ["clipboard-read", "clipboard-write"]
    context = browser.new_context(permissions=permissions, viewport={"width": 1280, "height": 1000})
    context.set_default_timeout(PATIENCE_S * 1000)
    errors, requests = [], []
    context.on("weberror", lambda found: errors.append(found.error))
    context.on("request", lambda request: requests.append(request.url))

    def open_page(port):
        page = context.new_page()
        page.goto(f"http://127.0.0.1:{port}/")
        expect(python(page)).to_contain_text("class Order")
        return page

    yield open_page
    context.close()
    assert errors == []
    assert [url for url in requests if "//127.0.0.1:" not in url] == []


@pytest.fixture
def page(visit, port):
    return visit(port)


def csharp(page):
    return page.locator(".csharp .cm-content")


def python(page):
    return page.locator(".python .cm-content")


def button(page, name):
    return page.get_by_role("button", name=name)


def type_csharp(page, text):
    csharp(page).click()
    page.keyboard.press("ControlOrMeta+A")
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+V")


def open_file(page, path):
    with page.expect_file_chooser() as chooser:
        button(page, "Open").click()
    chooser.value.set_files(path)


def download(page):
    with page.expect_download() as started:
        button(page, "Download").click()
    return started.value.suggested_filename, started.value.path().read_bytes().decode()


def hold_conversions(page):
    """The server seems slow, until the function that this gives is called."""
    page.route("**/convert", lambda route: None)
    return page.unroute_all  # It lets the held requests go on.


def test_it_converts_as_you_type_and_follows_the_options(page):
    type_csharp(page, "int itemCount = 2;\nConsole.WriteLine(itemCount);")
    expect(python(page)).to_contain_text("print(item_count)")
    page.get_by_role("checkbox", name="Keep names").press("Space")
    expect(python(page)).to_contain_text("print(itemCount)")


def test_typing_is_not_disturbed_by_the_answers(page):
    text = "total = first + second * third - 1; // and a long remark, typed at some speed"
    type_csharp(page, " ")
    page.keyboard.type(text, delay=4)
    expect(python(page)).to_contain_text("some speed")
    expect(csharp(page)).to_have_text(text)


def test_an_error_is_marked_and_listed_as_text(page):
    type_csharp(page, 'var s = "😀";\nF(1 "<b>");')
    expect(page.locator(".csharp .cm-line .error")).to_have_text('"<b>"')
    expect(page.get_by_role("status").first).to_contain_text("""found '"<b>"'""")
    expect(button(page, "Copy")).to_be_disabled()


def test_matching_lines_are_highlighted_both_ways(page):
    type_csharp(page, 'Console.WriteLine("one");\nConsole.WriteLine("two");')
    expect(python(page)).to_contain_text("two")
    page.keyboard.press("ArrowUp")
    expect(page.locator(".python .matching")).to_have_text('print("one")')
    page.locator(".python .cm-line", has_text="two").click()
    expect(page.locator(".csharp .matching")).to_have_text('Console.WriteLine("two");')
    page.keyboard.type("x")
    expect(page.locator(".python .matching")).to_have_text('print("two")')


def test_open_copy_and_download(page, write):
    with page.expect_file_chooser() as chooser:
        button(page, "Open").click()
    chooser.value.set_files(write("Hello.cs", 'string word = "é";\r\n'.encode("utf-16")))
    expect(python(page)).to_have_text('word = "é"')
    button(page, "Copy").click()
    expect(page.get_by_text("Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == 'word = "é"\n'
    with page.expect_download() as download:
        button(page, "Download").click()
    assert download.value.suggested_filename == "hello.py"
    assert download.value.path().read_text("utf-8") == 'word = "é"\n'


def test_examples_and_dark_mode_at_a_narrow_width(page):
    page.set_viewport_size({"width": 380, "height": 700})
    button(page, "Examples").press("Enter")
    page.get_by_text("Ref and out").click()
    expect(python(page)).to_contain_text("try_halve")
    button(page, "Light or dark").click()
    expect(page.locator("body")).to_have_class(re.compile("body--dark"))
    assert page.evaluate("document.documentElement.scrollWidth") == 380


def test_work_is_kept_for_each_tab_through_reload_back_and_restart(visit):
    def assert_kept():
        expect(python(page)).to_have_text("itemCount = 2")
        expect(csharp(page)).to_have_text("int itemCount = 2;")
        expect(page.get_by_role("checkbox", name="Keep names")).to_be_checked()
        expect(page.locator("body")).to_have_class(re.compile("body--dark"))

    with serving() as port:
        page = visit(port)
        type_csharp(page, "int itemCount = 2;")
        page.get_by_role("checkbox", name="Keep names").click()
        button(page, "Light or dark").click()
        type_csharp(visit(port), "int other = 3;")
        page.reload()
        assert_kept()
        page.goto("about:blank")
        page.go_back()
        assert_kept()
    with ExitStack() as stack:
        with page.expect_event("load"):
            stack.enter_context(serving(port))
        assert_kept()


def test_without_a_server_it_still_copies_and_says_what_it_cannot_do(visit):
    with serving() as port:
        page = visit(port)
    button(page, "Copy").click()
    expect(page.get_by_text("Copied")).to_be_visible()
    assert "class Order" in page.evaluate("navigator.clipboard.readText()")
    type_csharp(page, "int kept = 1;")
    expect(page.locator(".messages")).to_contain_text("server does not answer")
    expect(button(page, "Copy")).to_be_disabled()


def test_a_refusal_of_the_clipboard_is_told(page):
    page.evaluate("() => { navigator.clipboard.writeText = async () => { throw Error('denied') } }")
    button(page, "Copy").click()
    expect(page.get_by_text("Could not copy: denied")).to_be_visible()
    expect(page.get_by_text("Copied")).to_have_count(0)


def test_clauses_items_and_properties_light_up_their_counterparts(page):
    def click(side, text):
        page.locator(f".{side} .cm-line", has_text=text).last.click()

    def lit(side, text):
        return page.locator(f".{side} .matching", has_text=text)

    type_csharp(page, CLAUSES)
    expect(python(page)).to_contain_text("class Cart")
    for ours, theirs in COUNTERPARTS.items():
        click("csharp", ours)
        expect(lit("python", theirs)).to_be_visible()
    expect(lit("python", "while True")).to_have_count(0)
    for ours, theirs in COUNTERPARTS.items():
        click("python", theirs)
        expect(page.locator(".csharp .matching")).to_contain_text(ours)
    click("csharp", "{ get; }")
    expect(lit("python", "self.size = size")).to_be_visible()
    click("csharp", "the second name")
    page.keyboard.type(" // edited")
    expect(page.locator(".python .matching")).to_contain_text("edited")


def test_a_slow_conversion_shows_and_is_waited_for(page):
    release = hold_conversions(page)
    type_csharp(page, "int fresh = 1;")
    expect(page.get_by_role("progressbar", name="Converting")).to_be_visible()
    expect(page.locator(".messages")).not_to_contain_text("No problems")
    button(page, "Copy").click()
    with page.expect_download() as started:
        button(page, "Download").click()
        release()
    assert started.value.path().read_text() == "fresh = 1\n"
    expect(page.get_by_text("Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "fresh = 1\n"


def test_the_theme_can_be_switched_while_the_server_is_slow(page):
    release = hold_conversions(page)
    type_csharp(page, "int early")
    button(page, "Light or dark").click()
    csharp(page).click()
    page.keyboard.type(" = 1;")
    release()
    expect(python(page)).to_have_text("early = 1")
    expect(csharp(page)).to_have_text("int early = 1;")


def test_too_much_text_gets_a_lasting_message(page):
    type_csharp(page, "// a line of a very long comment\n" * 34_000)
    expect(page.locator(".messages")).to_contain_text("limit of 500 kB")
    expect(button(page, "Download")).to_be_disabled()
    type_csharp(page, "int small = 1;")
    expect(page.locator(".messages")).to_have_text("No problems.")


def test_the_download_has_a_name_that_fits_and_hides_no_module(page, write):
    assert download(page)[0] == "records_and_queries.py"
    type_csharp(page, "namespace Shop; class Invoice { }")
    assert download(page)[0] == "invoice.py"
    type_csharp(page, "int mine = 1;")
    assert download(page)[0] == "program.py"
    open_file(page, write("Decimal.cs", "var price = 1.5m;"))
    expect(csharp(page)).to_contain_text("price")
    assert download(page)[0] == "decimal_.py"


def test_a_file_keeps_its_line_ends(page, write):
    source = 'string text = @"one\r\ntwo";\r\n'
    open_file(page, write("Lines.cs", source))
    expect(csharp(page)).to_contain_text("two")
    assert download(page)[1] == unsharp.convert(source)
    csharp(page).press("ControlOrMeta+End")
    page.keyboard.type("int n = 1;")
    assert download(page)[1] == unsharp.convert(f"{source}int n = 1;")


def test_a_file_can_be_dropped_and_a_wrong_one_is_named(page):
    def drop(name):
        files = page.evaluate_handle(
            """name => {
                const files = new DataTransfer();
                files.items.add(new File(["int dropped = 1;"], name));
                return files;
            }""",
            name,
        )
        csharp(page).dispatch_event("drop", {"dataTransfer": files})

    drop("Module.vb")
    expect(page.get_by_text("Module.vb is Visual Basic")).to_be_visible()
    drop("Dropped.cs")
    expect(csharp(page)).to_have_text("int dropped = 1;")
    assert download(page) == ("dropped.py", "dropped = 1\n")


def test_the_helpers_are_folded(page):
    type_csharp(page, "Console.WriteLine(args.Length / 2.0);")
    expect(page.locator(".python .cm-line", has_text="print(")).to_have_count(1)
    expect(page.locator(".python .cm-foldPlaceholder")).to_be_in_viewport()
    expect(page.locator(".python .cm-line", has_text="print(")).to_be_in_viewport()
    expect(python(page)).not_to_contain_text("def format_double")
    page.locator(".python .cm-foldPlaceholder").click()
    assert "def format_double" in download(page)[1]


@pytest.mark.parametrize("choose", ["click", "Enter"])
def test_a_message_puts_the_cursor_at_its_error(page, choose):
    type_csharp(page, "/* 😀 */ int n = ;\nint later = 1;")
    message = page.locator("button.message")
    message.click() if choose == "click" else message.press(choose)
    page.keyboard.type("7")
    expect(python(page)).to_contain_text("n = 7")


def test_a_cut_list_of_errors_says_so(page):
    type_csharp(page, "".join(f'int n{n} = "text";\n' for n in range(130)))
    expect(page.get_by_text("Only the first 100 of 130 problems")).to_be_in_viewport()
    expect(page.locator("button.message")).to_have_count(100)


def test_each_option_has_a_tooltip(page):
    for name, words in (
        ("Standalone", "without unsharp"),
        ("Exact", "overflows"),
        ("Keep names", "PEP 8"),
        ("Keep going", "in spite of"),
    ):
        page.get_by_role("checkbox", name=name).get_by_text(name).hover()
        expect(page.get_by_role("tooltip").filter(has_text=words)).to_be_visible()


def test_the_arrow_keys_work_in_the_menu(page):
    button(page, "Examples").press("Enter")
    expect(page.get_by_role("menuitem").first).to_be_focused()
    for key in ("ArrowUp", "ArrowDown", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(python(page)).to_contain_text("try_halve")


def test_hovering_over_a_guard_shows_the_reason_of_explain(page):
    source = "int n = int.Parse(args[0]);\nConsole.WriteLine(n * n);"
    notes = unsharp.convert_files({"A.cs": source}, explain=True).diagnostics
    [reason] = [note.message for note in notes if note.message.startswith("int32")]
    type_csharp(page, source)
    page.locator(".python .guard", has_text="int32").hover()
    expect(page.get_by_role("tooltip")).to_have_text(reason)
    expect(page.locator(".messages")).to_have_text("No problems.")
