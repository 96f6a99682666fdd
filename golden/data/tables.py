from collections.abc import Iterable

from unsharp_support import (
    DB_NULL,
    Column,
    DBNull,
    Decimal96,
    Int64,
    OpenEnum,
    Relation,
    Row,
    RowState,
    Table,
    TableSet,
    TableView,
    cell_as,
    checked_cast,
    error_message,
    int64,
    table_of,
    to_text,
    type_name,
    unbox,
)


class DataRowVersion(OpenEnum):
    ORIGINAL = 256
    CURRENT = 512
    PROPOSED = 1024
    DEFAULT = 1536

    def __str__(self) -> str:
        return self.name.title()


def show(rows: Iterable[Row]) -> None:
    print(" / ".join(",".join(map(to_text, row.values)) for row in rows))


def filled(row: Row) -> Row:
    row["Name"] = "kiwi"
    return row


table = Table("Stock")
table.add_column(
    Column(name="Id", kind=int, counts=True, next_number=10, step=5, is_read_only=True)
)
table.add_column(Column("Name")).allows_null = False
for column_value in [
    Column(name="Count", kind=Int64, default=Int64(1)),
    Column(name="Code", is_unique=True),
]:
    table.add_column(column_value)
table.add_column(Column("Price", Decimal96))
table.add_column(Column("Total", Decimal96, "Count * Price"))
table.add_column(Column(name="Size", kind=str, formula="IIF(Count > 2, 'many', 'few')"))
table.key = [table.columns["id"]]
table.add(None, "fig", 3, "a", Decimal96("1.50"))
table.add(None, "Plum", "2", 7, 4)
row = table.new_row()
row["Name"] = "pear"
row[3] = "c"
table.insert(row, 1)
for item in table.columns:
    column = checked_cast(item, Column)
    print(
        f"{column.table.columns.index(column)}:{column.name}:{type_name(column.kind)}:{to_text(row[column])}:{column.formula} ",
        end="",
    )
show(table.rows)
print(
    f"{table.name} {len(table.columns)} {table.column(1).name} "
    f"{table.columns['none'] is not None} {row['Price'] is DB_NULL} "
    f"{isinstance(row['Price'], DBNull)} {row['Name'] is DB_NULL} []"
)
print(
    f"{int64(unbox(table.row(0)['Count'], Int64) + 1)} {cell_as(row['Price']) is None} "
    f"{cell_as(row[0], 'System.Int32')} {cell_as(row[table.column(1)]) or ''} "
    f"{to_text(table.find(15)['Name'])} {table.find(1) is None} "
    f"{table.find(10) is not None}"
)
show(table.select())
show(table.select("Name LIKE 'p*' AND NOT (Price IS NULL) OR [Count] IN (3, 4)"))
show(table.select("", order="Count DESC, Name"))
print(
    f"{to_text(table.compute('SUM(Total)', ''))} "
    + to_text(table.compute("Avg(Count)", "Name <> 'FIG'"))
    + f" {to_text(table.compute('max(Name)', None))} {to_text(table.compute('(1 + 2) * 3 / 2', ''))}"
)
show(
    table_of(
        sorted(
            (each for each in table.rows if cell_as(each["Count"], "System.Int64") > 1),
            key=lambda each: cell_as(each["Count"], "System.Int64"),
        )
    ).rows
)

view = TableView(table, condition="Count < 3", order="Name DESC")
for item in view.rows:
    each = checked_cast(item, Row)
    print(f"{to_text(each['Name'])} {each.state} ", end="")
print(
    f"{len(view.rows)} {to_text(view.rows[0]['Id'])} {len(view.to_table().rows)} "
    f"{len(table.view.to_table(True, 'Size').rows)}"
)


def action() -> None:
    row["Count"] = "x"


for attempt in [
    lambda: table.add(10, "x"),
    lambda: table.add(),
    action,
    lambda: row["none"],
    lambda: table.row(9),
    lambda: cell_as(row["Price"], "System.Decimal"),
]:
    try:
        attempt()
    except Exception as error:
        print(error_message(error))

table.accept_changes()
row["Count"] = 9
table.row(0).delete()
print(
    f"{row.state == RowState.MODIFIED} {table.row(0).state == RowState.DELETED} "
    f"{RowState.UNCHANGED} {RowState.ADDED} {RowState.DETACHED}"
)
table.reject_changes()
copy, clone = table.copy(table.rows), row.table.copy([])
clone.import_row(row)
copy.remove(copy.row(0))
table.remove(row)
table.insert(filled(table.new_row()) if table.rows else row)
clone.columns.remove(clone.column("Size"))
show(clone.rows)

members = TableSet("Shop")
members.tables.append(copy)
members.tables.add(Table("Other"))
for item in members.tables:
    each_data_table = checked_cast(item, Table)
    print(f"{each_data_table.name} {len(each_data_table.rows)} ", end="")
members.tables[0].rows.clear()
table.rows.clear()
print(
    f"{members.name} {len(TableSet().tables)} {len(members.tables['stock'].rows)} "
    f"{len(Table().rows)}"
)

teams, players = members.tables.add(Table("Teams")), members.tables.add(
    Table("Players")
)
teams.key = [teams.add_column(Column("Id", int))]
teams.add_column(Column("Name")).most_chars = 5
teams.add(1, "red")
link = members.relations.add(
    Relation("Plays", teams.column(0), players.add_column(Column("Team", int))).linked()
)
members.relations.append(
    Relation("Likes", teams.column(1), players.add_column(Column("Liked"))).linked()
)
player = players.add(1)
print(
    f"{len(teams.row(0).related(link))} {len(teams.row(0).related('Likes'))} "
    f"{to_text(next(iter(player.related('Plays', is_upward=True)), None)['Name'])} "
    f"{next(iter(player.related(link, is_upward=True)), None) is None} "
    f"{player[1] is DB_NULL} {player[players.column(0)] is DB_NULL}"
)
teams.accept_changes()
teams.row(0)["Name"] = "rose"
more = teams.changes()
more.add(2, "blue")
data_row = teams.row(0)
data_column = teams.column(0)
print(
    f"{to_text(data_row.original[data_row.table.column('Name')] if DataRowVersion.ORIGINAL == 256 else data_row['Name'])} "
    f"{teams.columns.position('name')} "
    f"{teams.rows.index(player) if player in teams.rows else -1} "
    f"{members.tables['teams'] is not None} {data_column.caption or data_column.name}"
)
teams.merge(more)
data_column = teams.add_column(Column("Spare"))
data_column.table.columns.remove(data_column)
data_column.table.columns.insert(0, data_column)
show(teams.rows)
teams.columns.remove(teams.column(0))
print(to_text(TableView(teams).rows[1][1]))
