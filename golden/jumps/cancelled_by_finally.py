def run(fail: bool) -> None:
    done = False
    try:
        try:
            done = True
        finally:
            if fail:
                raise RuntimeError
    except RuntimeError:
        done = False
        print("cancelled")
    if not done:
        print("between")
    for _ in range(2):
        print("done")


run(False)
run(True)
