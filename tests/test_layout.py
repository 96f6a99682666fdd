"""black sees only the long statements of a draft. The result is what it makes of the whole."""

import subprocess
import sys

import black
import pytest

from unsharp.emit.layout import laid_out

LONG = "compute(" + ", ".join(f"argument_{number}" for number in range(9)) + ")"
WIDE = '"' + "漢" * 20 + '"'
DRAFTS = [
    f"if a:\n    pass\nelif {LONG}:  # why:\n    pass\nelse:\n    x = {LONG}\n",
    f"try:\n    pass\nexcept {LONG} as error:\n    raise {LONG}\nfinally:\n    {LONG}\n",
    f"match {LONG}:\n    case 1 if {LONG}:\n        {LONG}\n    case 2 if {LONG}:\n        pass\n",
    f"match = {LONG}\ncase = {LONG}\n",
    f"class A:\n    @{LONG}\n    def f(self, x={LONG}): ...\n    def g(self):\n        {LONG}\n",
    f'def f():\n    """It\'s (\n\n    {LONG}\n    """\n    return "#(" + {LONG}  # )\n',
    f"print({WIDE}, {WIDE})\n",
    "x = [\n1,  # one\n2,\n]\n",
    "import a\nx = 1\n# about f\n@d\ndef f():\n    def g():\n        pass\n    return g\n# end\n",
    "if a:\n    def f():\n        pass\nelse:\n    # why\n    def f():\n        pass\nf()\n",
    "x = 1\n# a section\n\ndef f():\n    import a\n    return a\n",
    "class A:\n    x = 1\n    # part\n\n    # on f\n    def f(self):\n        pass\n    y = 2\n",
]


@pytest.mark.parametrize("draft", DRAFTS)
def test_layout_is_that_of_black(draft):
    expected = black.format_str(draft, mode=black.Mode({black.TargetVersion.PY311}))
    assert laid_out(draft) == expected.replace("...\n    def", "...\n\n    def")


def test_short_lines_do_not_load_black():
    script = "import sys, unsharp; unsharp.convert('Console.Write(1);'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "libcst" in loaded and "black" not in loaded
