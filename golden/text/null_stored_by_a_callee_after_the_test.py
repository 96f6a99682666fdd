user: str | None = "ada"


def log_out() -> None:
    global user
    user = None


def main() -> None:
    if user is not None:
        log_out()
        print(f"[{user or ''}]")

    token: str | None = "x1"

    def revoke() -> None:
        nonlocal token
        token = None

    if token is not None:
        revoke()
        print(f"[{token or ''}]")


if __name__ == "__main__":
    main()
