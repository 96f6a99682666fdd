from typing import Any, overload


class Coder:
    @overload
    def encode(self, number: int) -> str: ...

    @overload
    def encode(self, numbers: list[int]) -> str: ...

    @overload
    def encode(self, *numbers: int) -> str: ...

    def encode(self, *args: Any, **kwargs: Any) -> Any:
        match *args, *kwargs.values():
            case [int()]:
                return self._encode_number(*args, **kwargs)
            case [list()]:
                return self._encode_numbers(*args, **kwargs)
            case [*_]:
                return self._encode_numbers(list(args), **kwargs)
            case _:
                raise TypeError("no form of encode() takes these arguments")

    def _encode_number(self, number: int) -> str:
        return "one"

    def _encode_numbers(self, numbers: list[int]) -> str:
        return "many"
