from typing import Any, overload


class JamException(Exception):
    @overload
    def __init__(self) -> None: ...

    @overload
    def __init__(self, message: str, inner: Exception | None = ...) -> None: ...

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        match *args, *kwargs.values():
            case []:
                self._init_default(*args, **kwargs)
            case [_] | [_, _]:
                self._init_message(*args, **kwargs)
            case _:
                raise TypeError("no form of JamException() takes these arguments")

    def _init_default(self) -> None:
        super().__init__("Jammed.")

    def _init_message(self, message: str, inner: Exception | None = None) -> None:
        super().__init__(message)
        self.__cause__ = inner
