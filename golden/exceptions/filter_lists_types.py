from unsharp_support import ArgumentError, FormatError, error_message


def attempt(problem: Exception) -> None:
    try:
        raise problem
    except (FormatError, OverflowError, TimeoutError) as e:
        print(f"listed {error_message(e)}")
    except Exception as e:
        if isinstance(e, ArgumentError) and error_message(e) == "b":
            print("tested")
        else:
            print("other")


attempt(OverflowError("a"))
attempt(ArgumentError("b"))
attempt(ArgumentError("c"))
