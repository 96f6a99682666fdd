"""`DataTable`. The collections of its rows and its columns are the table itself."""

from __future__ import annotations

from unsharp.library.areas.tables import attributes, enumeration, members, optional
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import reflection
from unsharp.model import types
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contracts, in_namespace

_DATA = "System.Data"

contracts(
    in_namespace(_DATA, "DataTable DataRow DataColumn DataRowCollection DataColumnCollection")
    + in_namespace(_DATA, "DataView DataRowView DataSet DataTableCollection DataRowExtensions"),
    reads="",
    calls="ToString Equals CompareTo",
)

state = enumeration(
    f"{_DATA}.DataRowState", "RowState", "Detached=1 Unchanged Added=4 Deleted=8 Modified=16"
)

missing = LibraryType("sealed class System.DBNull", "DBNull")
missing.add("static readonly DBNull Value", "DB_NULL")
missing.add("override string ToString()", '""')

table = LibraryType(f"class {_DATA}.DataTable", "Table")
_SELECT = optional("{self}.select(...)", "filterExpression", order="sort")
attributes(table, {"string TableName": "name", "DataColumn[] PrimaryKey": "key"})
members(
    table,
    {
        "DataTable()": "Table()",
        "DataTable(string? tableName)": "Table({tableName})",
        "DataColumnCollection Columns { get; }": "{self}",
        "DataRowCollection Rows { get; }": "{self}",
        "DataView DefaultView { get; }": "{self}.view",
        "DataRow[] Select()": _SELECT,
        "DataRow[] Select(string? filterExpression)": _SELECT,
        "DataRow[] Select(string? filterExpression, string? sort)": _SELECT,
        "object Compute(string? expression, string? filter)": (
            "{self}.compute({expression}, {filter})"
        ),
        "DataTable Clone()": "{self}.copy([])",
        "DataTable Copy()": "{self}.copy({self}.rows)",
        "void ImportRow(DataRow? row)": "{self}.import_row({row})",
        "void Merge(DataTable table)": "{self}.merge({table})",
        "DataTable? GetChanges()": "{self}.changes()",
        "void AcceptChanges()": "{self}.accept_changes()",
        "void RejectChanges()": "{self}.reject_changes()",
        "void Clear()": "{self}.rows.clear()",
        "void Dispose()": "pass",
    },
)
table.add("DataRow NewRow()", "{self}.new_row()", changes="self")

column = LibraryType(f"class {_DATA}.DataColumn", "Column", takes_keywords=True)
columns = LibraryType(
    f"sealed class {_DATA}.DataColumnCollection : IEnumerable", "Table", items="{value}.columns"
)
column.add("DataColumn()", "Column()")
for _parameters in ("", ", Type type", ", Type type, string expression"):
    _more = {"kind": "type", "formula": "expression"}
    column.add(
        f"DataColumn(string? columnName{_parameters})",
        optional("Column(name={columnName}...)", **_more),
    )
    columns.add(
        f"DataColumn Add(string? columnName{_parameters})",
        optional("{self}.add_column(Column({columnName}...))", "type", "expression"),
        changes="self",
    )
attributes(
    column,
    {
        "string ColumnName": "name",
        "Type DataType": "kind",
        "string Expression": "formula",
        "object DefaultValue": "default",
        "bool AllowDBNull": "allows_null",
        "int MaxLength": "most_chars",
        "bool Unique": "is_unique",
        "bool ReadOnly": "is_read_only",
        "bool AutoIncrement": "counts",
        "long AutoIncrementSeed": "next_number",
        "long AutoIncrementStep": "step",
    },
)
column.add("int Ordinal { get; }", "{self}.table.columns.index({self})")
column.add("override string ToString()", "{self}.name")
members(
    columns,
    {
        "int Count { get; }": "len({self}.columns)",
        "DataColumn this[int index] { get; }": "{self}.column({index})",
        "DataColumn? this[string name] { get; }": "{self}.columns[{name}]",
        "bool Contains(string name)": "{self}.columns[{name}] is not None",
        "void Add(DataColumn column)": "{self}.add_column({column})",
        "void AddRange(DataColumn[] columns)": "for column in {columns}: {self}.add_column(column)",
        "int IndexOf(string? columnName)": "{self}.columns.position({columnName})",
        "void RemoveAt(int index)": "{self}.columns.remove({self}.column({index}))",
        "void Remove(string name)": "{self}.columns.remove({self}.column({name}))",
    },
)

rows = LibraryType(
    f"sealed class {_DATA}.DataRowCollection : IEnumerable", "Table", items="{value}.rows"
)
members(
    rows,
    {
        "int Count { get; }": "len({self}.rows)",
        "DataRow this[int index] { get; }": "{self}.row({index})",
        "DataRow? Find(object? key)": "{self}.find({key})",
        "DataRow? Find(object?[] keys)": "{self}.find(*{keys})",
        "bool Contains(object? key)": "{self}.find({key}) is not None",
        "void Add(DataRow row)": "{self}.insert({row})",
        "void InsertAt(DataRow row, int pos)": "{self}.insert({row}, {pos})",
        "void Remove(DataRow row)": "{self}.remove({row})",
        "int IndexOf(DataRow? row)": "{self}.rows.index({row}) if {row} in {self}.rows else -1",
        "void RemoveAt(int index)": "{self}.remove({self}.row({index}))",
        "void Clear()": "{self}.rows.clear()",
    },
)
rows.add("DataRow Add(params object?[] values)", "{self}.add(*{values})", changes="self")

