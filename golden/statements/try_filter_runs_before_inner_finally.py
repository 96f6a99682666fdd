from unsharp_support import CatchClauses, InvalidOperationError, filters_first

phase = "idle"


def log(where: str, accept: bool) -> bool:
    print(f"filter {where} in phase {phase}")
    return accept


def save() -> None:
    global phase
    phase = "saving"
    try:
        with filters_first():
            raise InvalidOperationError("disk")
    finally:
        phase = "idle"
        print("finally in Save")


def commit() -> None:
    try:
        with filters_first():
            clauses = CatchClauses((Exception, lambda error: log("Commit", False)))
            try:
                with clauses:
                    save()
            except Exception:
                if clauses.chosen != 0:
                    raise
                print("never")
    finally:
        print("finally in Commit")


def main() -> None:
    try:
        with filters_first():
            clauses = CatchClauses((InvalidOperationError, lambda e: log("Main", True)))
            try:
                with clauses:
                    commit()
            except Exception as e:
                if clauses.chosen != 0:
                    raise
                print(f"caught {e} in phase {phase}")
    finally:
        print("finally in Main")


if __name__ == "__main__":
    main()
