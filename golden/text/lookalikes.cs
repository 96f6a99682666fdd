using System.Text;

string answer = "y";
Console.WriteLine($"{answer.Equals('y')} {answer.Equals("y")}");

var line = new StringBuilder();
line.Append(line.Append("x").Length);
Console.WriteLine(line);