row = LibraryType(f"class {_DATA}.DataRow", "Row")
of_rows = LibraryType(f"static class {_DATA}.DataRowExtensions")
viewed_row = LibraryType(f"class {_DATA}.DataRowView", "Row")


def _field(key: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        if types.can_be_null(type_ := call.type_argument("T")):
            return f"cell_as({{row}}[{key}])"
        call.bind("name", reflection.full_name(call.ctx, type_))
        return f"cell_as({{row}}[{key}], {{name}})"

    return rule


for _key in ("string columnName", "int columnIndex", "DataColumn column"):
    _value = f"{{{_key.split()[1]}}}"
    row.add(
        f"object this[{_key}] {{ get; set; }}", f"{{self}}[{_value}]", returns="present computed"
    )
    of_rows.add(f"static T? Field<T>(this DataRow row, {_key})", _field(_value))
    row.add(f"bool IsNull({_key})", f"{{self}}[{_value}] is DB_NULL")
row.add("void Delete()", "{self}.delete()", changes="self world")
attributes(row, {"object?[] ItemArray": "values"})
attributes(row, {"DataRowState RowState": "state", "DataTable Table": "table"}, "get;")
of_rows.add(
    "static void SetField<T>(this DataRow row, string columnName, T? value)",
    "{row}[{columnName}] = {value}",
    changes="row",
)
viewed_row.add("object this[string property] { get; set; }", "{self}[{property}]")
viewed_row.add("DataRow Row { get; }", "{self}")

listed_rows = LibraryType(
    f"class {_DATA}.EnumerableRowCollection<TRow> : IEnumerable<TRow>", "list", "list[{TRow}]"
)
of_tables = LibraryType(f"static class {_DATA}.DataTableExtensions")
of_tables.add(
    "static EnumerableRowCollection<DataRow> AsEnumerable(this DataTable source)", "{source}.rows"
)
of_tables.add(
    "static DataTable CopyToDataTable<T>(this IEnumerable<T> source) where T : DataRow",
    "table_of({source})",
)

view = LibraryType(
    f"class {_DATA}.DataView : IEnumerable", "TableView", items="{value}.rows", takes_keywords=True
)
attributes(view, {"string? RowFilter": "condition", "string Sort": "order"})
members(
    view,
    {
        "DataView(DataTable? table)": "TableView({table})",
        "int Count { get; }": "len({self}.rows)",
        "DataRowView this[int recordIndex] { get; }": "{self}.rows[{recordIndex}]",
        "DataTable ToTable()": "{self}.to_table()",
        "DataTable ToTable(bool distinct, params string[] columnNames)": (
            "{self}.to_table({distinct}, *{columnNames})"
        ),
    },
)

table_set = LibraryType(f"class {_DATA}.DataSet", "TableSet")
table_set.add("DataSet()", "TableSet()")
table_set.add("DataSet(string dataSetName)", "TableSet({dataSetName})")
table_set.add("DataTableCollection Tables { get; }", "{self}.tables")
attributes(table_set, {"string DataSetName": "name"})
tables = LibraryType(f"sealed class {_DATA}.DataTableCollection : IEnumerable", "NamedList")
members(
    tables,
    {
        "int Count { get; }": "len({self})",
        "DataTable this[int index] { get; }": "{self}[{index}]",
        "DataTable? this[string? name] { get; }": "{self}[{name}]",
        "bool Contains(string? name)": "{self}[{name}] is not None",
        "void Add(DataTable table)": "{self}.append({table})",
    },
)
tables.add("DataTable Add(string? name)", "{self}.add(Table({name}))", changes="self")
column.add(
    "string Caption { get; set; }",
    "{self}.caption or {self}.name",
    setter="{self}.caption = {value}",
)
column.add(
    "void SetOrdinal(int ordinal)",
    "{self}.table.columns.remove({self})\n{self}.table.columns.insert({ordinal}, {self})",
    changes="self world",
)
row.add(
    "object this[string columnName, DataRowVersion version] { get; }",
    "{self}.original[{self}.table.column({columnName})] if {version} == 256"
    " else {self}[{columnName}]",
)
viewed_row.add("object this[int ndx] { get; set; }", "{self}[{ndx}]")
of_tables.add("static DataView AsDataView(this DataTable table)", "TableView({table})")

relation = LibraryType(f"class {_DATA}.DataRelation", "Relation")
relations = LibraryType(f"abstract class {_DATA}.DataRelationCollection", "NamedList")
_LINK = "DataColumn parentColumn, DataColumn childColumn"
_MADE = "Relation(%s, {parentColumn}, {childColumn})"
table_set.add("DataRelationCollection Relations { get; }", "{self}.relations")
relation.add(f"DataRelation(string? relationName, {_LINK})", _MADE % "{relationName}")
relations.add("void Add(DataRelation relation)", "{self}.append({relation}.linked())")
relations.add(
    f"DataRelation Add(string? name, {_LINK})",
    f"{{self}}.add({_MADE % '{name}'}.linked())",
    changes="self world",
)
for _key in ("string? relationName", "DataRelation? relation"):
    _value = f"{{{_key.split()[1]}}}"
    row.add(f"DataRow[] GetChildRows({_key})", f"{{self}}.related({_value})")
    row.add(
        f"DataRow? GetParentRow({_key})",
        f"next(iter({{self}}.related({_value}, is_upward=True)), None)",
    )
