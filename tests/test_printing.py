"""Lines that several threads print."""

import threading

from unsharp_support import safe_print


def test_no_line_starts_while_another_is_half_written():
    written = []

    class Interrupting:
        def write(self, text):
            written.append(text)
            if text == "first":
                rival.start()
                rival.join(0.05)

    file = Interrupting()
    rival = threading.Thread(target=lambda: safe_print("second", file=file))
    safe_print("first", file=file)
    rival.join()
    assert "".join(written) == "first\nsecond\n"
