from __future__ import annotations

from unsharp_support import (
    InvalidOperationError,
    error_class,
    error_message,
    type_initializer,
    type_name,
)


class Cfg:
    V = 0
    _is_initialized = False

    def __init__(self) -> None:
        Cfg.initialized()

    @staticmethod
    @type_initializer("Cfg")
    def initialized() -> type[Cfg]:
        if Cfg._is_initialized:
            return Cfg
        Cfg._is_initialized = True
        print("cctor")
        raise InvalidOperationError("boom")


def main() -> None:
    for _ in range(2):
        try:
            print(Cfg.initialized().V)
        except Exception as e:
            print(
                f"{type_name(error_class(e))} "
                f"{(error_message(e.__cause__) or '') if e.__cause__ is not None else ''}"
            )


if __name__ == "__main__":
    main()
