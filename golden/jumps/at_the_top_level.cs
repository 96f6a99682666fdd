var log = new List<string>();
int round = 0;
Start:
round++;
switch (round)
{
    case 1:
        log.Add("one");
        goto Start;
    case 2:
        log.Add("two");
        goto case 3;
    case 3:
        log.Add("three");
        break;
}
if (round < 3) goto Start;
Show();

void Show() => Console.WriteLine(string.Join(" ", log));
