import traceback

from unsharp_support import ArgumentError, error_message, root_cause, to_text


class QuietException(Exception):
    def __init__(self) -> None:
        super().__init__("Exception of type 'QuietException' was thrown.")


class StoreException(Exception):
    def __init__(self, message: str, inner: Exception) -> None:
        super().__init__(message)
        self.__cause__ = inner


class CodedException(ArgumentError):
    def __init__(self, code: int) -> None:
        super().__init__("bad code (Parameter 'code')")
        self._code = code

    @property
    def message(self) -> str:
        return f"{Exception.__str__(self)} [{self._code}]"

    def __str__(self) -> str:
        return self.message


try:
    try:
        raise QuietException()
    except QuietException as e:
        raise StoreException("cannot save", e)
except Exception as e:
    print(error_message(e))
    print(error_message(e.__cause__))
    print(isinstance(root_cause(e), QuietException))
    vars(e).setdefault("data", {})["attempt"] = "second"
    print(to_text(vars(e).setdefault("data", {}).get("attempt")))
    print(len("".join(traceback.format_tb(e.__traceback__))) > 0)
try:
    raise CodedException(7)
except ArgumentError as e:
    print(e)
