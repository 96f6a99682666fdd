"""Tables in memory, whose columns have types and rules, and whose rows remember their changes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.area_errors import ConstraintError, DataError, NoNullAllowedError
from unsharp_support.date_parsing import parse_date
from unsharp_support.db_null import DB_NULL
from unsharp_support.errors import ArgumentError, InvalidCastError, InvalidOperationError
from unsharp_support.named_numbers import NamedNumber
from unsharp_support.number_parsing import parse_bool, parse_decimal, parse_double, parse_int
from unsharp_support.reflection import type_name
from unsharp_support.row_filters import FormulaParser, RowFormula, cell_key
from unsharp_support.value_text import to_text

__all__ = [
    "Column",
    "NamedList",
    "Relation",
    "Row",
    "RowState",
    "Table",
    "TableSet",
    "TableView",
    "cell_as",
    "table_of",
]


class RowState(NamedNumber):
    DETACHED = 1
    UNCHANGED = 2
    ADDED = 4
    DELETED = 8
    MODIFIED = 16


class NamedList(list[Any]):
    """An item may also be asked for by its name, in any case."""

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return next((item for item in self if item.name.lower() == key.lower()), None)
        return super().__getitem__(key)

    def position(self, name: str) -> int:
        return self.index(self[name]) if self[name] else -1

    def add(self, item: Any) -> Any:
        self.append(item)
        return item


@dataclass(eq=False)
class Column:
    name: str = ""
    kind: Any = str
    formula: str = ""
    default: Any = DB_NULL
    allows_null: bool = True
    is_unique: bool = False
    is_read_only: bool = False
    counts: bool = False
    next_number: int = 0
    step: int = 1
    most_chars: int = -1
    caption: str = ""
    table: Any = None

    def converted(self, value: Any) -> Any:
        kind = getattr(self.kind, "python_class", self.kind)
        if value is None or value is DB_NULL:
            return DB_NULL
        try:
            return value if type(value) is kind else _cell_of(kind, value)
        except (ValueError, TypeError) as error:
            raise ArgumentError(
                f"{error}Couldn't store <{to_text(value)}> in {self.name} Column.  Expected type"
                f" is {type_name(self.kind)}."
            ) from error

    def __str__(self) -> str:
        return self.name


def _cell_of(kind: Any, value: Any) -> Any:
    is_text = isinstance(value, str)
    if kind is str:
        return to_text(value)
    if kind is bool:
        return parse_bool(value) if is_text else bool(value)
    if issubclass(kind, Enum) or not issubclass(kind, int | float | Decimal):
        return parse_date(value) if kind is datetime and is_text else value
    if issubclass(kind, int):
        return kind(parse_int(value, "Int64") if is_text else round(getattr(value, "value", value)))
    if issubclass(kind, float):
        return kind(parse_double(value) if is_text else value)
    return kind(
        parse_decimal(value) if is_text else f"{value:.15g}" if isinstance(value, float) else value
    )


def cell_as(value: Any, value_type: str | None = None) -> Any:
    """None for `DB_NULL`, unless it must be of a value type, which is named for the message."""
    if value is DB_NULL and value_type:
        raise InvalidCastError(
            f"Cannot cast DBNull. Value to type '{value_type}'. Please use a nullable type."
        )
    return None if value is DB_NULL else value


class Row:
    def __init__(self, table: Table, cells: dict[Column, Any]) -> None:
        self.table, self.cells, self.state = table, cells, RowState.DETACHED
        self.original = dict(cells)

    def __getitem__(self, key: str | int | Column) -> Any:
        if self.state is RowState.DELETED:
            raise DataError("Deleted row information cannot be accessed through the row.")
        column = self.table.column(key)
        if column.formula:
            return column.converted(self.table.formula(column.formula)(self))
        return self.cells.get(column, column.default)

    def __setitem__(self, key: str | int | Column, value: Any) -> None:
        column = self.table.column(key)
        cells = self.cells | {column: column.converted(value)}
        if self.state is not RowState.DETACHED:
            if column.is_read_only:
                raise DataError(f"Column '{column}' is read only.")
            self.table.check(self, cells)
        self.cells = cells
        self.state = RowState.MODIFIED if self.state is RowState.UNCHANGED else self.state

    @property
    def values(self) -> list[Any]:
        return [self[column] for column in self.table.columns]

    @values.setter
    def values(self, values: Iterable[Any]) -> None:
        for index, value in enumerate(values):
            if index >= len(self.table.columns):
                raise ArgumentError(
                    "Input array is longer than the number of columns in this table."
                )
            if value is not None:
                self[index] = value

    def related(self, relation: Any, is_upward: bool = False) -> list[Row]:
        link = self.table.relations[relation] if isinstance(relation, str) else relation
        own, other = (link.child, link.parent) if is_upward else (link.parent, link.child)
        rows = [row for row in other.table.rows if row.state is not RowState.DELETED]
        return [row for row in rows if cell_key(row[other]) == cell_key(self[own])]

    def delete(self) -> None:
        if self.state is RowState.ADDED:
            self.table.remove(self)
        else:
            self.state = RowState.DELETED

    def __iter__(self) -> Iterator[Any]:
        return iter(self.values)


class Table:
    def __init__(self, name: str = "") -> None:
        self.name, self.columns, self.rows = name, NamedList(), list[Row]()
        self.key: list[Column] = []
        self.view, self.relations = TableView(self), NamedList()
        self._formulas: dict[str, RowFormula] = {}

    def add_column(self, column: Column) -> Column:
        if any(other.name == column.name for other in self.columns):
            raise DataError(f"A column named '{column}' already belongs to this DataTable.")
        column.table, column.name = self, column.name or f"Column{len(self.columns) + 1}"
        self.columns.append(column)
        return column

    def column(self, key: str | int | Column) -> Any:
        if isinstance(key, int) and not 0 <= key < len(self.columns):
            raise IndexError(f"Cannot find column {key}.")
        if column := key if isinstance(key, Column) else self.columns[key]:
            return column
        raise ArgumentError(f"Column '{key}' does not belong to table {self.name}.")

    def row(self, index: int) -> Row:
        if not 0 <= index < len(self.rows):
            raise IndexError(f"There is no row at position {index}.")
        return self.rows[index]

    def formula(self, text: str) -> RowFormula:
        if text not in self._formulas:
            self._formulas[text] = FormulaParser(
                text, lambda name: bool(self.columns[name])
            ).whole()
        return self._formulas[text]

    def new_row(self, *values: Any) -> Row:
        row = Row(self, {column: column.default for column in self.columns})
        for column in self.columns:
            if column.counts:
                row.cells[column] = column.next_number
                column.next_number += column.step
        row.values = list(values)
        return row

    def check(self, row: Row, cells: dict[Column, Any]) -> None:
        for column in self.columns:
            if cells.get(column) is DB_NULL and (column in self.key or not column.allows_null):
                raise NoNullAllowedError(f"Column '{column}' does not allow nulls.")
            if isinstance(text := cells.get(column), str) and 0 <= column.most_chars < len(text):
                raise ArgumentError(
                    f"Cannot set column '{column}'. The value violates the MaxLength limit of this"
                    " column."
                )
        for group in filter(None, [self.key, *([c] for c in self.columns if c.is_unique)]):
            values = [cells.get(column, DB_NULL) for column in group]
            if self.find(*values, columns=group) not in (None, row):
                raise ConstraintError(
                    f"Column '{', '.join(map(str, group))}' is constrained to be unique.  Value"
                    f" '{', '.join(map(to_text, values))}' is already present."
                )

    def insert(self, row: Row, index: int | None = None) -> Row:
        if row.table is not self or row.state is not RowState.DETACHED:
            owner = "this" if row.table is self else "another"
            raise ArgumentError(f"This row already belongs to {owner} table.")
        self.check(row, row.cells)
        row.state = RowState.ADDED
        self.rows.insert(len(self.rows) if index is None else index, row)
        return row

    def add(self, *values: Any) -> Row:
        return self.insert(self.new_row(*values))

    def import_row(self, other: Row) -> None:
        sources = (other.table.columns[column.name] for column in self.columns)
        cells = (c and (other[c] if c.formula else other.cells.get(c, c.default)) for c in sources)
        self.add(*cells).state = other.state

    def remove(self, row: Row) -> None:
        self.rows.remove(row)
        row.state = RowState.DETACHED

    def find(self, *values: Any, columns: list[Column] | None = None) -> Row | None:
        if not (columns := columns or self.key):
            raise DataError("Table doesn't have a primary key.")
        wanted = [cell_key(c.converted(value)) for c, value in zip(columns, values, strict=True)]
        return next(
            (r for r in self._living() if [cell_key(r[c]) for c in columns] == wanted), None
        )

    def _living(self) -> Iterator[Row]:
        return (row for row in self.rows if row.state is not RowState.DELETED)

    def select(self, condition: str | None = None, order: str | None = None) -> list[Row]:
        rows = [row for row in self._living() if not condition or self.formula(condition)(row)]
        # Without an order, .NET uses the first index that the table has.
        index = [column for column in self.columns if column.is_unique][:1] or self.key
        parts = order.split(",") if order else [f"[{column}]" for column in index]
        for part in reversed(parts):
            name, _, way = part.strip().rpartition(" ")
            name = name if way.upper() in ("ASC", "DESC") else part
            column = self.column(name.strip(" []"))
            keys = {row: cell_key(row[column]) for row in rows}
            rows.sort(key=keys.__getitem__, reverse=way.upper() == "DESC")
        return rows

    def compute(self, text: str, condition: str | None) -> Any:
        value = self.formula(text)(self.select(condition))
        return DB_NULL if value is None else value

    def merge(self, other: Table) -> None:
        for column in other.columns:
            if not self.columns[column.name]:
                self.add_column(copy(column))
        for row in other.rows:
            if twin := self.key and self.find(*(row[column.name] for column in self.key)):
                twin.cells |= {self.column(column.name): row[column] for column in other.columns}
            else:
                self.import_row(row)

    def changes(self) -> Table | None:
        rows = [row for row in self.rows if row.state is not RowState.UNCHANGED]
        return self.copy(rows) if rows else None

    def accept_changes(self) -> None:
        self.rows[:] = self._living()
        for row in self.rows:
            row.state, row.original = RowState.UNCHANGED, dict(row.cells)

    def reject_changes(self) -> None:
        self.rows[:] = [row for row in self.rows if row.state is not RowState.ADDED]
        for row in self.rows:
            row.state, row.cells = RowState.UNCHANGED, dict(row.original)

    def copy(self, rows: Iterable[Row], names: Iterable[str] = ()) -> Table:
        """With these rows, and with these columns if any are named."""
        twin = Table(self.name)
        for column in list(map(self.column, names)) or self.columns:
            twin.add_column(replace(column, formula="") if names else copy(column))
        twin.key = [] if names else [twin.column(column.name) for column in self.key]
        for row in rows:
            twin.import_row(row)
        return twin

    def __str__(self) -> str:
        return self.name


def table_of(rows: Iterable[Row]) -> Table:
    if not (rows := list(rows)):
        raise InvalidOperationError("The source contains no DataRows.")
    table = rows[0].table.copy(rows)
    table.name = ""
    return table


@dataclass(eq=False)
class TableView:
    table: Table
    condition: str | None = ""
    order: str = ""

    @property
    def rows(self) -> list[Row]:
        rows = self.table.select(self.condition, self.order)
        return rows if self.order else sorted(rows, key=self.table.rows.index)

    def to_table(self, is_distinct: bool = False, *names: str) -> Table:
        table = self.table.copy(self.rows, names)
        if is_distinct:
            firsts = {tuple(row.values): row for row in reversed(table.rows)}.values()
            table.rows = [row for row in table.rows if row in firsts]
        return table


@dataclass(eq=False)
class Relation:
    name: str
    parent: Column
    child: Column

    def linked(self) -> Relation:
        self.parent.is_unique = self.parent.is_unique or self.parent not in self.parent.table.key
        for column in (self.parent, self.child):
            column.table.relations.append(self)
        return self


@dataclass(eq=False)
class TableSet:
    name: str = "NewDataSet"
    tables: NamedList = field(default_factory=NamedList)
    relations: NamedList = field(default_factory=NamedList)
