"""`unsharp run`"""

import re
import subprocess
import sys

from tests.shell.conftest import TIME_LIMIT

FAILING = """class Program
{
    static int Check(int n)
    {
        if (n > 1) throw new InvalidOperationException("too big");
        return n > 5 ? Check(n) : n;
    }

    static void Main()
    {
        Console.WriteLine("before");
        Check(2);
    }
}
"""


def test_arguments_input_and_exit_code(python, write):
    write("A.cs", 'Console.WriteLine(string.Join("+", args) + Console.ReadLine()); return 3;')
    ran = python("-m", "unsharp", "run", "A.cs", "--", "a", "--exact", stdin=b"!\n")
    assert ran[:2] == (3, "a+--exact!\n")


def test_a_traceback_names_the_csharp_lines(python, write):
    write("A.cs", FAILING)
    ran = python("-m", "unsharp", "run", "A.cs")
    assert ran[:2] == (1, "before\n")
    assert re.findall(r'File "(.*)", line (\d+)', ran.err)[-2:] == [("A.cs", "12"), ("A.cs", "5")]
    assert "    Check(2);\n" in ran.err and ran.err.endswith("too big\n")
    assert ".py" not in ran.err


def test_a_folder_runs(python, write):
    write("A/Program.cs", "Console.WriteLine(B.Name());")
    write("A/Parts/B.cs", 'static class B { public static string Name() => "b"; }')
    assert python("-m", "unsharp", "run", "A") == (0, "b\n", "")


def test_invalid_csharp_does_not_run(unsharp, write):
    write("A.cs", 'Console.WriteLine("ran"); int a = ;')
    assert unsharp("run", "A.cs")[:2] == (1, "")


def test_a_traceback_cannot_control_the_terminal(python, write):
    write("A.cs", 'throw new Exception("\\u001b[2J!"); // \x1b]0;title\x07')
    ran = python("-m", "unsharp", "run", "A.cs")
    assert ran.code == 1 and "[2J!" in ran.err and not {"\x1b", "\x07"} & set(ran.err)


def test_a_reader_that_stops_early_is_named(write):
    write("A.cs", 'while (true) Console.WriteLine("y");')
    command = [sys.executable, "-m", "unsharp", "run", "A.cs"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, text=True, **pipes) as running:
        assert running.stdout.readline() == "y\n"
        running.stdout.close()
        assert running.stderr.read() == (
            "unsharp: stopped, since the reader of the output closed the pipe\n"
        )
        assert running.wait(TIME_LIMIT) == 141
