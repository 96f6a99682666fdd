from unsharp_support import ArgumentError, ArgumentNullError, FormatError, type_name


class StoreException(Exception):
    def __init__(self, code: int) -> None:
        super().__init__(f"store {code}")
        self.code = code


class LockedException(StoreException):
    def __init__(self) -> None:
        super().__init__(423)


def attempt(problem: Exception | None) -> None:
    try:
        try:
            if problem is not None:
                raise problem
            print("fine", end="")
        except LockedException:
            print("locked", end="")
            # The clauses below do not see this one.
            raise StoreException(500)
        except StoreException as e:
            if e.code >= 500:
                print(f"severe {e.code}", end="")
            else:
                print(f"mild {e.code}", end="")
        except ArgumentError as e:
            print(f"argument {type_name(type(e))}", end="")
        finally:
            print(", finally", end="")
    except StoreException as e:
        print(f", outer {e}", end="")
    except Exception:
        print(", anything else", end="")
    print()


def main() -> None:
    attempt(None)
    attempt(LockedException())
    attempt(StoreException(503))
    attempt(StoreException(404))
    attempt(ArgumentNullError("Value cannot be null. (Parameter 'key')"))
    attempt(FormatError("One of the identified items was in an invalid format."))


if __name__ == "__main__":
    main()
