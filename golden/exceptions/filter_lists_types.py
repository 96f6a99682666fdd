from unsharp_support import ArgumentError, FormatError


def attempt(problem: Exception) -> None:
    try:
        raise problem
    except (FormatError, OverflowError, TimeoutError) as e:
        print(f"listed {e}")
    except Exception as e:
        if isinstance(e, ArgumentError) and str(e) == "b":
            print("tested")
        else:
            print("other")


attempt(OverflowError("a"))
attempt(ArgumentError("b"))
attempt(ArgumentError("c"))
