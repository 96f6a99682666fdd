"""The value of a cell that has none."""

__all__ = ["DB_NULL", "DBNull"]


class DBNull:
    __qualname__ = "System.DBNull"

    def __str__(self) -> str:
        return ""


DB_NULL = DBNull()
