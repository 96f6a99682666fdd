using System.Data;

static void Show(IEnumerable<DataRow> rows) => Console.WriteLine(string.Join(" / ", rows.Select(row => string.Join(",", row.ItemArray))));

var table = new DataTable("Stock");
table.Columns.Add(new DataColumn("Id", typeof(int)) { AutoIncrement = true, AutoIncrementSeed = 10, AutoIncrementStep = 5, ReadOnly = true });
table.Columns.Add("Name").AllowDBNull = false;
table.Columns.AddRange(new[] { new DataColumn { ColumnName = "Count", DataType = typeof(long), DefaultValue = 1L }, new DataColumn("Code") { Unique = true } });
table.Columns.Add("Price", typeof(decimal));
table.Columns.Add("Total", typeof(decimal), "Count * Price");
table.Columns.Add(new DataColumn("Size", typeof(string), "IIF(Count > 2, 'many', 'few')"));
table.PrimaryKey = new[] { table.Columns["id"]! };
table.Rows.Add(null, "fig", 3, "a", 1.50m);
table.Rows.Add(null, "Plum", "2", 7, 4);
var row = table.NewRow();
row["Name"] = "pear";
row[3] = "c";
table.Rows.InsertAt(row, 1);
foreach (DataColumn column in table.Columns) Console.Write($"{column.Ordinal}:{column.ColumnName}:{column.DataType.Name}:{row[column]}:{column.Expression} ");
Show(table.AsEnumerable());
Console.WriteLine($"{table.TableName} {table.Columns.Count} {table.Columns[1].ToString()} {table.Columns.Contains("none")} {row["Price"] == DBNull.Value} {row["Price"] is DBNull} {row.IsNull("Name")} [{DBNull.Value.ToString()}]");
Console.WriteLine($"{(long)table.Rows[0]["Count"] + 1} {row.Field<decimal?>("Price") is null} {row.Field<int>(0)} {row.Field<string>(table.Columns[1])} {table.Rows.Find(15)!["Name"]} {table.Rows.Find(new object[] { 1 }) is null} {table.Rows.Contains(10)}");
Show(table.Select());
Show(table.Select("Name LIKE 'p*' AND NOT (Price IS NULL) OR [Count] IN (3, 4)"));
Show(table.Select("", "Count DESC, Name"));
Console.WriteLine($"{table.Compute("SUM(Total)", "")} {table.Compute("Avg(Count)", "Name <> 'FIG'")} {table.Compute("max(Name)", null)} {table.Compute("(1 + 2) * 3 / 2", "")}");
Show(table.AsEnumerable().Where(each => each.Field<long>("Count") > 1).OrderBy(each => each.Field<long>("Count")).CopyToDataTable().AsEnumerable());

var view = new DataView(table) { RowFilter = "Count < 3", Sort = "Name DESC" };
foreach (DataRowView each in view) Console.Write($"{each["Name"]} {each.Row.RowState} ");
Console.WriteLine($"{view.Count} {view[0]["Id"]} {view.ToTable().Rows.Count} {table.DefaultView.ToTable(true, "Size").Rows.Count}");
foreach (var attempt in new Action[] { () => table.Rows.Add(10, "x"), () => table.Rows.Add(), () => row["Count"] = "x", () => _ = row["none"], () => _ = table.Rows[9], () => row.Field<decimal>("Price") })
{
    try { attempt(); } catch (Exception error) { Console.WriteLine(error.Message); }
}

table.AcceptChanges();
row.SetField("Count", 9);
table.Rows[0].Delete();
Console.WriteLine($"{row.RowState == DataRowState.Modified} {table.Rows[0].RowState == DataRowState.Deleted} {DataRowState.Unchanged} {DataRowState.Added} {DataRowState.Detached}");
table.RejectChanges();
var (copy, clone) = (table.Copy(), row.Table.Clone());
clone.ImportRow(row);
copy.Rows.RemoveAt(0);
table.Rows.Remove(row);
table.Rows.Add(table.Rows.Count > 0 ? Filled(table.NewRow()) : row);
clone.Columns.Remove("Size");
Show(clone.AsEnumerable());

var set = new DataSet("Shop");
set.Tables.Add(copy);
set.Tables.Add("Other");
foreach (DataTable each in set.Tables) Console.Write($"{each.TableName} {each.Rows.Count} ");
set.Tables[0].Clear();
table.Rows.Clear();
table.Dispose();
Console.WriteLine($"{set.DataSetName} {new DataSet().Tables.Count} {set.Tables["stock"]!.Rows.Count} {new DataTable().Rows.Count}");

var (teams, players) = (set.Tables.Add("Teams"), set.Tables.Add("Players"));
teams.PrimaryKey = new[] { teams.Columns.Add("Id", typeof(int)) };
teams.Columns.Add("Name").MaxLength = 5;
teams.Rows.Add(1, "red");
var link = set.Relations.Add("Plays", teams.Columns[0], players.Columns.Add("Team", typeof(int)));
set.Relations.Add(new DataRelation("Likes", teams.Columns[1], players.Columns.Add("Liked")));
var player = players.Rows.Add(1);
Console.WriteLine($"{teams.Rows[0].GetChildRows(link).Length} {teams.Rows[0].GetChildRows("Likes").Length} {player.GetParentRow("Plays")!["Name"]} {player.GetParentRow(link) is null} {player.IsNull(1)} {player.IsNull(players.Columns[0])}");
teams.AcceptChanges();
teams.Rows[0]["Name"] = "rose";
var more = teams.GetChanges()!;
more.Rows.Add(2, "blue");
Console.WriteLine($"{teams.Rows[0]["Name", DataRowVersion.Original]} {teams.Columns.IndexOf("name")} {teams.Rows.IndexOf(player)} {set.Tables.Contains("teams")} {teams.Columns[0].Caption}");
teams.Merge(more);
teams.Columns.Add("Spare").SetOrdinal(0);
Show(teams.AsEnumerable());
teams.Columns.RemoveAt(0);
Console.WriteLine(teams.AsDataView()[1][1]);

static DataRow Filled(DataRow row)
{
    row["Name"] = "kiwi";
    return row;
}
