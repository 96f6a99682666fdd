from __future__ import annotations

from unsharp_support import int32


class Connection:
    def __init__(self) -> None:
        self._count = 10
        self._state = "idle"

    def _prefix(self) -> str:
        return "conn"

    def send(self) -> None:
        self._count += 1
        self._state = "sent"

    def status(self) -> str:
        return f"{self._prefix()} {self._count} {self._state}"


class RetryingConnection(Connection):
    def __init__(self) -> None:
        super().__init__()
        self._retrying_connection_count = 0
        self._retrying_connection_state = False

    def _retrying_connection_prefix(self) -> str:
        return "retry"

    def retry(self) -> None:
        self._retrying_connection_count = int32(self._retrying_connection_count + 2)
        self._retrying_connection_state = not self._retrying_connection_state
        self.send()

    @property
    def count(self) -> int:
        return int32(self._retrying_connection_count * 100)

    def retry_status(self) -> str:
        return (
            f"{self._retrying_connection_prefix()} {self._retrying_connection_count} "
            f"{self._retrying_connection_state}"
        )

    def busier(self, other: RetryingConnection) -> bool:
        return self._retrying_connection_count > other._retrying_connection_count


def main() -> None:
    connection = RetryingConnection()
    print(f"{connection.status()} | {connection.retry_status()}")
    connection.retry()
    connection.send()
    print(f"{connection.status()} | {connection.retry_status()} | {connection.count}")
    print(connection.busier(RetryingConnection()))


if __name__ == "__main__":
    main()
