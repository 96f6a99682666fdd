"""Flow that is nested deeper, or has more labels, than a person writes."""

import pytest

from tests.differential.answers import Answer, converted_answer

DEPTH = 45


def nest(innermost: str) -> str:
    """Loops of one turn, with every third level a `try` whose `finally` counts."""
    for level in range(DEPTH):
        if level % 3 == 2:
            innermost = f"try {{ {innermost} }} finally {{ cleanups++; }}"
        else:
            innermost = f"for (int i{level} = 0; i{level} < 1; i{level}++) {{ {innermost} }}"
    return innermost


@pytest.mark.parametrize(
    ("innermost", "result"),
    [("n++;", 8), ("return n * 2;", 14), ("goto End;", -7), ("if (n > 0) continue; n = 0;", 7)],
)
def test_jumps_leave_a_nest_that_cpython_would_refuse(innermost: str, result: int) -> None:
    source = f"""
        int cleanups = 0;
        int Run(int n) {{ {nest(innermost)} return n; End: return -n; }}
        Console.WriteLine(Run(7) + " " + cleanups);
    """
    assert converted_answer(source) == Answer([], f"{result} {DEPTH // 3}\n")


def test_a_deep_iterator_still_yields() -> None:
    source = f"""
        int cleanups = 0;
        IEnumerable<int> Run() {{ {nest("yield return 1; yield return 2; yield break;")} }}
        Console.WriteLine(string.Join(",", Run()) + " " + cleanups);
    """
    assert converted_answer(source) == Answer([], f"1,2 {DEPTH // 3}\n")


def test_a_long_chain_of_goto_case() -> None:
    sections = " ".join(f"case {n}: sum += {n}; goto case {n + 1};" for n in range(200))
    source = f"""
        int sum = 0;
        switch (args.Length + 3) {{ {sections} case 200: break; }}
        Console.WriteLine(sum);
    """
    assert converted_answer(source) == Answer([], f"{sum(range(3, 200))}\n")


def test_many_guards_that_share_one_label() -> None:
    guards = " ".join(f"if (n == {i}) goto End; sum += {i};" for i in range(300))
    source = f"""
        int n = args.Length + 250, sum = 0;
        {guards}
        End: for (int i = 0; i < 1; i++) Console.WriteLine(sum);
    """
    assert converted_answer(source) == Answer([], f"{sum(range(250))}\n")
